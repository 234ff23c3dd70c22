/**
 * The files below `search/`, as the build writes them and the browser reads them. Each is a script that hands its
 * data to `manwrightSearch`, since a page opened from disk cannot fetch. Passages are numbered through all pages.
 */

export const RECEIVER = 'manwrightSearch'
export const MANIFEST = 'index'

/** An alias is its name, and then its section if that is not the page's. */
export type PageRecord = [file: string, description: string, passages: number, referrers: number, aliases: string[]]

export interface Manifest {
  /** Changes with the other files, so that a browser does not mix those of two builds. */
  version: string
  /** A page's file is `de/man1/ls.1`, without `.html`. */
  pages: PageRecord[]
  /** The first key of each shard. */
  terms: string[]
  words: string[]
}

/** The id is left out where it is the term's name. An entry of weight 0, such as a section, is found only along with its page. */
export type EntryRecord = [passage: number, weight: number, id?: string]

/**
 * In `terms/N`, in the order of their keys; the entries with the home first. A gloss, such as "Broken pipe", has no
 * entries, and names the constant that it stands for.
 */
export type TermRecord = [name: string, entries: EntryRecord[], standsFor?: string]

/**
 * In `words/N`, in order. Each posting is the step from the passage before, times `IMPACTS`, plus how much the word
 * counts there. A word that is nearly everywhere has none.
 */
export type WordRecord = [stem: string, postings: number[]]

export const IMPACTS = 8

export type PassageRecord = [id: string, title: string, text: string]

export const PASSAGES_IN_FILE = 24

/** The file with a page's passage, which is counted from the page's first. */
export const textFile = (page: string, passage: number): string =>
  `text/${page}-${Math.floor(passage / PASSAGES_IN_FILE)}`
