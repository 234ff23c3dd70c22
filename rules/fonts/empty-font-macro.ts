import { defineRule, type Page, type SourceLine } from '../../src/lint/rule.js'
import { isHeading, isParagraph, lineAfter, removeLine } from '../shared/adjacent-lines.js'
import { ALTERNATING_MACROS, standardCallsWhere } from '../shared/font-macros.js'

const SETS_OWN_FONT: ReadonlySet<string> = new Set(['B', 'I', ...ALTERNATING_MACROS])
const MAN_MACROS = [...SETS_OWN_FONT]
/** `.Ar`, `.Fl`, `.Nm` and `.Pa` have a text of their own. */
const MDOC_MACROS = 'Ad Cd Cm Dv Em Er Ev Fa Fn Fo Ic In Ms Sx Sy Va Vt'.split(' ')

const isBare = ({ args }: SourceLine) => args.length === 0

export default defineRule({
  id: 'empty-font-macro',
  severity: 'warning',
  recommended: true,
  languages: ['man', 'mdoc'],
  summary: 'A font macro has a text to set.',
  reason:
    'Without one, a word has been lost or is left in the wrong font. .B and .I may take the next line for their ' +
    'text, but the macros that alternate fonts may not, and neither may those of mdoc.',
  source: 'groff_man(7), "Font style macros"; mandoc, "line scope broken" and "skipping empty macro"',
  examples: [
    {
      bad: 'See\n.BR\nkettle (1).',
      reports: {
        '.BR': '.BR has no text, and does not take "kettle" from the next line; give it its words, or remove it',
      },
    },
    {
      bad: 'Set\n.B\n.I cups\nfirst.',
      reports: { '.B': '.B has no text to set; give it its words, or remove it' },
      fixed: 'Set\n.I cups\nfirst.',
    },
    {
      bad: 'Warm the pot.\n.I\n.P\nPour.',
      reports: { '.I': '.I has no text to set; give it its words, or remove it' },
      fixed: 'Warm the pot.\n.P\nPour.',
    },
    {
      bad: 'Brew\n.Sy\ngreen tea.',
      reports: {
        '.Sy': '.Sy has no text, and does not take "green" from the next line; give it its words, or remove it',
      },
    },
    { good: 'Set\n.I\ncups\nfirst.' },
    { good: 'Use\n.B\n.SM USB\nkettles.' },
  ],
  check(page, report) {
    for (const line of standardCallsWhere(page, page.language === 'mdoc' ? MDOC_MACROS : MAN_MACROS, isBare)) {
      const { name } = line
      const after = lineAfter(page, line)
      if (name.length === 1 && !isWasted(page, after)) continue
      if (after?.type === 'text') {
        const [word] = page.lineText(after).trim().split(' ', 1)
        report(
          line,
          `.${name} has no text, and does not take "${word}" from the next line; give it its words, or remove it`,
        )
      } else
        report(line, `.${name} has no text to set; give it its words, or remove it`, { unsafe: [removeLine(line)] })
    }
  },
})

/** Whether the font of a bare `.B` or `.I` is gone before any text is set in it. */
function isWasted(page: Page, after: SourceLine | undefined): boolean {
  let next = after
  while (next?.type === 'blank' || next?.name === 'br' || next?.name === 'sp') next = lineAfter(page, next)
  if (!next || isParagraph(next)) return true
  return next.type === 'call' && (isHeading(next) || SETS_OWN_FONT.has(next.name))
}
