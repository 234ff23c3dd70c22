import {
  type Details,
  defineRule,
  excerpt,
  type Page,
  type Problem,
  type ProblemKind,
  type Report,
  readEscape,
} from '../../src/lint/rule.js'
import { reportUnsupported } from '../shared/problems.js'
import { escapeIn, through, warningsOf } from '../shared/warnings.js'

type Finding = [message: string, details?: Details]

const backslashOf = ({ style }: Page) => (style.house ? style.backslash : '\\e')

/** A problem's escape may come from a macro or a string, where the page's view does not have it. */
const partsOf = (written: string) => readEscape(written, 0)

/** Its name stands in brackets or after a parenthesis, which nobody types by accident. */
const hasLongName = (written: string) => written[2] === '(' || written[2] === '['

/** Edits are only sure where the span is the escape itself, and not a call that brought it in. */
function respell(page: Page, { start, subject = '' }: Problem, length: number, text: string) {
  return page.text.startsWith(subject, start) ? [{ start, end: start + length, text }] : undefined
}

function meantBackslash(page: Page, problem: Problem, fault: string): Finding {
  const backslash = backslashOf(page)
  const unsafe = respell(page, problem, 1, backslash)
  return [`${fault}; write ${backslash} to show a backslash`, { unsafe }]
}

function undefinedEscape(page: Page, problem: Problem, written: string): Finding {
  const fault = `${written === '\\\t' ? 'A backslash before a tab' : written} is no escape, so the backslash is lost`
  const { kind } = partsOf(written)
  const alphanumeric = /[A-Za-z0-9]/.test(kind)
  if (alphanumeric && !page.lineAt(problem.start).state.filled) return meantBackslash(page, problem, fault)
  if (/[BIP]/.test(kind) && written.length === 2)
    return [`${fault}; write \\f${written[1]} if a change of font is meant`]
  if (/[A-Za-z]/.test(kind)) return meantBackslash(page, problem, fault)
  // Other characters are often escaped out of habit, and then the reader does see what was meant.
  return [`${fault}; remove it, or write ${backslashOf(page)} to show it`, { severity: 'warning', cause: written }]
}

function undefinedRegister(page: Page, problem: Problem, written: string): Finding {
  const fault = `${written} reads a register that is not set, and shows as 0`
  return hasLongName(written) ? [`${fault}; set it with .nr`] : meantBackslash(page, problem, fault)
}

function undefinedString(page: Page, _: Problem, written: string): Finding {
  const advice = hasLongName(written) ? '' : `, or write * for an asterisk and ${backslashOf(page)} for a backslash`
  return [`${written} names a string that is not defined, and shows nothing; define it with .ds${advice}`]
}

function undefinedFont(page: Page, problem: Problem, written: string): Finding {
  if (!/^(?:[birp]|bi)$/.test(partsOf(written).argument)) {
    return [`${written} names no font, and is ignored; the fonts are B, I, BI and R, and P is the previous one`]
  }
  const meant = `\\f${written.slice(2).toUpperCase()}`
  return [`${written} names no font; write ${meant}`, { unsafe: respell(page, problem, written.length, meant) }]
}

const DESCRIBE: Partial<Record<ProblemKind, (page: Page, problem: Problem, written: string) => Finding>> = {
  'unknown-escape': undefinedEscape,
  'unknown-register': undefinedRegister,
  'unknown-string': undefinedString,
  'unknown-font': undefinedFont,
  'unknown-glyph': (page, _, written) => [
    `${written} names no glyph, and shows nothing; see groff_char(7), or write ${backslashOf(page)} for a backslash`,
  ],
}

/** Whether all its uses on a page have one cause, a name that is not defined. */
function hasOneCause(problem: ProblemKind, written: string): boolean {
  if (problem === 'unknown-font') return true
  const { kind } = partsOf(written)
  return kind === 'n' ? hasLongName(written) : kind === '*' || kind === '('
}

/** The macro packages' own strings, of which we know few. */
const INTERNAL = /^(?:an|doc|www|pdf)[-*:]/

