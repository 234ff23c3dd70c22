import { type Argument, defineRule, type Page, type Report, type SourceLine } from '../../src/lint/rule.js'
import { lineAfter } from '../shared/adjacent-lines.js'

/** The macros that set their words in a font, or put something after them. */
const MARKUP = new Set('Ad Ar Cm Dv Em Er Ev Fa Fl Fn Ic In Lk Mt Nm Pa Sx Sy Va Xr'.split(' '))
const STUCK = /(?<=[\w/>\]])[.,;]$|(?<=^[^(]*\w)\)[.,;]?$/
const ABBREVIATION = /^(?:(?:[A-Za-z]\.){2,}|(?:etc|al|cf|vs|Inc)\.)$/

const named = (names: string) => `.Dd March 4, 2024\n.Dt TEA 1\n.Os\n.Sh NAME\n${names}\n.Nd brew a pot`

export default defineRule({
  id: 'mdoc-punctuation',
  severity: 'warning',
  recommended: true,
  languages: ['mdoc'],
  summary: "In mdoc, the punctuation after a macro's word is an argument of its own.",
  reason:
    'Stuck to the word, it takes its font, and reads as a part of the option or name. The rule leaves tags, the ' +
    'SYNOPSIS, displays, emphasized phrases and labels, and marks that are quoted or have \\& beside them. The last name in NAME has no comma.',
  source: 'mandoc, "no blank before trailing delimiter" and "bad NAME section content"',
  examples: [
    {
      bad: 'With\n.Fl q,\nit is quiet.',
      reports: { 'q,': '"," is stuck to its word, and is set as a part of it; write "q ,"' },
      fixed: 'With\n.Fl q ,\nit is quiet.',
    },
    {
      bad: 'See\n.Xr kettle 1.',
      reports: { '1.': '"." is stuck to its word, and is set as a part of it; write "1 ."' },
      fixed: 'See\n.Xr kettle 1 .',
    },
    {
      whole: true,
      bad: named('.Nm tea ,\n.Nm brew ,'),
      reports: { 'brew «,»': 'No name follows this comma, so it shows before the dash; remove it' },
      fixed: named('.Nm tea ,\n.Nm brew'),
    },
    { good: 'Names that start with\n.Pa tea.\nare reserved.' },
    { good: 'See the\n.Xr tea.conf 5 file.' },
    { good: '.Sy Never boil green tea.' },
    { good: 'Give each\n.Ar blend...' },
  ],
  check(page, report) {
    checkLastName(page, report)
    const macros = new Set(page.knownCalls)
    for (const line of page.calls(...MARKUP, 'Op', 'Pq')) {
      const { args, state } = line
      const last = args.at(-1)
      if (!last || last.quoted || !state.filled || state.section === 'SYNOPSIS' || line.callee === 'user') continue
      const mark = last.text.length > 200 ? undefined : STUCK.exec(last.text)?.[0]
      if (!mark || ABBREVIATION.test(last.text)) continue
      const inner = args.findLastIndex(({ text, quoted }) => !quoted && /^[A-Z]/.test(text) && macros.has(text))
      const macro = args[inner]?.text ?? line.name
      const words = args.slice(inner + 1)
      if (!MARKUP.has(macro) || isPhrase(macro, words) || !fitsSentence(page, line, mark)) continue
      // What follows a reference's section is plain text.
      if (macro === 'Xr' && words.length > 2) continue
      // A function's arguments get commas between them, and that is another fault.
      if (macro === 'Fa' && mark === ',' && lineAfter(page, line)?.name === 'Fa') continue
      const apart = [last.text.slice(0, -mark.length), ...mark].join(' ')
      report(last, `"${mark}" is stuck to its word, and is set as a part of it; write "${apart}"`, { unsafe: apart })
    }
  },
})

function checkLastName(page: Page, report: Report): void {
  for (const line of page.calls('Nm')) {
    const [name, comma] = line.args.slice(-2)
    if (!name || comma?.text !== ',' || lineAfter(page, line)?.name !== 'Nd') continue
    const unsafe = [{ start: name.end, end: comma.end, text: '' }]
    report(comma, 'No name follows this comma, so it shows before the dash; remove it', { unsafe })
  }
}

const isPhrase = (macro: string, words: readonly Argument[]) =>
  (macro === 'Em' || macro === 'Sy') && (words.length > 1 || /^[A-Z][a-z]/.test(words[0]?.text ?? ''))

/** After a period that is a part of the word, the sentence goes on. */
function fitsSentence(page: Page, line: SourceLine, mark: string): boolean {
  const next = lineAfter(page, line)
  return mark !== '.' || next?.type !== 'text' || !/^[a-z]/.test(next.value)
}
