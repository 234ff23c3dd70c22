import { type Details, defineRule, type Page, type SourceLine } from '../../src/lint/rule.js'
import { reportUnsupported } from '../shared/problems.js'
import { oneTypoApart } from '../shared/spelling-distance.js'

interface Diagnosis extends Details {
  advice: string
}

/** `./"`, `.\ `, `'''` and `...\"`: the author wanted no output, and gets none. */
const MISTYPED_COMMENT = /^(?:[.'] ?(?:\/\\?"|"|\\ |#)|'''(?!')|\.\.\.?\\")/
const MACRO_SHAPE = /^(?:[A-Za-z][A-Za-z0-9]?|[A-Z][A-Za-z0-9]{2}|[A-Z][A-Z0-9]{3,9})$/
const GLUED_FONT_MACRO = /^(?:B[RI]?|I[RB]?|R[BI])(?=[a-z_/]{3})/
/** A slip is far likelier to be aimed at one of these than at a rare request. */
const EVERYDAY_MACROS = [
  ...'BR BI IR PP TP IP SH SS RS RE EX EE TH UR UE B I br sp nf fi in ft ta'.split(' '),
  ...'Pp Sh It Xr Ar Fl Nm Bl El Bd Ed Nd Dd Dt'.split(' '),
]
/** As in ".rc files are read first". */
const RUNNING_WORDS = /^[a-z]+(?: [a-z]+,?){3}/

/** Other systems' index entries and anchors, which were never meant to be shown. */
const MARKERS = new Set(['IX', 'NXR', 'UN'])

const reversed = (name: string) => [...name].reverse().join('')

/** The macro that has the same letters in another case or order, or with one of them doubled. */
function meantMacro(name: string, known: readonly string[]): string | undefined {
  const everyday = EVERYDAY_MACROS.filter((macro) => known.includes(macro))
  // Other requests are passed over: .CS is some project's own macro, not a slip for .cs.
  const macros = known.filter((macro) => macro !== macro.toLowerCase())
  return (
    [...everyday, ...macros].find((macro) => macro.toLowerCase() === name.toLowerCase()) ??
    everyday.find((macro) => macro === reversed(name) || macro === name.replace(/(.)\1/, '$1'))
  )
}

/** The everyday macro that is one letter off, if possible not the first. */
function nearMacro(name: string, known: readonly string[]): string | undefined {
  const near = EVERYDAY_MACROS.filter((macro) => known.includes(macro) && oneTypoApart(name, macro))
  return near.find((macro) => macro[0] === name[0]) ?? near.find((macro) => macro.length > 1)
}

function isProse({ name, value, args }: SourceLine): boolean {
  if (value[0] === "'" || !MACRO_SHAPE.test(name)) return true
  // A file's suffix, or a sentence's period that has slipped to the next line.
  return args.length > 3 && (name === name.toLowerCase() || value[1] === ' ')
}

function diagnose(page: Page, line: SourceLine): Diagnosis {
  const { name, start, value } = line
  const comment = MISTYPED_COMMENT.exec(value)?.[0]
  if (comment) {
    const text = comment.endsWith(' ') ? '.\\" ' : '.\\"'
    const safe = [{ start, end: start + comment.length, text }]
    return { advice: 'a comment starts with .\\"', severity: 'warning', safe }
  }
  const glued = GLUED_FONT_MACRO.exec(name)?.[0]
  if (glued && value[0] === '.' && page.language === 'man') {
    return { advice: `put a space after .${glued}, or \\& before the dot if this is text` }
  }
  const meant = meantMacro(name, page.knownCalls)
  const near = nearMacro(name, page.knownCalls)
  if (isProse(line)) {
    const macro = value.startsWith(`.${name}`) && /^\w+$/.test(name) ? (meant ?? near) : undefined
    if (!macro)
      return { advice: 'write \\& before it to show it as text', unsafe: [{ start, end: start, text: '\\&' }] }
    // Either repair may be the wrong one, so neither is made.
    if (!meant || RUNNING_WORDS.test(value.slice(1)))
      return { advice: `write .${macro}, or \\& before the dot if this is text` }
  }
  if (meant) return { advice: `write .${meant}`, unsafe: [{ ...line.nameSpan, text: meant }] }
  if (MARKERS.has(name)) return { advice: 'define the macro, or remove the line', severity: 'warning' }
  return {
    advice: `${near ? `write .${near} if that is meant, or ` : ''}define the macro`,
    // A call without arguments has no words to lose.
    severity: line.args.length === 0 ? 'warning' : undefined,
  }
}

export default defineRule({
  id: 'lost-line',
  severity: 'error',
  recommended: true,
  languages: ['man', 'mdoc', 'markdown'],
  alsoOn: ['generated'],
  summary: 'A line that starts with a dot or an apostrophe calls a macro or request that exists.',
  reason:
    'Formatters drop any other such line without a word, so a sentence that happens to start with a file name ' +
    'such as .profile vanishes. Macros that the page defines and branches that are not taken are left alone. ' +
    'A mistyped comment, or front matter that cannot be read, is only a warning. So is a request that manwright ' +
    'does not carry out, which outside the man-pages style is a hint.',
  source: 'roff(7), control lines; mandoc, "skipping unknown macro"',
  examples: [
    {
      bad: 'The settings are in\n.teapotrc by default.',
      reports: {
        teapotrc: '".teapotrc" is no macro or request, so this line is dropped; write \\& before it to show it as text',
      },
      fixed: 'The settings are in\n\\&.teapotrc by default.',
    },
    {
      bad: "The mode is\n'strong' at first.",
      reports: {
        "strong'":
          '"\'strong\'" is no macro or request, so this line is dropped; write \\& before it to show it as text',
      },
      fixed: "The mode is\n\\&'strong' at first.",
    },
    {
      bad: 'See\n.bR kettle (1).',
      reports: { bR: '".bR" is no macro or request, so this line is dropped; write .BR' },
      fixed: 'See\n.BR kettle (1).',
    },
    {
      bad: 'Pour.\n./" Check the amount.',
      reports: { '/"': '"./"" is no macro or request, so this line is dropped; a comment starts with .\\"' },
      fixed: 'Pour.\n.\\" Check the amount.',
    },
    {
      bad: '.ds Q\n\\*Q.teapotrc is read.',
      reports: {
        teapotrc: 'With its strings filled in, this line starts like a call, and is dropped; write \\& before it',
      },
      fixed: '.ds Q\n\\&\\*Q.teapotrc is read.',
    },
    {
      bad: 'Run\n.Bkettle\nfirst.',
      reports: {
        Bkettle:
          '".Bkettle" is no macro or request, so this line is dropped; put a space after .B, or \\& before the dot if this is text',
      },
    },
    { good: '.de CUP\ncup\n..\nFill one\n.CUP' },
    { good: 'The settings are in\n.I .teapotrc\nby default.' },
  ],
  check(page, report) {
    for (const problem of page.problems) {
      if (problem.kind !== 'unknown-macro') continue
      const line = page.lineAt(problem.start)
      if (line.type === 'text') {
        const message = 'With its strings filled in, this line starts like a call, and is dropped; write \\& before it'
        report(problem, message, { unsafe: [{ start: line.start, end: line.start, text: '\\&' }] })
        continue
      }
      if (line.callee !== 'unknown') {
        const caller = line.name === 'so' ? 'The included file' : 'This line'
        report(problem, `${caller} calls .${problem.subject}, which is not defined; define it or mend the call`, {
          cause: problem.subject,
        })
        continue
      }
      const { advice, ...details } = diagnose(page, line)
      const cause = isProse(line) ? undefined : problem.subject
      const shown = `${line.value[0]}${problem.subject?.slice(0, 40)}`
      report(problem, `"${shown}" is no macro or request, so this line is dropped; ${advice}`, { ...details, cause })
    }
    reportUnsupported(page, report, 'call')
  },
})
