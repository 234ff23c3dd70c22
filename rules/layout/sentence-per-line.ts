import { defineRule, endsSentence, type Page, possibleGaps, type SentenceGap } from '../../src/lint/rule.js'
import { faceAt } from '../shared/prose-fonts.js'

/** In a list of works, periods part the author, the title and the publisher. */
const CITING_SECTION = /^(?:SEE ALSO|REFERENCES|BIBLIOGRAPHY)$/
const AUTHOR_FIRST = /\n(?:\p{Lu}\. ?){1,3}\p{Lu}\p{L}+\b[^\n]*$/u
const CITATION_LENGTH = 300
const YEAR = /\b(?:19|20)\d\d\b/

export default defineRule({
  id: 'sentence-per-line',
  severity: 'warning',
  cosmetic: true,
  summary: 'Start each sentence on a new line.',
  reason:
    'A change to one sentence then touches only its own lines, and formatters know where to put the wider space. ' +
    'The rule knows abbreviations and initials; "abbreviations" in the configuration adds more, and \\& after a ' +
    'period says that no sentence ends there. It passes over NAME, headings, tags, tables and citations, and ' +
    'over places where a template or a Markdown converter would show the new line.',
  source: 'man-pages(7), "Use semantic newlines"',
  recommended: true,
  languages: ['man', 'mdoc', 'markdown'],
  readsSource: true,
  examples: [
    {
      bad: 'Boil the water.  Warm the pot.',
      reports: { Warm: 'Start a new line for the sentence that begins with "Warm"' },
      fixed: 'Boil the water.\nWarm the pot.',
    },
    {
      bad: '.B "Stand back. It is hot."',
      reports: { It: 'Start a new line for the sentence that begins with "It"' },
      fixed: '.B "Stand back."\n.B "It is hot."',
    },
    {
      bad: 'Set it once. .tearc keeps it.',
      reports: { '.tearc': 'Start a new line for the sentence that begins with ".tearc"' },
      fixed: 'Set it once.\n\\&.tearc keeps it.',
    },
    { good: 'Ask Dr. Leaf or J. R. Pekoe, e.g. Mondays.' },
    { good: 'It comes from Hot Inc.\\& The Kettle People.' },
    { good: '.nf\nKeep this. On one line.\n.fi' },
  ],
  check(page, report) {
    const { prose, text } = page
    const isInLine = (space: number) => text[prose.offsetAt(space)] !== '\n'
    const gaps = possibleGaps(prose.text, isInLine).filter((gap) => isInMidLine(page, gap))
    if (gaps.length === 0) return
    const isLiteral = (index: number) => faceAt(prose, index) !== 'roman'
    for (const gap of gaps.filter(endsSentence(prose.text, page.vocabulary.abbreviations, isLiteral))) {
      if (isCitation(page, gap)) continue
      const word = /^\S*/.exec(prose.text.slice(gap.to, gap.to + 30))?.[0] ?? ''
      const safe = prose.breakLine(gap.from, gap.to)
      // A roff call can always be rewritten by hand, but Markdown has lines that cannot be parted at all.
      if (!safe && page.language === 'markdown') continue
      const message = `Start a new line for the sentence that begins with "${word.replace(/\b[.,;:]$/, '')}"`
      report(prose.span(gap.to, gap.to + word.length), message, { safe })
    }
  },
})

function isInMidLine({ prose, text, language }: Page, { mark, from, to }: SentenceGap): boolean {
  const line = prose.lineAt(mark)
  const next = prose.offsetAt(to)
  if (next > line.end || prose.kindAt(mark) !== 'text' || line.state.section === 'NAME') return false
  if (line.type === 'call' && (language === 'mdoc' || line.state.section === 'SYNOPSIS')) return false
  // Converters set code in bold or italics, so of their pages no styled passage is parted.
  if (language === 'converted' && faceAt(prose, mark) !== 'roman' && faceAt(prose, to) === faceAt(prose, mark))
    return false
  // A period that is code, or that has `\&` after it, ends no sentence.
  return !prose.fontAt(mark).code && !text.slice(prose.offsetAt(mark), prose.offsetAt(from)).includes('\\&')
}

function isCitation({ prose }: Page, { mark }: SentenceGap): boolean {
  const before = prose.text.slice(Math.max(0, mark - CITATION_LENGTH), mark)
  const after = prose.text.slice(mark, mark + CITATION_LENGTH).split('\n', 1)[0] ?? ''
  if (!YEAR.test(after)) return false
  return CITING_SECTION.test(prose.lineAt(mark).state.section) || AUTHOR_FIRST.test(before)
}
