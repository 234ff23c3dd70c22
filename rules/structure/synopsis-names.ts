import { defineRule, type Page, type SourceLine, type Span } from '../../src/lint/rule.js'
import { synopsisLines } from '../shared/prototypes.js'
import { findSection, linesOf } from '../shared/sections.js'
import { placesOf } from '../shared/usage.js'

/** A page that leaves out more than this does so on purpose. */
const MAX_OVERSIGHTS = 4

const pageWith = (names: string, synopsis: string) =>
  `.TH steep 3 2024-03-04\n.SH NAME\n${names} \\- let the leaves soak\n.SH SYNOPSIS\n.nf\n${synopsis}\n.fi`
const BOTH = '.B int steep(void);\n.B int steep_r(void);'

export default defineRule({
  id: 'synopsis-names',
  severity: 'warning',
  summary: 'NAME and SYNOPSIS have the same functions.',
  reason:
    'man and apropos find a function only if NAME has it, and a name without a prototype tells nobody how to call ' +
    'it. The rule leaves pages that are named after a topic, calls through syscall() or ioctl(), and functions ' +
    'that have a page of their own, that the text tells of, or that are left out in numbers.',
  source: 'man-pages(7), "NAME" and "SYNOPSIS"',
  examples: [
    {
      whole: true,
      file: 'steep.3',
      bad: pageWith('steep', BOTH),
      reports: { '.B int steep_r(void);': 'Add steep_r to NAME' },
    },
    {
      whole: true,
      file: 'steep.3',
      bad: pageWith('steep, steep_r, steep_l', BOTH),
      reports: { steep_l: 'SYNOPSIS lacks steep_l' },
    },
    { whole: true, file: 'steep.3', good: pageWith('steep, steep_r', BOTH) },
    { whole: true, file: 'steeping.3', good: pageWith('steeping', BOTH) },
  ],
  check(page, report) {
    const lines = synopsisLines(page)
    const { names } = page.document
    const synopsis = findSection(page, 'SYNOPSIS')
    if (!synopsis || !lines.some(({ declares }) => declares && names.includes(declares))) return

    const firstLines = new Map<string, SourceLine>()
    for (const { line, declares } of lines) if (declares && !firstLines.has(declares)) firstLines.set(declares, line)
    const unnamed = [...firstLines].filter(([it]) => !names.includes(it) && !isToldElsewhere(page, it))
    for (const [it, line] of ifFew(unnamed)) report(line, `Add ${it} to NAME`)

    const { prose } = page
    const undeclared = names.filter(
      (it) => /^\w+$/.test(it) && !firstLines.has(it) && it !== page.file?.name && !isShown(page, synopsis, it),
    )
    for (const it of ifFew(undeclared)) {
      const [at, ...elsewhere] = placesOf(prose.text, it)
      if (at !== undefined && elsewhere.length === 0) report(prose.span(at, at + it.length), `SYNOPSIS lacks ${it}`)
    }
  },
})

const ifFew = <Item>(items: Item[]) => (items.length <= MAX_OVERSIGHTS ? items : [])

const isToldElsewhere = (page: Page, name: string) =>
  name === 'syscall' || name === 'ioctl' || page.references.some((mention) => mention.name === name)

const isShown = (page: Page, section: Span, name: string) =>
  linesOf(page, section).some((line) => page.lineText(line).includes(name))
