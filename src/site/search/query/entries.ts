/** Finds the entries for a term: in the whole manual, or in a page that the query names too. */
import type { TermRecord } from '../format.js'
import { segmentsOf, stemOf, termKey } from '../words.js'
import { namesAKind } from './english.js'
import { pagesNamed } from './names.js'
import { type Hit, isSymbol, type Query, SCORES } from './query.js'
import type { SearchIndex } from './search-index.js'
import { pagesWithWords } from './text.js'

/** How a term answers to what was typed, the best first. */
type Fit = 'exact' | 'loose' | 'pattern' | 'tail' | 'leaf' | 'start'

type TermHit = Hit & { passage: number; needsPage: boolean }

/** An entry's weight is about 10 to 30. */
const WEIGHT_SHARE = 0.15
const MAX_TERM_WORDS = 4
/** A word is an everyday one if the descriptions of so many pages have it. */
const EVERYDAY = 3
/** How many passages after an entry its options may stand. */
const REACH = 40
/** For a page that the query names, where it has no entry for the rest. */
const PAGE_COST = 36
const NAMED_PAGE_GAIN = 18
/** For an entry outside what the query names: the manual's family of pages, or one page. */
const ELSEWHERE_COST = { family: 3, page: 22 }

/** `$HOME`, `Restart=always` and `--format=short` without what is no part of their names. */
const bare = (typed: string) => typed.replace(/^\$\{(\w+)\}$|^\$(?=.)/, '$1').replace(/(?<=\w)=.*/, '')
const endsWith = (whole: string[], tail: string[]) => whole.slice(-tail.length).join() === tail.join()

function fitOf(typed: string, name: string): Fit | undefined {
  if (typed === name) return 'exact'
  // Dashes and case tell options apart: `-s`, `-S` and `s` are three things.
  if (typed.startsWith('-')) return name.startsWith(typed) && typed.length > 2 ? 'start' : fitOfLongOption(typed, name)
  if (isSymbol(typed) && /^[-%]/.test(name) && name[0] !== typed[0]) return undefined
  const [wanted, own] = [segmentsOf(typed), segmentsOf(name)]
  if (wanted.at(-1) !== own.at(-1))
    return endsWith(['', ...own.slice(0, -1)], wanted.slice(0, -1)) || wanted.length === 1 ? 'start' : undefined
  if (wanted.length === own.length) {
    const differing = wanted.filter((segment, index) => segment !== own[index]).length
    if (differing === 0) return 'loose'
    // A step in the middle may be a placeholder, as `pid` is in /proc/pid/maps.
    return differing === 1 && own.length > 2 && wanted[0] === own[0] ? 'pattern' : undefined
  }
  if (endsWith(own, wanted)) return 'tail'
  return endsWith(wanted, own) ? 'leaf' : undefined
}

function fitOfLongOption(typed: string, name: string): Fit | undefined {
  return name.startsWith('-') && typed.length > 3 && termKey(typed) === termKey(name) ? 'loose' : undefined
}

async function termsFitting(typed: string, index: SearchIndex): Promise<{ fit: Fit; record: TermRecord }[]> {
  return (await index.terms(termKey(typed))).flatMap((record) => {
    const fit = record[1].length > 0 && fitOf(typed, record[0])
    return fit ? [{ fit, record }] : []
  })
}

function hitsOf([term, entries]: TermRecord, score: number, index: SearchIndex): TermHit[] {
  return entries.map(([passage, weight, id = term], position) => ({
    page: index.pageOf(passage),
    // Weights are rounded, and the order of the entries is not.
    score: score + WEIGHT_SHARE * weight - position / 1000,
    passage,
    id,
    term,
    needsPage: weight === 0,
  }))
}

/** An everyday word is seldom meant as the constant or option that happens to be spelled like it. */
function termScore(fit: Fit, typed: string, name: string, isEveryday: boolean): number {
  if (fit === 'start')
    return (
      (isSymbol(typed) && !typed.includes(' ') ? SCORES.startOfTerm : SCORES.weak) -
      Math.min(name.length - typed.length, 20) / 2
    )
  if (fit === 'leaf') return /_|.[A-Z]|.\/./.test(name) ? SCORES.looseTerm : SCORES.weak
  const cost = { exact: 0, loose: 1, tail: 2, pattern: 3 }[fit]
  if (isSymbol(typed)) return fit === 'exact' ? SCORES.term : SCORES.looseTerm + 8 - cost * 2
  if (/^(?:struct|union|enum) /.test(name)) return SCORES.term
  if (fit === 'exact' && /^[A-Z][a-z]+$/.test(name)) return SCORES.looseTerm
  if (isEveryday) return SCORES.plainTerm - cost * 3
  if (typed.includes(' '))
    return (isSymbol(name) || !name.includes(' ') ? SCORES.startOfName : SCORES.startOfTerm - 2) - cost
  return SCORES.looseTerm - cost
}

/** The entries for the term that the whole query spells. */
export async function entriesFor({ words, section }: Query, index: SearchIndex): Promise<Hit[]> {
  if (words.length > MAX_TERM_WORDS) return []
  const typed = bare(words.join(' '))
  const stem = stemOf(typed)
  const isEveryday = index.pages.filter(({ stems }) => stems.description.has(stem)).length >= EVERYDAY
  // `socket options` is that heading of socket(7), before it is the page.
  const inNamedPage = (hit: TermHit) =>
    words.includes(hit.page.name) ? { ...hit, score: hit.score + NAMED_PAGE_GAIN } : hit
  return (await termsFitting(typed, index))
    .flatMap(({ fit, record }) => {
      const hits = hitsOf(record, termScore(fit, typed, record[0], isEveryday), index)
      return words.length > 1 && (fit === 'exact' || fit === 'loose') ? hits.map(inNamedPage) : hits
    })
    .filter(({ page, needsPage }) => !needsPage && page.section.startsWith(section))
}

