import { defineRule, type Page, type SourceLine } from '../../src/lint/rule.js'
import { lineAfter, lineBefore } from '../shared/adjacent-lines.js'
import { matchesIn } from '../shared/matches.js'

/** A line's start: nothing, a neighbor of the dot's key or a space and a dot, then the name of an everyday macro. */
const MAN_CALL = /\n(|[,/]| \.)(B[RI]?|I[RBP]?|R[BISE]|[PLT]P|P|S[HS]|E[XE]|br|nf|fi|sp)(?=[ \n])/g
const MDOC_CALL = /\n(|[,/]| \.)(Ar|B[dl]|Cm|D[lqv]|E[dlrv]|F[aln]|I[ct]|Nm|Op|P[apq]|Ql|S[hqsxy]|Va|Xr)(?=[ \n])/g
const TAKES_NO_WORDS = /^(?:[PLTI]?P|R[SE]|E[XE]|br|nf|fi|sp|Pp)$/
const ALTERNATES = /^[BIR]{2}$/
/** Punctuation or a section, set apart as only a macro's argument is. */
const LOOSE_PUNCTUATION = /(?:^| )(?:\((?:\d\w*)?\)[.,;:)]*|[.,;:)]+)$|^[([] /
/** An option, a constant, a path or an identifier. */
const LITERAL = /^(?:\\?-\S+|\/\S+|\w*_\w+|[A-Z][A-Z\d]{3,})$/

export default defineRule({
  id: 'missing-dot',
  severity: 'warning',
  recommended: true,
  languages: ['man', 'mdoc'],
  summary: 'A macro call starts with a dot, in the first column.',
  reason:
    "Without it the line is text, and the reader sees the macro's name. The rule leaves lines that can be " +
    'English, such as those that start with "I" or "IP", and tags, tables and no-fill text.',
  source: 'roff(7), control lines',
  examples: [
    {
      bad: 'See\nBR kettle (1)\nfirst.',
      reports: { BR: 'This BR has no dot, so it shows as text; write .BR' },
      fixed: 'See\n.BR kettle (1)\nfirst.',
    },
    {
      bad: 'Set\n,I cups\nfirst.',
      reports: { ',I': 'This I has "," for its dot, so it shows as text; write .I' },
      fixed: 'Set\n.I cups\nfirst.',
    },
    {
      bad: 'Warm the pot.\nPP\nPour.',
      reports: { PP: 'This PP has no dot, so it shows as text; write .PP' },
      fixed: 'Warm the pot.\n.PP\nPour.',
    },
    {
      bad: '.Nm\nuses\nXr kettle 1 .',
      reports: { Xr: 'This Xr has no dot, so it shows as text; write .Xr' },
      fixed: '.Nm\nuses\n.Xr kettle 1 .',
    },
    { good: 'It needs an\nIP\naddress, and\nIR sensors that\nI trust.' },
    { good: '.EX\nBR kettle (1)\n.EE' },
  ],
  check(page, report) {
    const pattern = page.language === 'mdoc' ? MDOC_CALL : MAN_CALL
    for (const { 1: lead = '', 2: name = '', index } of matchesIn(page.text, pattern)) {
      const start = index + 1
      const line = page.lineAt(start)
      const { filled, table } = line.state
      if (line.start !== start || line.type !== 'text' || line.role !== 'body' || !filled || table) continue
      const end = start + lead.length + name.length
      const words = page.text.slice(end, line.contentEnd).trim()
      if (!isCall(page, line, lead, name, words)) continue
      const fault = lead === '' ? 'has no dot' : lead.length === 1 ? `has "${lead}" for its dot` : 'is indented'
      report({ start, end }, `This ${name} ${fault}, so it shows as text; write .${name}`, { unsafe: `.${name}` })
    }
  },
})

function isCall(page: Page, line: SourceLine, lead: string, name: string, words: string): boolean {
  const before = lineBefore(page, line)
  const after = lineAfter(page, line)
  // A font macro with no argument takes this line for its text.
  if (before?.args.length === 0 && /^(?:[BI]|S[BM])$/.test(before.name)) return false
  if (lead === ',') return true
  // Indented calls in a row show how a page is written.
  if (lead.length > 1) return ![before, after].some((it) => it?.value.startsWith(' '))
  if (TAKES_NO_WORDS.test(name)) {
    const betweenSentences = /^\.|[.:]$/.test(before?.content ?? '') && /^[.A-Z]/.test(after?.value ?? '')
    return words === '' && name.length > 1 && betweenSentences && !before?.name.match(/^(?:br|sp|[PLI]?P|Pp|It)$/)
  }
  if (name === 'SH' || name === 'Sh') return /^"?[A-Z ]{4,}"?$/.test(words)
  if (page.language === 'mdoc') return isMdocCall(name, words)
  if (ALTERNATES.test(name)) return LOOSE_PUNCTUATION.test(words)
  if (name !== 'B' && name !== 'I') return false
  return LITERAL.test(words) || (words.length > 2 && page.view(markedWords).has(`${name} ${words}`))
}

/** The words that the page sets in bold or italic, each after the letter of its font. */
function markedWords(page: Page): Set<string> {
  return new Set(page.calls('B', 'BR', 'I', 'IR').map(({ name, args }) => `${name[0]} ${args[0]?.text}`))
}

function isMdocCall(name: string, words: string): boolean {
  if (name === 'It') return /^(?:Ar|Cm|Dv|Ev|Fl|Ic|Pa) /.test(words)
  if (name === 'Bl' || name === 'Bd') return words.startsWith('-')
  if (name === 'El' || name === 'Ed') return words === ''
  return words.split(' ').length < 3 || LOOSE_PUNCTUATION.test(words)
}
