/** How often a page and its manual use a word. A typo is rare; what is written again and again is meant. */
import type { Page, SourceLine } from '../../src/lint/rule.js'
import { isCode } from './code-text.js'
import { oncePer } from './once.js'
import { isWordCode } from './words.js'

/** A typo may be copied to one more page along with its paragraph. */
const PAGES_THAT_VOUCH = 2

export interface CodeLine {
  line: SourceLine
  text: string
}

/** The no-fill lines, as they read. */
export const codeLines = oncePer((page: Page): readonly CodeLine[] =>
  page.lines.filter(isCode).map((line) => ({ line, text: page.lineText(line) })),
)

/** Where a word stands in a text, not as a part of a longer one. */
export function placesOf(text: string, word: string): number[] {
  const places: number[] = []
  for (let at = text.indexOf(word); at !== -1; at = text.indexOf(word, at + word.length)) {
    if (!isWordCode(text.charCodeAt(at - 1)) && !isWordCode(text.charCodeAt(at + word.length))) places.push(at)
  }
  return places
}

/** On how many other pages of the manual a word stands, counted up to `enough`. This reads them, so ask last. */
export function otherPagesWith({ manual, file }: Page, word: string, enough: number): number {
  const own = `${file?.name}.${file?.section}`
  return Math.min(enough, manual?.pagesWith?.(word, enough + 1).filter((page) => page !== own).length ?? 0)
}

export const isUsualInManual = (page: Page, word: string) =>
  otherPagesWith(page, word, PAGES_THAT_VOUCH) === PAGES_THAT_VOUCH

/** Whether the configuration lists a word as the project's own, in any case. */
export function isProjectWord({ vocabulary }: Page, word: string): boolean {
  const lower = word.toLowerCase()
  return vocabulary.words.some((own) => own.toLowerCase() === lower)
}

/** The names in the prose that have an underscore, such as O_RDONLY and st_mode. */
export const underscoredNames = oncePer(({ prose: { text } }: Page): readonly { name: string; from: number }[] => {
  const names = []
  for (let at = text.indexOf('_'); at !== -1; at = text.indexOf('_', at)) {
    let from = at
    while (isWordCode(text.charCodeAt(from - 1))) from--
    while (isWordCode(text.charCodeAt(at))) at++
    names.push({ name: text.slice(from, at), from })
  }
  return names
})