/** The entries of the term that is spelled just so. */
async function entriesNamed(name: string, score: number, index: SearchIndex): Promise<TermHit[]> {
  return (await termsFitting(name, index)).flatMap(({ fit, record }) =>
    fit === 'exact' ? hitsOf(record, score, index) : [],
  )
}

/** For a message as a program prints it, `cat: x: Broken pipe`: the entries of the constant that it stands for. */
export async function entriesForMessage({ words }: Query, index: SearchIndex): Promise<Hit[]> {
  const message = words.slice(words.findLastIndex((word) => word.endsWith(':')) + 1)
  if (message.length < 2) return []
  const typed = segmentsOf(message.join(' ')).join()
  const records = await index.terms(termKey(message.join(' ')))
  const names = records.flatMap(([gloss, , name]) => (name && segmentsOf(gloss).join() === typed ? [name] : []))
  const score = message.length > 2 ? SCORES.term : SCORES.likely
  const hits = await Promise.all(names.map((name) => entriesNamed(name, score, index)))
  return hits.flat().filter(({ needsPage }) => !needsPage)
}

function scoreInPage(fit: Fit, typed: string): number {
  if (fit === 'exact') return SCORES.entryOfPage
  if (fit === 'start') return isSymbol(typed) ? SCORES.likely + 6 : SCORES.plainTerm
  if (fit === 'leaf') return SCORES.weak
  return isSymbol(typed) ? SCORES.term : SCORES.looseTerm
}

const wellNamed = (name: Query, index: SearchIndex) =>
  pagesNamed(name, index).filter(({ score }) => score > SCORES.looseTerm)

async function entriesOfPage(name: Query, rest: string[], index: SearchIndex): Promise<Hit[]> {
  const named = new Map(wellNamed(name, index).map((hit) => [hit.page, hit]))
  if (named.size === 0) return []
  // Of a whole command line, the last option is looked for. In `git add -p`, it is the subcommand's.
  const option = rest.findLast((word) => word.startsWith('-'))
  const subcommand = rest.find((word) => !word.startsWith('-'))
  if (option && subcommand && wellNamed({ ...name, words: [...name.words, subcommand] }, index).length > 0) return []
  const typed = bare(option ?? rest.join(' '))
  const inPages = (await termsFitting(typed, index)).flatMap(({ fit, record }) =>
    hitsOf(record, scoreInPage(fit, typed), index).flatMap((hit) => {
      const page = named.get(hit.page)
      return page ? [{ ...hit, as: page.as, score: hit.score + (page.score - SCORES.name) / 4 }] : []
    }),
  )
  const isFamily = index.families.has(name.words.join().toLowerCase())
  const itself = (isFamily ? [] : [...named.values()]).map((hit) => ({ ...hit, score: hit.score - PAGE_COST }))
  if (!isFamily && !rest.every(isSymbol)) return rest.every(namesAKind) ? [...inPages, ...itself] : inPages
  // `git core.editor` and `setsockopt TCP_NODELAY` name a page that leaves the term to another.
  const elsewhere = isFamily || !/^[-%]/.test(typed) ? await entriesFor({ words: rest, section: '' }, index) : []
  const inText =
    isFamily || inPages.length > 0 ? [] : await pagesWithWords({ words: rest, section: '' }, index, [...named.keys()])
  const pages = itself.map((hit) => ({
    ...hit,
    passage: typed.length > 2 ? inText.find(({ page }) => page === hit.page)?.passage : undefined,
  }))
  return [
    ...inPages,
    ...elsewhere.map((hit) => ({
      ...hit,
      score: hit.score - (isFamily ? ELSEWHERE_COST.family : ELSEWHERE_COST.page),
    })),
    ...pages,
  ]
}

/** For `set -e`, where `set` is no page but an entry: the option that follows it most closely. */
async function optionsOfEntries(words: string[], index: SearchIndex): Promise<Hit[]> {
  const [command = '', option = ''] = words.slice(-2)
  if (!option.startsWith('-')) return []
  const exact = (typed: string) => entriesNamed(typed, SCORES.likely, index)
  const [commands, options] = await Promise.all([exact(command), exact(bare(option))])
  options.sort((a, b) => a.passage - b.passage)
  return commands.flatMap(({ page, passage, score }) => {
    const next = options.find((hit) => hit.page === page && hit.passage > passage && hit.passage <= passage + REACH)
    return next ? { ...next, score } : []
  })
}

/** For a page and one of its entries, in either order: `shmget EINVAL`, `--amend git commit`. */
export async function entriesOfPages({ words, section }: Query, index: SearchIndex): Promise<Hit[]> {
  const splits = words.slice(1).flatMap((_, before) => {
    const [head, tail] = [words.slice(0, before + 1), words.slice(before + 1)]
    return [entriesOfPage({ words: head, section }, tail, index), entriesOfPage({ words: tail, section }, head, index)]
  })
  return (await Promise.all([...splits, optionsOfEntries(words, index)])).flat()
}
