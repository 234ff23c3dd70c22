import { defineRule, type Page, type Prose, type Severity } from '../../src/lint/rule.js'
import { textAfter, textBefore } from '../shared/context.js'
import { type Face, faceAt, isQuoted, isRunningText, runAt } from '../shared/prose-fonts.js'
import { synopsisLines } from '../shared/prototypes.js'
import { placesOf, underscoredNames } from '../shared/usage.js'
import { isCommonWord, isListedWord } from '../wording/dictionary.js'
import { isInDisplay } from '../wording/english.js'
import { isAmidEnglish } from '../wording/language.js'

/** The name is a word of the sentence, not a part of a path, a pattern or an expression. */
const APART_BEFORE = /(?:^|[^=|&+*<>-] |^\(| \(|\[)$/
const APART_AFTER = /^[.,;:)\]]*(?:$| (?![=|&+*<>!-]))/
const CONSTANT = /^_*[A-Z][A-Z\d]*(?:_[A-Z\d]+)+$/
const MAX_ITALIC_BY_MISTAKE = 3
const IN_CALL = /\w\([^()]*$/
const SAYS_FUNCTION = /^ (?:function|system call)\b/
const SAYS_ARGUMENT = /^ (?:argument|parameter)\b(?!s| list| of type)/

export default defineRule({
  id: 'unmarked-name',
  severity: 'warning',
  yieldsTo: ['identifier-font', 'function-format', 'xref-format'],
  summary: 'Constants and functions are bold, and arguments and fields italic.',
  reason:
    'In roman a name reads as a word. The rule knows a constant by its capitals and underscore, a function by its ' +
    'parentheses or from NAME, and arguments and fields from the SYNOPSIS and from the italics elsewhere on the ' +
    'page. A name in capitals may also be that of a type, a state or a protocol, so it gets a hint unless the ' +
    'page has it in bold elsewhere. The rule leaves expressions, quotations, tags, tables and headings.',
  source: 'man-pages(7), "Formatting conventions (general)"',
  examples: [
    {
      bad: 'Set POT_KEEP_WARM before POT_POUR, since\n.B POT_POUR\nlocks the pot.',
      reports: {
        POT_KEEP_WARM: 'Write POT_KEEP_WARM in bold, if it is a constant',
        POT_POUR: 'Write POT_POUR in bold, as elsewhere on the page',
      },
    },
    {
      bad: 'The\n.I pot_size\nfield is read by pour(), so pot_size is set first.',
      reports: {
        'pour()': 'Write the function as .BR pour ()',
        'so «pot_size»': 'Write pot_size in italic, as elsewhere on the page',
      },
    },
    {
      file: 'rebrew.3',
      bad: 'The state is known only to the rebrew function.',
      reports: { rebrew: 'Write the function as .BR rebrew ()' },
    },
    { good: 'Set\n.BR POT_KEEP_WARM ,\nor any of POT_KEEP_*, in /etc/pot_size.' },
    { manual: ['pot_ring.7'], good: 'Fill the\n.I pot_ring\nstructure before pot_ring is used.' },
    { good: 'It prints "POT_EMPTY" on an x86_64 machine.' },
  ],
  check(page, report) {
    const { prose } = page
    const tell = (from: number, name: string, advice: string, severity?: Severity) => {
      if (isInSentence(prose, from, from + name.length))
        report(prose.span(from, from + name.length), advice, { severity })
    }

    const names = underscoredNames(page).map(({ name, from }) => ({ name, from, face: faceAt(prose, from) }))
    const namesIn = (wanted: Face) => names.filter(({ face }) => face === wanted).map(({ name }) => name)
    const [bold, italic] = [new Set(namesIn('bold')), new Set(namesIn('italic'))]
    const italicIsStyle = namesIn('italic').filter((name) => CONSTANT.test(name)).length > MAX_ITALIC_BY_MISTAKE
    for (const { name, from, face } of names) {
      if (face === 'bold') continue
      if (CONSTANT.test(name)) {
        const strays = face === 'italic' && !italicIsStyle && bold.has(name) && runAt(prose, from) === name
        // A macro of the page's own may stand for the type that it declares.
        if (face === 'roman' || (strays && !page.document.names.includes(name))) {
          if (bold.has(name)) tell(from, name, `Write ${name} in bold, as elsewhere on the page`)
          else tell(from, name, `Write ${name} in bold, if it is a constant`, 'hint')
        }
      } else if (face === 'roman' && italic.has(name) && !bold.has(name) && !isTopic(page, name)) {
        tell(from, name, `Write ${name} in italic, as elsewhere on the page`)
      }
    }

    for (const { name, from, call } of romanFunctions(page)) tell(from, call, `Write the function as .BR ${name} ()`)

    for (const name of argumentNames(page)) {
      for (const from of placesOf(prose.text, name)) {
        if (faceAt(prose, from) !== 'roman' || !SAYS_ARGUMENT.test(textAfter(prose, from + name.length, 20))) continue
        if (/\b[Tt]he $/.test(textBefore(prose, from, 5))) tell(from, name, `Write the argument ${name} in italic`)
      }
    }
  },
})

/** The name of an overview, such as io_uring(7), is also a word for its subject. */
const isTopic = ({ manual }: Page, name: string) => manual?.sectionsOf(name).includes('7')

function isInSentence(prose: Prose, from: number, to: number): boolean {
  if (prose.kindAt(from) !== 'text' || !isRunningText(prose, from) || isQuoted(prose, from)) return false
  if (prose.lineAt(from).value.startsWith(' ') || IN_CALL.test(textBefore(prose, from, 60))) return false
  if (isInDisplay(prose, from)) return false
  return APART_BEFORE.test(textBefore(prose, from, 3)) && APART_AFTER.test(textAfter(prose, to, 6))
}

const mayBeWord = (prose: Prose, name: string, from: number) =>
  isListedWord(name) || !isAmidEnglish(prose, { from, to: from + name.length })

/** `call` is the name with its parentheses, if it has them. */
function romanFunctions(page: Page): { name: string; from: number; call: string }[] {
  const { prose } = page
  const { text } = prose
  const found = []
  for (let at = text.indexOf('()'); at !== -1; at = text.indexOf('()', at + 2)) {
    if (faceAt(prose, at - 1) !== 'roman') continue
    const [call = '', name] = /\b([a-z_]\w{2,}) ?$/.exec(textBefore(prose, at, 60)) ?? []
    const from = at - call.length
    if (!name || faceAt(prose, from) !== 'roman' || (call !== name && mayBeWord(prose, name, from))) continue
    found.push({ name, from, call: `${call}()` })
  }
  if (!/^[23]$/.test(page.file?.section ?? page.document.title.section)) return found
  for (const name of page.document.names.filter((it) => !isCommonWord(it))) {
    for (const from of placesOf(text, name)) {
      const isFunction = SAYS_FUNCTION.test(textAfter(prose, from + name.length, 14))
      if (isFunction && faceAt(prose, from) === 'roman') found.push({ name, from, call: name })
    }
  }
  return found
}

/** Those of the SYNOPSIS that no sentence has as an English word. */
function argumentNames(page: Page): Set<string> {
  const italics = synopsisLines(page).flatMap(({ line }) =>
    line.name === 'BI' ? line.args.filter((_, at) => at % 2) : [],
  )
  return new Set(italics.map(({ text }) => text).filter((name) => /^\w{2,}$/.test(name) && !isCommonWord(name)))
}
