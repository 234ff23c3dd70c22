import { type Argument, defineRule, type Page, type Report, type SourceLine } from '../../src/lint/rule.js'
import { isHeading, isParagraph, lineAfter } from '../shared/adjacent-lines.js'
import { isText, standardCallsWhere } from '../shared/font-macros.js'

const MARK = /^[.,;:]$/
/** Abbreviations and initials, and labels such as "Note:". */
const OWNS_ITS_MARK = /^(?:(?:[A-Za-z]\.){1,4}|(?:etc|al|cf|vs|Inc)\.|[A-Z][a-z]+[:.]|NOTE:|WARNING:),?$/

export default defineRule({
  id: 'font-punctuation',
  severity: 'warning',
  yieldsTo: ['xref-format', 'function-format'],
  summary: 'The punctuation after a bold or italic word is roman.',
  reason:
    'A period in the font of a name reads as part of the name. The rule leaves punctuation that is itself the ' +
    'literal, ellipses, labels and emphasized sentences, tags, and the SYNOPSIS.',
  source: 'the man-pages script markup_check.sh',
  examples: [
    {
      bad: 'The call fails with\n.B EBUSY.\nTry later.',
      reports: { 'EBUSY.': 'Set the punctuation in roman; write ".BR EBUSY ."' },
    },
    {
      bad: 'See\n.BR kettle (1) .',
      reports: { '(1) «.»': 'Remove the space before this ".", which gives it the font of the name' },
      fixed: 'See\n.BR kettle (1).',
    },
    {
      bad: 'Set\n.I cups ,\nthen pour.',
      reports: { ',': '.I puts a space before this "," and sets it in the word\'s font; write .IR' },
      fixed: 'Set\n.IR cups ,\nthen pour.',
    },
    { good: 'Names that start with\n.B tea.\nare reserved.' },
    { good: '.B Never boil green tea.\nIt turns bitter.' },
    { good: 'Give each\n.I blend...\nin turn.' },
  ],
  check(page, report) {
    for (const line of standardCallsWhere(page, ['B', 'I'], endsInMark)) {
      const mark = line.args.at(-1)?.text.slice(-1) ?? ''
      if (isInSentence(line) && fitsSentence(mark, lineAfter(page, line))) checkSingle(page, line, report)
    }
    for (const line of standardCallsWhere(page, ['BR', 'IR'], endsInFirstFont)) {
      if (isInSentence(line)) checkAlternating(line, report)
    }
  },
})

function endsInMark({ args }: SourceLine): boolean {
  const text = args.length > 0 ? (args[args.length - 1] as Argument).text : ''
  const last = text === '' ? '' : text[text.length - 1]
  return last === '.' || last === ',' || last === ';' || last === ':'
}

const endsInFirstFont = ({ args }: SourceLine) => args.length > 1 && args.length % 2 === 1
const isInSentence = ({ role, state }: SourceLine) => state.filled && role === 'body' && state.section !== 'SYNOPSIS'

/** Whether the mark works as punctuation, to judge by what follows. */
function fitsSentence(mark: string, next: SourceLine | undefined): boolean {
  const ends = !next || isHeading(next) || isParagraph(next) || next.type === 'blank'
  if (mark === ':') return ends
  if (mark === '.') return ends || (next.type === 'text' && /^\(?[A-Z][a-z ]/.test(next.value))
  return !ends && isText(next)
}

function checkAlternating({ args }: SourceLine, report: Report): void {
  const [section, mark] = args.slice(-2)
  if (!section || !mark || section.quoted || !MARK.test(mark.text)) return
  if (!section.text.endsWith(')')) return
  const unsafe = [{ start: section.end, end: mark.end, text: mark.text }]
  report(mark, `Remove the space before this "${mark.text}", which gives it the font of the name`, { unsafe })
}

function checkSingle(page: Page, line: SourceLine, report: Report): void {
  const [word, mark, ...more] = line.args
  if (!word || more.length > 0) return
  if (mark) {
    if (!MARK.test(mark.text)) return
    const at = line.nameSpan.end
    const message = `.${line.name} puts a space before this "${mark.text}" and sets it in the word's font; write .${line.name}R`
    report(mark, message, { unsafe: [{ start: at, end: at, text: 'R' }] })
  } else if (/^\S*[\w)\]>][.,;:]$/.test(word.text) && /[A-Za-z]/.test(word.text) && !OWNS_ITS_MARK.test(word.text)) {
    const apart = `.${line.name}R ${page.text.slice(word.start, word.end).replace(/(.)("?)$/, '$2 $1')}`
    report(word, `Set the punctuation in roman; write "${apart}"`)
  }
}
