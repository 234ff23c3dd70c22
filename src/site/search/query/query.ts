/** What was typed, and what a way of searching makes of it. */
import { FILLERS, namesAKind } from './english.js'
import type { Name, Page } from './search-index.js'

export interface Query {
  words: string[]
  /** Empty for any. */
  section: string
}

export interface Hit {
  page: Page
  score: number
  /** The name by which the page was found. */
  as?: Name
  /** Absent for the page as a whole. */
  passage?: number
  /** The anchor, where it is known without the passage's text. */
  id?: string
  /** The term whose entry this is. */
  term?: string
}

/** What each kind of match scores. Fame, an entry's weight and the like add a few points. */
export const SCORES = {
  name: 100,
  entryOfPage: 96,
  term: 92,
  nameInOtherCase: 87,
  nameInWords: 86,
  looseTerm: 80,
  likely: 72,
  startOfName: 58,
  startOfTerm: 54,
  plainTerm: 44,
  insideName: 36,
  weak: 20,
}

const MAX_WORDS = 12
const isSection = (word = '') => /^\d[a-z]{0,7}$/i.test(word)

/** Whether a word is written as programs write theirs, and not as prose. */
export const isSymbol = (word: string): boolean => /^[-$%.]|[_/=]|\w\.\w|.[A-Z]/.test(word)

/** `man` may come first or last. */
function withoutMan(words: string[]): string[] {
  const position = [0, words.length - 1].find((each) => words[each]?.toLowerCase() === 'man')
  return position === undefined || words.length === 1 ? words : words.toSpliced(position, 1)
}

/** Of `what is the O_CLOEXEC flag`, the name alone. Undefined if there is no such name, or nothing to leave out. */
export function withoutKinds({ words, section }: Query): Query | undefined {
  const rest = words.filter((word) => !namesAKind(word) && !FILLERS.has(word.toLowerCase()))
  const hasName = rest.some((word) => isSymbol(word) || /\w-\w/.test(word))
  return hasName && rest.length < words.length ? { words: rest, section } : undefined
}

/** The ways to take `open`, `open()`, `open(2)`, `open.2`, `open 2` and `man 2 open`, each perhaps with more words. */
export function readingsOf(text: string): Query[] {
  const typed = text
    .replace(/\(\)|["“”`]|(?<=\w)[?,;](?=\s|$)/g, '')
    .replace(/ \((?=\d)/, '(')
    .trim()
    .split(/\s+/)
  const all = typed.filter(Boolean).slice(0, MAX_WORDS)
  const words = withoutMan(all)
  const readings: Query[] = [{ words, section: '' }]
  for (const [position, word] of words.entries()) {
    const [, name, section = ''] = /^(.+)[(.](\d[a-z]*|n)\)?$/i.exec(word) ?? /^(.+)\(()$/.exec(word) ?? []
    if (name) readings.push({ words: words.with(position, name), section })
    else if (words.length > 1 && isSection(word)) readings.push({ words: words.toSpliced(position, 1), section: word })
  }
  // `man page` and `man.conf` are also names, and `man 7 man` is one.
  return words === all ? readings : [...readings, { words: all, section: '' }]
}
