/** Finds pages by the words of their names, descriptions and text. */
import { IMPACTS } from '../format.js'
import { stemOf, wordsOf } from '../words.js'
import { FILLERS, synonymsOf } from './english.js'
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
const POINTS = { base: 10, summary: 26, name: 12, passage: 20, spread: 8, fame: 8, phrase: 12, overview: 3 }
/** How much of the query a result must have. If none has, a name or a description may do with less. */
const MIN_COVER = { usual: 0.62, otherwise: 0.25 }
/** For a longer word that the last one may be the start of, unless that is a usual word itself. */
const UNFINISHED = { strength: 0.5, letters: 3, passages: 20 }
/** So many of the best passages are loaded, to see whether the words stand together there. */
const PHRASE_CHECKS = 8

export function stemsIn(words: string[]): string[] {
  const all = wordsOf(words.join(' '))
  const telling = all.filter((word) => !FILLERS.has(word.toLowerCase()))
  return [...new Set((telling.length > 0 ? telling : all).map(stemOf))]
}

async function lookUp(stem: string, isLast: boolean, index: SearchIndex): Promise<Word | undefined> {
  const records = await index.words(stem)
  const own = records.find(([each]) => each === stem)
  if (own?.[1].length === 0) return undefined
  const longer =
    isLast && (!own || (stem.length >= UNFINISHED.letters && own[1].length < UNFINISHED.passages)) ? records : []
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

function hitIn(
  page: Page,
  passages: Iterable<number>,
  words: Word[],
  phrase: string,
  minCover: number,
): Hit | undefined {
  const { name, aliases, description } = page.stems
  function inSummary({ stem }: Word): number {
    if (name.has(stem) || description.has(stem)) return 1
    return aliases.has(stem) || synonymsOf(stem).some((other) => description.has(other)) ? 0.85 : 0
  }
  const summary = shareOf(words, inSummary)
  const named = Math.min(words.filter(({ stem }) => name.has(stem)).length / page.parts.length, 1)
  const isNamed = named === 1 && words.length > 1
  const focus = words.filter(({ stem }) => description.has(stem)).length / Math.max(description.size, 1)
  let best: { passage?: number; value: number } = { value: 0 }
  let complete = 0
  for (const passage of passages) {
    const cover = shareOf(words, (word) =>
      word.strengths.has(passage) || (isNamed && name.has(word.stem)) ? 1 : 0.8 * inSummary(word),
    )
    if (cover < minCover) continue
    const value = cover * shareOf(words, (word) => word.strengths.get(passage) ?? 0.5 * inSummary(word))
    complete += cover ** 4
    if (value > best.value) best = { passage, value }
  }
  if (best.passage === undefined && summary < minCover) return undefined
  const isAbout = summary > 0.99 || best.passage === undefined || best.passage === page.start
  const score =
    POINTS.base +
    POINTS.summary * summary ** 3 * (0.7 + 0.3 * focus) +
    POINTS.name * named * (isNamed && best.value > 0 ? 1 : summary / words.length) +
    (page.section.startsWith('7') ? POINTS.overview * summary : 0) +
    POINTS.passage * best.value +
    POINTS.spread * (complete / (complete + 3 + page.passages / 20)) +
    POINTS.fame * page.fame +
    (isAbout && words.length > 1 && asPhrase(page.description).includes(phrase) ? POINTS.phrase / 3 : 0)
  return { page, score, passage: isAbout ? undefined : best.passage }
}

/** How far the words stand together in a passage. An entry that opens with them is likely to be about them. */
async function phraseIn(passage: number, phrase: string, index: SearchIndex): Promise<number> {
  const [, title, text] = await index.passage(passage)
  const position = asPhrase(text).indexOf(phrase)
  return position === 0 || asPhrase(title).includes(phrase) ? 1 : position > 0 ? 0.6 : 0
}

async function withPhrases(hits: Hit[], phrase: string, length: number, index: SearchIndex): Promise<Hit[]> {
  const points = POINTS.phrase * Math.min(length / 3, 1.3)
  const worths = await Promise.all(
    hits.map(({ passage }) => (passage === undefined ? 0 : phraseIn(passage, phrase, index))),
  )
  return hits.map((hit, position) => ({ ...hit, score: hit.score + points * (worths[position] ?? 0) }))
}

export async function pagesWithWords(query: Query, index: SearchIndex, among?: Page[]): Promise<Hit[]> {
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
  const pages = among ?? index.pages.filter(({ section }) => section.startsWith(query.section))
  let hits = pages.flatMap((page) => hitIn(page, byPage.get(page) ?? [], words, phrase, MIN_COVER.usual) ?? [])
  if (hits.length === 0) hits = pages.flatMap((page) => hitIn(page, [], words, phrase, MIN_COVER.otherwise) ?? [])
  hits.sort((a, b) => b.score - a.score)
  if (words.length < 2) return hits
  const checked = await withPhrases(hits.slice(0, PHRASE_CHECKS), phrase, words.length, index)
  return [...checked, ...hits.slice(PHRASE_CHECKS)]
}