/** These may be meant to be empty, but groff warns of them. A file that is not at hand may define any. */
function reportUnseenStrings(page: Page, report: Report): void {
  if (page.generated || page.problems.some(({ kind }) => kind === 'missing-include' || kind === 'unsupported')) return
  for (const warning of warningsOf(page, 'undefined-string')) {
    const { name, written, line } = warning
    if (name === '' || INTERNAL.test(name)) continue
    const place = escapeIn(page, warning, written)
    const fault = `${place ? '' : through(line)}${excerpt(written)} names a string that is not defined, and groff warns`
    report(place ?? line, `${fault}; define it with .ds`, { severity: 'warning', cause: `unknown-string ${written}` })
  }
}

/** Outside a definition there are no arguments, so `\$HOME` shows as OME. */
function reportStrayArguments(page: Page, report: Report): void {
  for (const { line, start, end, source } of page.escapes('\\$')) {
    if (line.role === 'definition' || (line.type !== 'text' && line.callee !== 'macro')) continue
    const advice = `write $ without the backslash, or ${backslashOf(page)}$ to show both`
    report({ start, end }, `${source} is an argument of a macro, and here shows nothing; ${advice}`)
  }
}

export default defineRule({
  id: 'unknown-escape',
  severity: 'error',
  recommended: true,
  languages: ['man', 'mdoc'],
  alsoOn: ['generated'],
  summary: 'Every escape, glyph, string, register and font that a page uses is defined.',
  reason:
    'A formatter shows nothing, a zero or the bare character in its place. The usual cause is a backslash ' +
    'that was meant to be seen, as in a C string. A needless backslash before punctuation is only a warning, ' +
    'and so are an escape that manwright cannot show, and a string in a condition or a macro.',
  source: 'groff(7), escape sequences; mandoc, "undefined escape" and "undefined string"',
  examples: [
    {
      bad: '.EX\nputs("ready\\n");\n.EE',
      reports: { '\\n"': '\\n" reads a register that is not set, and shows as 0; write \\[rs] to show a backslash' },
      fixed: '.EX\nputs("ready\\[rs]n");\n.EE',
    },
    {
      bad: 'Add \\fimilk\\fP last.',
      reports: { '\\fi': '\\fi names no font; write \\fI' },
      fixed: 'Add \\fImilk\\fP last.',
    },
    {
      bad: 'Heat it to 80\\[degrees]C.',
      reports: {
        '\\[degrees]':
          '\\[degrees] names no glyph, and shows nothing; see groff_char(7), or write \\[rs] for a backslash',
      },
    },
    {
      bad: 'Brewed by \\*[maker].',
      reports: { '\\*[maker]': '\\*[maker] names a string that is not defined, and shows nothing; define it with .ds' },
    },
    {
      bad: '.if "\\*[strength]"weak" Add leaves.',
      reports: {
        '\\*[strength]': '\\*[strength] names a string that is not defined, and groff warns; define it with .ds',
      },
    },
    {
      bad: 'The pot is kept in \\$HOME.',
      reports: {
        '\\$H':
          '\\$H is an argument of a macro, and here shows nothing; write $ without the backslash, or \\[rs]$ to show both',
      },
    },
    { good: '.de Pt\nthe \\\\$1 pot\n.B \\\\$2\n..\n.Pt green first' },
    { good: '.ds maker the kettle\nBrewed by \\*[maker] at 80\\[de]C.' },
    { good: '.if \\n(Xy .sp\nA condition may test a register that is not set.' },
  ],
  check(page, report) {
    for (const problem of page.problems) {
      const describe = DESCRIBE[problem.kind]
      if (!describe) continue
      const { subject } = problem
      const [message, details] = subject ? describe(page, problem, subject) : [problem.message]
      // A backslash that was meant to be seen is a slip of its own each time.
      const cause = subject && hasOneCause(problem.kind, subject) ? `${problem.kind} ${subject}` : undefined
      report(problem, message, { cause, ...details })
    }
    reportUnseenStrings(page, report)
    reportStrayArguments(page, report)
    reportUnsupported(page, report, 'escape')
  },
})
