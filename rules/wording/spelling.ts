import { defineRule, memoizeWords, type Page, type Prose, type Severity } from '../../src/lint/rule.js'
import { textAfter, textBefore } from '../shared/context.js'
import { matchAt, matchesAt } from '../shared/matches.js'
import { areConfused } from '../shared/spelling-distance.js'
import { TermList } from '../shared/term-list.js'
import { codeLines, isProjectWord, isUsualInManual, placesOf, underscoredNames } from '../shared/usage.js'
import { wordsOf } from '../shared/words.js'
import {
  type Correction,
  commonHashes,
  correctionsOf,
  isCoined,
  isCommonWord,
  isListedWord,
  isPrefixed,
} from './dictionary.js'
import { inCaseOf, isEnglish, isStyled, opensSentence, type Stretch } from './english.js'
import { isAmidEnglish } from './language.js'
import { misspellings } from './lists/misspellings.js'

const MISSPELLINGS = new TermList(misspellings)

/** A word that stands alone or in a compound, and is no part of a contraction. */
const WORD = /(?<![^\s("“—/-])[A-Za-z][a-z]{3,}(?=(?:['’]s)?[.,;:?!)"”]*(?:\s|$)|[-—/]\S)/y
const COMPOUND = /(?<=([^\s("“—]*))[^\s.,;:?!)"”—]*/y

/** From this length on, the shape of a word is proof enough. Shorter ones are as often abbreviations or names. */
const SURE_FROM = { swapped: 6, doubled: 6, undoubled: 6, dropped: 7, added: 8, changed: 8 }
const SOME_USES = 2
const MANY_USES = 5
const NEVER = Infinity
const MAX_USES_OF_TYPO = 2
/** Daemons, file systems and tools are named so: launchd, squashfs, keyctl. */
const NAME_ENDING = /(?:d|fs|ctl|ids?)$/
const ENDINGS = ['', 's', 'ed', 'ing']
/** The first half of a word that was hyphenated by hand. */
const WORD_CUT = /[a-z]- $/

export default defineRule({
  id: 'spelling',
  severity: 'warning',
  recommended: true,
  languages: ['man', 'mdoc', 'markdown'],
  summary: 'Words are spelled right.',
  reason:
    'The rule reports well-known misspellings, and a word that is in no dictionary, is one typo from a common word, ' +
    'and is rare in the manual. A wrong letter that no slip of the finger or the ear explains gets a hint. ' +
    'The rule leaves code, literals, names, quotations, coined words such as "waitable", ' +
    'British spellings and other languages. "words" in the configuration lists the project\'s own.',
  source: 'The typo fixes in the history of the man-pages; the dictionary is from SCOWL',
  examples: [
    {
      bad: 'The pot will recieve the water.',
      reports: { recieve: 'Write "receive", not "recieve"' },
      fixed: 'The pot will receive the water.',
    },
    {
      bad: 'Wait until the temperture falls.',
      reports: { temperture: 'Write "temperature", not "temperture"' },
      fixed: 'Wait until the temperature falls.',
    },
    {
      bad: 'Each valve has a value, and the vslue is the last value set.',
      reports: { vslue: 'Write "value", not "vslue"' },
      fixed: 'Each valve has a value, and the value is the last value set.',
    },
    {
      bad: 'Most people prefere the first of the two entrys in the list.',
      reports: { prefere: 'Write "prefer", not "prefere"', entrys: 'Write "entries", not "entrys"' },
      fixed: 'Most people prefer the first of the two entries in the list.',
    },
    { good: 'It runs as the runas user, and runs no longer than runas_limit allows.' },
    { good: 'The leaves spread in the water, and spread again after each sread of the pot.' },
    { good: 'The umask and the inode of a waitable process are left alone.' },
    { good: 'The colour is recognised, and\n.B temperture\nis the name of the key.' },
    { good: 'Markus Teemann marks the pots, and the marks stay.' },
    { good: 'It prepares each cup, and prepares to preparse the order.' },
    { good: 'It makes reflinks, and the reflinked files share their blocks.' },
    { good: 'The pot keeps the water hot for many hours.\n.P\nAfficher les informations sur les comptes.' },
    { good: 'La commande affiche une liste des processus dans la fenêtre.' },
  ],
  check(page, report) {
    const { prose } = page
    const tell = (word: Stretch, meant: readonly string[], severity?: Severity) => {
      const found = prose.text.slice(word.from, word.to)
      const choices = meant.map((it) => inCaseOf({ found, form: found.toLowerCase() }, it))
      const unsafe = choices.length === 1 ? prose.replace(word.from, word.to, choices[0] as string) : undefined
      report(prose.span(word.from, word.to), `Write "${choices.join('" or "')}", not "${found}"`, { unsafe, severity })
    }
    const known = MISSPELLINGS.findIn(prose)
    for (const hit of known) {
      const isAcronym = hit.found.length < 5 && hit.found !== hit.form
      if (!isAcronym && isOwnWord(page, hit)) tell(hit, [hit.value])
    }
    for (const word of uncommonWords(prose)) {
      const candidates = wordsMeant(page, word)
      if (candidates.length === 0 || known.some(({ from }) => from === word.from)) continue
      const meant = candidates.map((it) => it.meant)
      tell(word, meant, candidates.every(({ farFetched }) => farFetched) ? 'hint' : undefined)
    }
  },
})

function uncommonWords(prose: Prose): Stretch[] {
  const { count, starts, hashes } = wordsOf(prose)
  const common = commonHashes()
  const words: Stretch[] = []
  for (let index = 0; index < count; index++) {
    const from = starts[index] as number
    if (common.has(hashes[index] as number) || isStyled(prose, from) || !matchesAt(prose.text, from, WORD)) continue
    words.push({ from, to: WORD.lastIndex })
  }
  return words
}

/** An e that is not spoken is easily added or lost: prefere, attribut. */
const isSlipOfFinalE = (word: string, meant: string) =>
  word.length >= SURE_FROM.dropped && (word === `${meant}e` || meant === `${word}e`)

/** How many uses of the right word on the page make a typo of this one likely. */
function usesNeeded(word: string, correction: Correction): number {
  const { kind, at, inner } = correction
  const byLength = word.length >= SURE_FROM[kind] ? 0 : SOME_USES
  if (kind === 'undoubled') return byLength
  if (kind === 'swapped' && isPrefixed(word)) return NEVER
  if (kind === 'swapped') return at > 0 || word.length > SURE_FROM.swapped ? byLength : NEVER
  if (kind === 'doubled') return at > 1 && word.length > 4 && !/[^de](?:dd|ee)$/.test(word) ? byLength : NEVER
  if (isSlipOfFinalE(word, correction.meant)) return 0
  // At an end, another letter makes a name far more often than a typo: ptrace, printf.
  if (!inner || isCoined(word) || isCommonWord(word.replace(NAME_ENDING, ''))) return NEVER
  // So does one letter before a short word: sread, pwrite.
  if (byLength > 0 && at === 1 && isCommonWord(word.slice(1))) return NEVER
  if (word.length > 4) return byLength
  return kind === 'dropped' ? MANY_USES : NEVER
}

interface Candidate extends Correction {
  uses: number
  /** One letter stands for another that is neither next to it on a keyboard nor like it in sound. */
  farFetched: boolean
}

/** A y that was kept before an ending: entrys, modifyable. */
function withYChanged(word: string): Candidate | undefined {
  const meant = word
    .replace(/(?<=[a-z]{2}[^aeiou])y(?=s$)/, 'ie')
    .replace(/(?<=[a-z]{2}[^aeiou])y(?=e[ds]$|able$)/, 'i')
  if (meant === word || isListedWord(word) || !isCommonWord(meant)) return undefined
  return { meant, kind: 'changed', at: word.lastIndexOf('y'), inner: true, uses: 0, farFetched: false }
}

const likelyCorrections = memoizeWords((word: string): readonly Candidate[] => {
  const inflected = withYChanged(word)
  if (inflected) return [inflected]
  return correctionsOf(word)
    .map((correction) => {
      const { kind, at, meant } = correction
      const farFetched = kind === 'changed' && !areConfused(word.charAt(at), meant.charAt(at))
      return { ...correction, uses: usesNeeded(word, correction), farFetched }
    })
    .filter(({ uses }) => uses !== NEVER)
})

/** The right letters in the wrong order or number leave little doubt. After any other slip, the author must choose. */
function likelyByShape(candidates: readonly Candidate[]): readonly Candidate[] {
  const sure = candidates.filter(({ uses }) => uses === 0)
  const plain = sure.filter(({ kind }) => kind === 'swapped' || kind === 'doubled' || kind === 'undoubled')
  return plain.length > 0 || sure.length === 0 ? plain : candidates
}

/** The words that this one is a typo of, if it is one. */
function wordsMeant(page: Page, word: Stretch): readonly Candidate[] {
  const { prose } = page
  const found = prose.text.slice(word.from, word.to)
  const lower = found.toLowerCase()
  const corrections = likelyCorrections(lower)
  if (corrections.length === 0) return []

  // In mid-sentence, a capital marks a name, and only another name can be meant.
  const mayBeName = found !== lower && (!opensSentence(prose, word.from) || prose.kindAt(word.from) === 'tag')
  const used = corrections.filter(({ meant, uses }) => {
    const form = mayBeName ? inCaseOf({ found, form: lower }, meant) : meant
    return placesOf(prose.text, form).length >= Math.max(uses, SOME_USES)
  })
  const likely = used.length > 0 || mayBeName ? used : likelyByShape(corrections)
  if (likely.length === 0 || !isOwnWord(page, word) || mayBeTerm(prose, word) || !isRare(page, found)) return []
  return likely
}

/** A part of a person's name, a word that is a cell or a line's label by itself, or one that the page also inflects. */
function mayBeTerm(prose: Prose, { from, to }: Stretch): boolean {
  const found = prose.text.slice(from, to)
  const [before, after] = [textBefore(prose, from, 30), textAfter(prose, to, 30)]
  if (prose.kindAt(from) !== 'heading') {
    if (/^[A-Z]/.test(found) && (/\w [A-Z][a-z]+ $/.test(before) || /^ [A-Z][a-z]/.test(after))) return true
    if (before === '' && /^(?:\t| ?$)/.test(after)) return true
  }
  const stem = found.replace(/(?:s|ed|ing)$/, '')
  const isOtherForm = (form: string) => form !== found && !isListedWord(form.toLowerCase())
  return ENDINGS.some((ending) => isOtherForm(stem + ending) && placesOf(prose.text, stem + ending).length > 0)
}

function isOwnWord(page: Page, word: Stretch): boolean {
  const { prose } = page
  const { text } = prose
  if (!isEnglish(prose, word) || prose.lineAt(word.from).state.section === 'SYNOPSIS') return false
  if (WORD_CUT.test(textBefore(prose, word.from, 3))) return false
  // A compound with another odd part is a name.
  const [rest = '', head = ''] = matchAt(text, word.from, COMPOUND) ?? []
  const odd = (head + rest).split(/[-/]|['’]s$/).filter((part) => part !== '' && !isCommonWord(part.toLowerCase()))
  return odd.length === 1 && !isProjectWord(page, text.slice(word.from, word.to)) && isAmidEnglish(prose, word)
}

/** A word that is also a literal, a tag, code or a part of an identifier, or that names a page, is a name. */
function isRare(page: Page, word: string): boolean {
  const { prose, manual } = page
  const lower = word.toLowerCase()
  const places = [...new Set([word, lower, word.toUpperCase()])].flatMap((form) => placesOf(prose.text, form))
  if (places.length > MAX_USES_OF_TYPO) return false
  if (places.some((at) => isStyled(prose, at) || prose.kindAt(at) === 'tag')) return false
  if (underscoredNames(page).some(({ name }) => name.toLowerCase().split('_').includes(lower))) return false
  const inComments = places.filter((at) => prose.kindAt(at) === 'comment').length
  if (codeLines(page).filter(({ text }) => text.includes(lower)).length > inComments) return false
  if (page.document.names.includes(lower) || manual?.sectionsOf(lower).length) return false
  return !isUsualInManual(page, word)
}
