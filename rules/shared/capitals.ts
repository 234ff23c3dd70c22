/** Tells proper nouns from ordinary words, by a list and by how the page itself writes them. */
import type { Page } from '../../src/lint/rule.js'
import { oncePer } from './once.js'

const PROPER_NOUNS = new Set(
  `Alpha Android Apache Apple Arabic Armenian Berkeley Bessel Blackfin Bluetooth Boolean Bourne Carlo Cartesian Chinese
  Cyrillic Darwin Debian Docker Emacs English Epoch Ethernet Euclidean European Fedora Fortran Fourier French Gaussian
  German Git Google Greek Gregorian Hebrew Intel Internet Itanium Japanese Java Kerberos Korean Kubernetes Latin Linux
  Lisp Lua Mac Markdown Microchip Microsoft Monte Motorola Oracle Pascal Perl Python Ruby Russian Rust Solaris Spanish
  Sun Tcl Tk Ubuntu Ukrainian Unicode Unix Vim Wayland Windows Xen`.split(/\s+/),
)

interface Usage {
  /** Every word, as written. */
  words: Set<string>
  /** Words with a capital that follow a lowercase word. */
  capitalizedInSentence: Set<string>
}

const usageIn = oncePer((page: Page) => {
  const { prose } = page
  const usage: Usage = { words: new Set(), capitalizedInSentence: new Set() }
  for (const { 0: word, index } of prose.text.matchAll(/\w+/g)) {
    const capitalized = word.charAt(0) <= 'Z'
    if (!capitalized && usage.words.has(word)) continue
    if (prose.kindAt(index) !== 'text') continue
    usage.words.add(word)
    if (capitalized && /^[a-z,] $/.test(prose.text.slice(Math.max(0, index - 2), index))) {
      // In mdoc, the description follows the name without a dash.
      if (prose.lineAt(index).name !== 'Nd') usage.capitalizedInSentence.add(word)
    }
  }
  return usage
})

/** Whether the page's running text has this word, in just this case. */
export function usesWord(page: Page, word: string): boolean {
  return usageIn(page).words.has(word)
}

export function isProperNoun(page: Page, word: string): boolean {
  if (PROPER_NOUNS.has(word) || Object.hasOwn(page.vocabulary.terms, word)) return true
  return usageIn(page).capitalizedInSentence.has(word)
}
