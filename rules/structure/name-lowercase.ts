import { defineRule } from '../../src/lint/rule.js'
import { isProperNoun } from '../shared/capitals.js'
import { nameLine } from './name-line.js'

/** An ordinary word with a capital. Where the next word has one too, as in "System V", the two are a name. */
const CAPITALIZED = /^(?:[A-Z][a-z]+|A(?= [a-z]))(?=[-/][a-z]|[,:]|$|\s(?![A-Z][a-z]|[IVX]+\b(?!\/)))/

/** Whether the description spells out the page's name, as "Tea and Coffee Protocol" would for tcp. */
function spellsOut(description: string, name = ''): boolean {
  return description[0] === name[0]?.toUpperCase() && /^\S+ \S+ [A-Z][a-z]/.test(description)
}

const named = (text: string) => `.TH tea 1 2024-03-04\n.SH NAME\ntea \\- ${text}`

export default defineRule({
  id: 'name-lowercase',
  severity: 'warning',
  languages: ['man', 'mdoc', 'markdown'],
  summary: 'The description in NAME starts in lowercase.',
  reason:
    'It is a phrase in a list of search results, not a sentence. Acronyms, identifiers and proper nouns keep ' +
    'their capitals; a word counts as a proper noun if the page capitalizes it in mid-sentence.',
  source: 'man-pages(7), "NAME"; man-pages commit f68512e9f',
  examples: [
    { whole: true, bad: named('Brew a pot'), reports: { Brew: 'The description starts with a capital; write "brew"' } },
    { whole: true, good: named('Linux kettle driver') },
    { whole: true, good: named('Earl Grey timer') },
    { whole: true, good: named('USB kettle driver') },
  ],
  check(page, report) {
    const { description, names } = page.document
    const word = CAPITALIZED.exec(description)?.[0]
    if (!word || spellsOut(description, names[0]) || isProperNoun(page, word)) return
    const line = nameLine(page)
    const at = line ? line.text.indexOf(word, line.dash?.end) : -1
    if (!line || at === -1) return
    const where = page.prose.span(line.from + at, line.from + at + word.length)
    report(where, `The description starts with a capital; write "${word.toLowerCase()}"`)
  },
})
