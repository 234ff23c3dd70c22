/** Tells proper nouns from ordinary words, by a list and by how the page itself writes them. */

import type { Page } from '../../src/lint/rule.js'
import { matchesIn } from './matches.js'
import { oncePer } from './once.js'

const PROPER_NOUNS = new Set(
  `Alpha Android Apache Apple Arabic Armenian Berkeley Bessel Blackfin Bluetooth Boolean Bourne Carlo Cartesian Chinese
  Cyrillic Darwin Debian Docker Emacs English Epoch Ethernet Euclidean European Fedora Fortran Fourier French Gaussian
  German Git Google Greek Gregorian Hebrew Intel Internet Itanium Japanese Java Kerberos Korean Kubernetes Latin Linux
  Lisp Lua Mac Markdown Microchip Microsoft Monte Motorola Oracle Pascal Perl Python Ruby Russian Rust Solaris Spanish
  Sun Tcl Tk Ubuntu Ukrainian Unicode Unix Vim Wayland Windows Xen`.split(/\s+/),
)

function wordsMatching(pattern: RegExp) {
  return oncePer(({ prose }: Page) => {
    const words = new Set<string>()
    for (const { 0: word, index } of matchesIn(prose.text, pattern)) {
      if (!words.has(word) && prose.kindAt(index) === 'text') words.add(word)
    }
    return words
  })
}

/** The words of the running text, as written. Those in capitals are few, and most often asked about. */
const wordsIn = wordsMatching(/\w+/g)
const wordsInCapitals = wordsMatching(/[A-Z](?<!\w.)[A-Z]*\b/g)

/** Words with a capital that follow a lowercase word. */
const capitalizedInSentences = oncePer(({ prose }: Page) => {
  const words = new Set<string>()
  for (const { 0: word, index } of matchesIn(prose.text, /[A-Z](?<=[a-z,] .)\w*/g)) {
    // In mdoc, the description follows the name without a dash.
    if (!words.has(word) && prose.kindAt(index) === 'text' && prose.lineAt(index).name !== 'Nd') words.add(word)
  }
  return words
})

/** Whether the page's running text has this word, in just this case. */
export function usesWord(page: Page, word: string): boolean {
  return (/^[A-Z]+$/.test(word) ? wordsInCapitals : wordsIn)(page).has(word)
}

export function isProperNoun(page: Page, word: string): boolean {
  if (PROPER_NOUNS.has(word) || Object.hasOwn(page.vocabulary.terms, word)) return true
  return capitalizedInSentences(page).has(word)
}
