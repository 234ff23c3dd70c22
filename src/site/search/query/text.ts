/** Finds pages by the words of their names, descriptions and text. */
import { IMPACTS } from '../format.js'
import { stemOf, wordsOf } from '../words.js'
import type { Hit, Query } from './query.js'
import type { Page, SearchIndex } from './search-index.js'

interface Word {
  stem: string
  /** Its share of the query, by how rare it is. */
  share: number
  /** From 0 to 1 for each passage that has it. */
  strengths: Map<number, number>
}

/** What each kind of evidence scores at best. */
const POINTS = { base: 10, summary: 26, name: 8, passage: 20, spread: 8, fame: 4, phrase: 12 }
/** How much of the query a result must have. */
const LEAST_COVER = 0.62
/** For a longer word that the last one may be the start of. */
const UNFINISHED = { strength: 0.5, letters: 3 }
/** So many of the best passages are loaded, to see whether the words stand together there. */
const PHRASE_CHECKS = 10

const FILLERS = new Set(
  'a an and are by can do does for from how i in is it my of on or the to what when with'.split(' '),
)

export function stemsIn(words: string[]): string[] {
  const all = wordsOf(words.join(' '))
  const telling = all.filter((word) => !FILLERS.has(word.toLowerCase()))
  return [...new Set((telling.length > 0 ? telling : all).map(stemOf))]
}

async function lookUp(stem: string, isLast: boolean, index: SearchIndex): Promise<Word | undefined> {
  const records = await index.words(stem)
  const own = records.find(([each]) => each === stem)
  if (own?.[1].length === 0) return undefined
  const longer = isLast && (stem.length >= UNFINISHED.letters || !own) ? records : []
  const strengths = new Map<number, number>()
  for (const record of new Set(own ? [own, ...longer] : longer)) {
    const factor = own && record !== own ? UNFINISHED.strength : 1
    let passage = 0
    for (const posting of record[1]) {
      passage += Math.floor(posting / IMPACTS)
      const strength = factor * (0.5 + (0.5 * (posting % IMPACTS)) / (IMPACTS - 1))
      strengths.set(passage, Math.max(strength, strengths.get(passage) ?? 0))
    }
  }
  return { stem, share: Math.log(1 + index.passages / (own?.[1].length ?? (strengths.size || 1))), strengths }
}

const shareOf = (words: Word[], value: (word: Word) => number) =>
  words.reduce((sum, word) => sum + word.share * value(word), 0)

/** The words with only their stems, and a space at each end: for finding one run of words in another. */
const asPhrase = (text: string) =>
  ` ${wordsOf(text)
    .filter((word) => !/^(?:an?|the)$/i.test(word))
    .map(stemOf)
    .join(' ')} `

function hitIn(page: Page, passages: Set<number>, words: Word[], phrase: string): Hit | undefined {
  const { name, aliases, description } = page.stems
  const inSummary = ({ stem }: Word) => (name.has(stem) || description.has(stem) ? 1 : aliases.has(stem) ? 0.7 : 0)
  const summary = shareOf(words, inSummary)
  const named = words.filter(({ stem }) => name.has(stem)).length / Math.max(page.parts.length, words.length)
  const focus = words.filter(({ stem }) => description.has(stem)).length / Math.max(description.size, 1)
  let best: { passage?: number; value: number } = { value: 0 }
  let complete = 0
  for (const passage of passages) {
    const cover = shareOf(words, (word) => (word.strengths.has(passage) ? 1 : 0.8 * inSummary(word)))
    if (cover < LEAST_COVER) continue
    const value = cover * shareOf(words, (word) => word.strengths.get(passage) ?? 0.5 * inSummary(word))
    complete += cover ** 4
    if (value > best.value) best = { passage, value }
  }
  if (best.passage === undefined && summary < LEAST_COVER) return undefined
  const isAbout = summary > 0.99 || best.passage === undefined
  const score =
    POINTS.base +
    POINTS.summary * summary ** 3 * (0.7 + 0.3 * focus) +
    POINTS.name * named * summary +
    POINTS.passage * best.value +
    POINTS.spread * (complete / (complete + 3 + page.passages / 20)) +
    POINTS.fame * page.fame +
    (isAbout && words.length > 1 && asPhrase(page.description).includes(phrase) ? POINTS.phrase / 2 : 0)
  return { page, score, passage: isAbout ? undefined : best.passage }
}

/** An entry that opens with the very words is likely to be about them. */
async function withPhrase(hit: Hit, phrase: string, length: number, index: SearchIndex): Promise<Hit> {
  if (hit.passage === undefined) return hit
  const [, title, text] = await index.passage(hit.passage)
  const position = asPhrase(text).indexOf(phrase)
  const worth = position === 0 || asPhrase(title).includes(phrase) ? 1 : position > 0 ? 0.6 : 0
  return { ...hit, score: hit.score + POINTS.phrase * worth * Math.min(length / 3, 1.3) }
}

export async function pagesWithWords(query: Query, index: SearchIndex): Promise<Hit[]> {
  const stems = stemsIn(query.words)
  const found = await Promise.all(stems.map((stem, position) => lookUp(stem, position === stems.length - 1, index)))
  const telling = found.filter((word) => word !== undefined)
  const total = shareOf(telling, () => 1)
  const words = telling.map((word) => ({ ...word, share: word.share / total }))
  const byPage = new Map<Page, Set<number>>()
  for (const { strengths } of words) {
    for (const passage of strengths.keys()) {
      const page = index.pageOf(passage)
      byPage.set(page, (byPage.get(page) ?? new Set<number>()).add(passage))
    }
  }
  const phrase = asPhrase(query.words.join(' '))
  const hits = index.pages
    .filter(({ section }) => section.startsWith(query.section))
    .flatMap((page) => hitIn(page, byPage.get(page) ?? new Set(), words, phrase) ?? [])
    .sort((a, b) => b.score - a.score)
  if (words.length < 2) return hits
  const checked = await Promise.all(
    hits.slice(0, PHRASE_CHECKS).map((hit) => withPhrase(hit, phrase, words.length, index)),
  )
  return [...checked, ...hits.slice(PHRASE_CHECKS)]
}
