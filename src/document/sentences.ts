/** Finds where one sentence ends and the next begins. */

/** The spaces between two sentences. `mark` is the index of the period or other mark that ends the first. */
export interface SentenceGap {
  mark: number
  from: number
  to: number
}

const words = (list: string) => new Set(list.split(' '))

/** These lead into what follows, so they end no sentence. */
const LEADING = words('e.g i.e eg ie cf vs viz resp a.k.a w.r.t approx incl esp ca dr mr mrs ms prof st z.b d.h bzw')
/** These may end a sentence too; it takes two spaces or a common opening word to show that one did. */
const TRAILING = words(
  'etc al inc ltd co corp jr sr univ dept proc comput surv trans conf ed eds rev vol vols pp p fig ch chap sect std ' +
    'jan feb mar apr jun jul aug sep sept oct nov dec misc ext',
)
/** These are abbreviations only before a number. */
const NUMBERING = words('no nos nr sec min max ver version ref')
const OPENERS = words(
  'A All An And As At But By Each For However If In It Its Note On Only Otherwise See Since So Some Such That The ' +
    'Then There These They This Those Thus To Use When While With You',
)

const CANDIDATE = /[.?!]["')\]”’]{0,4} /g
const LONGEST_WORD = 40

/**
 * The gaps in `text`, where a newline parts paragraphs. `isLiteral` says whether a character is set off as a name or
 * as code, which may start a sentence in lowercase.
 */
export function sentenceGaps(
  text: string,
  abbreviations: readonly string[] = [],
  isLiteral: (index: number) => boolean = () => false,
): SentenceGap[] {
  return possibleGaps(text).filter(endsSentence(text, abbreviations, isLiteral))
}

/** Every run of spaces after a mark that can end a sentence, if the index of its first space is `wanted`. */
export function possibleGaps(text: string, wanted = (_: number) => true): SentenceGap[] {
  const gaps: SentenceGap[] = []
  CANDIDATE.lastIndex = 0
  while (CANDIDATE.test(text)) {
    const from = CANDIDATE.lastIndex - 1
    if (!wanted(from)) continue
    let mark = from - 1
    while (!'.?!'.includes(text.charAt(mark))) mark--
    let to = from
    while (text[to] === ' ') to++
    if (text.charAt(to).trim() !== '') gaps.push({ mark, from, to })
  }
  return gaps
}

/** The test that tells the gaps between sentences from the other possible ones. */
export function endsSentence(
  text: string,
  abbreviations: readonly string[],
  isLiteral: (index: number) => boolean,
): (gap: SentenceGap) => boolean {
  const own = new Set(abbreviations.map((word) => word.toLowerCase().replace(/\.$/, '')))
  return ({ mark, from, to }) => {
    const before = text.slice(Math.max(0, mark - LONGEST_WORD), mark)
    const token = before.slice(before.search(/\S*$/))
    const word = token.replace(/^["'`([“‘]+/, '')
    const lower = word.toLowerCase()
    const after = text.slice(to, to + LONGEST_WORD)
    const next = /^["'`([“‘]*(\S*)/.exec(after)?.[1] ?? ''
    const wide = to - from > 1
    const closed = from > mark + 1
    const capital = isCapital(next.charAt(0))
    const opens = OPENERS.has(/^[A-Za-z]+(?![A-Za-z.\xc0-\u1fff])/.exec(next)?.[0] ?? '')

    // A short label such as "(XSI)" is no sentence.
    if (/^\([A-Z\d]+\)(?!\S)/.test(after)) return false
    if (word === '' && token !== '') return false
    if (word === '' || word.endsWith('.')) return wide && opens
    if (text[mark] === '.') {
      if (own.has(lower) || LEADING.has(lower)) return false
      if (isListLabel(before, word)) return false
      if (NUMBERING.has(lower) && /^\d/.test(next) && !wide) return false
      if (isInitial(word) && !isLiteral(mark - 1)) return wide ? capital && !isInitial(next.slice(0, -1)) : opens
      if (TRAILING.has(lower)) return (wide && (capital || !closed)) || opens
    }
    if (/^\d+(?:\.\d+)+$/.test(word) && isLiteral(mark) && !wide) return false
    if (/^\d+$/.test(word) && !wide) return opens || (capital && !/^\S+,/.test(next))
    if (capital) return true
    if (closed && text[mark] !== '.') return false
    if (wide) return true
    return !closed && text[mark] === '.' && word.length > 2 && (isLiteral(to) || isName(next))
  }
}

/** By its case, since a pattern with a Unicode property takes a millisecond to compile. */
export const isCapital = (character: string) => character !== character.toLowerCase()

/** `A` for a capital, `a` for a small letter, and anything else as it is. */
const caseOf = (character: string) =>
  isCapital(character) ? 'A' : character !== character.toUpperCase() ? 'a' : character

/** `J`, `D.E` or `U.S`, less the last period. */
function isInitial(word: string): boolean {
  if (word.length > 1 && word[1] !== '.') return false
  return /^(?:[Aa]\.-?)*A$|^(?:[Aa]\.)+[Aa]$/.test(Array.from(word, caseOf).join(''))
}

/** A number or letter that opens a paragraph or follows a colon, as in "1. Boil". */
function isListLabel(before: string, word: string): boolean {
  return /^(?:\d{1,2}|[a-z]|[ivx]+)$/.test(word) && /(?:^|\n|[:;.] +)$/.test(before.slice(0, -word.length))
}

/** A function, file or option, which keeps its lowercase at the start of a sentence. */
function isName(word: string): boolean {
  return /^(?:[-./~$_]+\w|\w+[_(])/.test(word)
}
