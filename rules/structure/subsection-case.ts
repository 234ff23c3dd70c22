import { defineRule, type Page } from '../../src/lint/rule.js'
import { isProperNoun, usesWord } from '../shared/capitals.js'

/** Any other lowercase first word may be an identifier. */
const ORDINARY_OPENERS = new Set(
  `a an the about adding additional advanced basic changing common creating differences example examples general
  handling historical how interaction introduction limitations notes options other overview reading running setting
  special supported usage using what when why writing`.split(/\s+/),
)
/** A capitalized word after another word; a colon or a dash starts anew. */
const LATER_CAPITAL = /(?<=[\w,)] )[A-Z][a-z]+(?=$|[ ,:]|-[A-Za-z])/g
/** Names that are spelled out before their acronym or as "System V", and asides, are as their owners write them. */
const FIXED_NAMES = /(?:\b[A-Z][a-z]{1,30} ){1,6}(?:\([A-Z]{2,10}\)|[IVX]{1,4}\b(?!\/))|\([^()]{0,100}\)/g

const isMdocMacro = (page: Page, word: string) => /^[A-Z]/.test(word) && page.knownCalls.includes(word)
const capitalized = (text: string) => text.charAt(0).toUpperCase() + text.slice(1)

function inSentenceCase(page: Page, title: string): string {
  const words = title.split(' ')
  const [first = ''] = words
  if (/^[A-Z ]+$/.test(title)) {
    // What the running text also has in capitals is a name.
    if (words.some((word) => usesWord(page, word))) return title
    const isOrdinary = (word: string) => usesWord(page, word.toLowerCase())
    const shouts = page.style.sectionOrder.includes(title) || (title.length > 4 && words.every(isOrdinary))
    return shouts ? capitalized(title.toLowerCase()) : title
  }
  const lowered = /.[A-Z][a-z]/.test(title) ? withLaterWordsLowered(page, title) : title
  const opensSentence = ORDINARY_OPENERS.has(first) || (first === 'glibc' && !page.style.lowercaseGlibc)
  return opensSentence && !page.document.names.includes(first) ? capitalized(lowered) : lowered
}

function withLaterWordsLowered(page: Page, title: string): string {
  const rest = title.replace(FIXED_NAMES, (name) => '#'.repeat(name.length))
  const lowering = (keeps: (word: string) => boolean) =>
    title.replace(LATER_CAPITAL, (word, at: number) => (rest[at] === '#' || keeps(word) ? word : word.toLowerCase()))
  // Once a heading is known to be in title case, a word that the page writes both ways goes down too.
  const inTitleCase = lowering((word) => isProperNoun(page, word)) !== title
  return lowering((word) => !inTitleCase || (isProperNoun(page, word) && !usesWord(page, word.toLowerCase())))
}

export default defineRule({
  id: 'subsection-case',
  severity: 'warning',
  languages: ['man', 'mdoc', 'markdown'],
  summary: 'A subsection heading is in sentence case.',
  reason:
    'Only its first word takes a capital, which sets it apart from a section. Identifiers, paths, acronyms and ' +
    'proper nouns keep their case; a word counts as a proper noun if the page capitalizes it in mid-sentence.',
  source: 'man-pages(7), "Capitalization"',
  examples: [
    {
      bad: '.SS Warming The Pot\nRinse it.',
      reports: { 'Warming The Pot': 'This heading is not in sentence case; write "Warming the pot"' },
    },
    {
      bad: '.SS using a strainer\nHold it level.',
      reports: { 'using a strainer': 'This heading is not in sentence case; write "Using a strainer"' },
    },
    { good: '.SS Kettles on Linux\nThey need a driver.' },
    { good: '.SS Blends from Assam\nTea from Assam is strong.' },
    { good: '.SS steep() and USB kettles\nThey work.' },
  ],
  check(page, report) {
    const subsections = page.headings.filter(({ depth }) => depth > 1)
    if (subsections.length === 0) return
    // Several subsections with the names of standard sections are about those sections.
    const namesakes = new Set(subsections.filter(({ title }) => page.style.sectionOrder.includes(title)))
    for (const heading of subsections) {
      if (namesakes.size > 1 && namesakes.has(heading)) continue
      // The title of such a heading still holds the macros' names.
      if (page.language === 'mdoc' && heading.line.args.some(({ text }) => isMdocMacro(page, text))) continue
      const wanted = inSentenceCase(page, heading.title)
      if (wanted !== heading.title) report(heading, `This heading is not in sentence case; write "${wanted}"`)
    }
  },
})
