/** Answers a query: every way of searching scores its hits on one scale, and the best of each place is kept. It needs no browser. */
import { entriesFor, entriesForMessage, entriesOfPages } from './entries.js'
import { excerptOf, type Piece } from './excerpt.js'
import { pagesAbout, pagesNamed } from './names.js'
import { type Hit, type Query, readingsOf, SCORES, withoutKinds } from './query.js'
import type { Page, SearchIndex } from './search-index.js'
import { respelled } from './spelling.js'
import { pagesWithWords, stemsIn } from './text.js'

export interface Result extends Pick<Hit, 'page' | 'as' | 'id'> {
  /** Of the entry that it leads to. */
  title?: string
  excerpt: Piece[]
}

export interface Answer {
  results: Result[]
  /** Where the first result is a term's entry, the term's other entries: the first few with their words, then the rest. */
  others?: { term: string; results: Result[]; rest: Result[] }
  /** What was searched for, if a word had to be mended. */
  corrected?: string
}

const MAX_RESULTS = 20
/** Each passage that is shown may cost a file. */
const MAX_PASSAGES = 8
const MAX_OTHERS = 3
const OTHER_LANGUAGE_COST = 6
/** A reading that leaves words out scores a little less than one that takes all. */
const SHORTENED_COST = 3
/** These are the start of a name, and not worth loading the full text for. */
const FIRST_LETTERS = /^\w\w?$/

async function namedIn(query: Query, index: SearchIndex): Promise<Hit[]> {
  const entries = [entriesFor, entriesOfPages, entriesForMessage].map((way) => way(query, index))
  return [...pagesNamed(query, index), ...pagesAbout(query, index), ...(await Promise.all(entries)).flat()]
}

async function hitsFor(readings: Query[], index: SearchIndex): Promise<Hit[]> {
  const [first, second] = readings
  if (!first) return []
  const shortened = withoutKinds(first)
  // In `ls(1)` and `man 1 ls`, the digit is no word of the text.
  const hasSection = second?.section && pagesNamed(second, index).some(({ score }) => score > SCORES.likely)
  const hits = await Promise.all([
    ...readings.map((query) => namedIn(query, index)),
    FIRST_LETTERS.test(first.words.join(' ')) ? [] : pagesWithWords(hasSection ? second : first, index),
    shortened
      ? namedIn(shortened, index).then((some) => some.map((hit) => ({ ...hit, score: hit.score - SHORTENED_COST })))
      : [],
  ])
  return hits.flat()
}

/** A passage adds nothing to a page that is listed already, and nor does a page to its own entry, unless it is named. */
function distinct(hits: Hit[]): Hit[] {
  const [pages, passages] = [new Set<Page>(), new Set<number | Page>()]
  return hits.filter(({ page, passage, term, as }) => {
    const isNew =
      !passages.has(passage ?? page) &&
      ((term !== undefined && term !== page.name) || as !== undefined || !pages.has(page))
    if (isNew) passages.add(passage ?? page)
    pages.add(page)
    return isNew
  })
}

/** The term's further entries in the page of the best, and the first in each other page. */
function otherEntries(best: Hit, ranked: Hit[]): Hit[] {
  const pages = new Set<Page>()
  return ranked.filter((hit) => {
    if (hit === best || hit.term === undefined || hit.term !== best.term || pages.has(hit.page)) return false
    if (hit.page !== best.page) pages.add(hit.page)
    return true
  })
}

const brief = ({ page, as, id, term }: Hit): Result => ({
  page,
  as,
  id,
  title: term,
  excerpt: [{ text: page.description, matches: false }],
})

async function inFull(hit: Hit, stems: string[], index: SearchIndex): Promise<Result> {
  const { page, as, passage, term } = hit
  if (passage === undefined) return { page, as, excerpt: excerptOf(page.description, as ? [] : stems) }
  const [id, title, text] = await index.passage(passage)
  // A term that is declared in code has no entry of its own to open with.
  const isEntry = term !== undefined && (title.includes(term) || !text.includes(term))
  const excerpt = excerptOf(text || page.description, isEntry ? [] : term ? stemsIn([term]) : stems)
  return { page, as, id: hit.id ?? id, title, excerpt }
}

/** `language` is the reader's, as in `pt-BR`. */
export async function search(index: SearchIndex, text: string, language = 'en'): Promise<Answer> {
  let readings = readingsOf(text)
  const typed = readings[0]?.words ?? []
  if (typed.length === 0) return { results: [] }
  let hits = await hitsFor(readings, index)
  let corrected: string | undefined
  if (!hits.some(({ score }) => score >= SCORES.likely)) {
    const mended = (await respelled(typed, index)).join(' ')
    if (mended !== typed.join(' ')) {
      corrected = mended
      readings = readingsOf(mended)
      hits = await hitsFor(readings, index)
    }
  }
  const scoreOf = ({ page, score }: Hit) =>
    score -
    (language.startsWith(page.locale.slice(0, 2) || 'en') ? 0 : OTHER_LANGUAGE_COST + Number(page.locale !== ''))
  const ranked = distinct(hits.sort((a, b) => scoreOf(b) - scoreOf(a)))
  const stems = stemsIn(readings[0]?.words ?? [])
  const [best] = ranked
  const others = best ? otherEntries(best, ranked) : []
  let passages = Math.min(others.length, MAX_OTHERS)
  const terms = new Set<string | undefined>()
  const shown = ranked.filter((hit) => {
    if (hit.term !== undefined && terms.has(hit.term)) return false
    terms.add(hit.term)
    return hit.passage === undefined || passages++ < MAX_PASSAGES
  })
  const describe = (some: Hit[]) => Promise.all(some.map((hit) => inFull(hit, stems, index)))
  const [results, first] = await Promise.all([
    describe(shown.slice(0, MAX_RESULTS)),
    describe(others.slice(0, MAX_OTHERS)),
  ])
  const group =
    best?.term && others.length > 0
      ? { term: best.term, results: first, rest: others.slice(MAX_OTHERS).map(brief) }
      : undefined
  return { results, others: group, corrected }
}
