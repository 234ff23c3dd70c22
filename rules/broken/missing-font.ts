import { defineRule, type Edit, type Escape, type Page, type SourceLine, type Span } from '../../src/lint/rule.js'
import { through, type WarningOf, warningsOf } from '../shared/warnings.js'

type Use = WarningOf<'missing-font'>
/** An escape, or the argument of `.ft`. */
type Change = Escape | Span

const CONSTANT_WIDTH = /^(?:C.*|L|TT|V|5)$/

/** The font that looks the same on a terminal, and keeps the meaning in print. */
function substitute({ name, current }: Use): string {
  if (!CONSTANT_WIDTH.test(name)) return /(?:BI|B|I)$/.exec(name)?.[0] ?? 'R'
  if (/[IO]$/.test(name)) return 'CI'
  return name === 'CWB' || current.bold ? 'CB' : current.italic ? 'CI' : 'CR'
}

function changesTo(page: Page, line: SourceLine, font: string): Change[] {
  const escapes = page.escapesIn(line).filter(({ kind, argument }) => kind === 'f' && argument === font)
  // After a condition, the request is among the arguments.
  const follows = (index: number) => (index === 0 ? line.name === 'ft' : line.args[index - 1]?.text === '.ft')
  return [...escapes, ...line.args.filter(({ text }, index) => text.trimEnd() === font && follows(index))]
}

function respelled({ style }: Page, change: Change, font: string): Edit {
  const { start, end } = change
  if (!('source' in change)) return { start, end, text: font }
  const brackets = change.source.endsWith(']') || (style.house && style.bracketFonts)
  return { start, end, text: brackets ? `\\f[${font}]` : font.length > 1 ? `\\f(${font}` : `\\f${font}` }
}

/**
 * A failed change leaves the font as it is, and makes that the previous one too. So does a change to CR in roman text,
 * and a typesetter takes CW and C for CR anyway. To mandoc C is no change at all, which a later `\fP` could show.
 */
function isInvisible(page: Page, { name, current, previous, line }: Use, change: Change): boolean {
  if (current.bold || current.italic || line.state.section === '') return false
  if (name !== 'C') return name === 'CW'
  if (!previous.bold && !previous.italic) return true
  const next = page.escapesIn(line).find(({ kind, start }) => kind === 'f' && start > change.start)
  return next !== undefined && next.argument !== 'P' && next.argument !== ''
}

/** The edits of the macros and strings that hold the change. They serve in text of any font. */
function inDefinitions(page: Page, use: Use): Edit[] {
  const font = substitute({ ...use, current: {} })
  return page.lines
    .filter(({ role, name, args }) => role === 'definition' || name === 'ds' || args.some(({ text }) => text === '.ds'))
    .flatMap((line) => changesTo(page, line, use.name).map((change) => respelled(page, change, font)))
}

function byLineAndFont(uses: readonly Use[]): Use[][] {
  const groups = new Map<string, Use[]>()
  for (const use of uses) {
    const key = `${use.line.start} ${use.name}`
    if (!groups.get(key)?.push(use)) groups.set(key, [use])
  }
  return [...groups.values()]
}

export default defineRule({
  id: 'missing-font',
  severity: 'warning',
  recommended: true,
  languages: ['man', 'mdoc'],
  summary: 'A page selects only fonts that a terminal has.',
  reason:
    'A terminal has R, I, B and BI, and groff maps CR, CI and CB to them. Any other change is ignored with a warning, ' +
    'which package checks pass on. Changes that are made only for print are left alone. The fix is safe for CW and C ' +
    'in roman text; elsewhere it changes what some formatter shows, or where \\fP leads.',
  source: 'groff 1.23, "cannot select font"',
  examples: [
    {
      bad: 'Run \\f(CWbrew\\fP first.',
      reports: {
        '\\f(CW': 'The font CW is missing on a terminal, so groff warns and ignores the change; write \\f[CR]',
      },
      fixed: 'Run \\f[CR]brew\\fP first.',
    },
    {
      bad: 'Run \\fB\\f[C]brew\\f[R] first.',
      reports: {
        '\\f[C]': 'The font C is missing on a terminal, so groff warns and ignores the change; write \\f[CB]',
      },
      fixed: 'Run \\fB\\f[CB]brew\\f[R] first.',
    },
    {
      bad: '.de Cw\n.ft CW\n..\n.Cw\nbrew\n.ft',
      reports: {
        '.Cw': 'In .Cw, the font CW is missing on a terminal, so groff warns and ignores the change; write CR',
      },
      fixed: '.de Cw\n.ft CR\n..\n.Cw\nbrew\n.ft',
    },
    { good: '.if t .ft CW\nbrew\n.if t .ft' },
    { good: '.if n .ftr CW R\nRun \\f(CWbrew\\fP first.' },
  ],
  check(page, report) {
    const mended = new Set<string>()
    for (const uses of byLineAndFont(warningsOf(page, 'missing-font'))) {
      const first = uses[0] as Use
      const { name, line } = first
      const changes = uses.some(({ nested }) => nested) ? [] : changesTo(page, line, name)
      const fault = `font ${name} is missing on a terminal, so groff warns and ignores the change`
      if (first.translated) {
        report(changes[0] ?? line, `The ${fault}; map it to R, I, B or BI`, { cause: name })
      } else if (changes.length === uses.length) {
        for (const [index, use] of uses.entries()) {
          const change = changes[index] as Change
          const edit = respelled(page, change, substitute(use))
          const safety = isInvisible(page, use, change) ? 'safe' : 'unsafe'
          report(change, `The ${fault}; write ${edit.text}`, { cause: name, [safety]: [edit] })
        }
      } else {
        const unsafe = mended.has(name) ? undefined : inDefinitions(page, first)
        mended.add(name)
        const font = substitute({ ...first, current: {} })
        report(line, `${through(line)}the ${fault}; write ${font}`, { cause: name, unsafe })
      }
    }
  },
})
