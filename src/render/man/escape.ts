/** Characters as roff source, spelled as the Linux man-pages spell them. */

const SPELLINGS: Readonly<Record<string, string>> = {
  '\\': '\\[rs]',
  '~': '\\[ti]',
  '^': '\\[ha]',
  '`': '\\[ga]',
  '\t': ' ',
  '\u00a0': '\\~',
  '\u00ad': '\\%',
  '\u200b': '\\:',
  '‐': '\\[hy]',
  '–': '\\[en]',
  '—': '\\[em]',
  '−': '\\[mi]',
  '‘': '\\[oq]',
  '’': '\\[cq]',
  '“': '\\[lq]',
  '”': '\\[rq]',
  '«': '\\[Fo]',
  '»': '\\[Fc]',
  '⟨': '\\[la]',
  '⟩': '\\[ra]',
  '•': '\\[bu]',
  '†': '\\[dg]',
  '§': '\\[sc]',
  '©': '\\[co]',
  '®': '\\[rg]',
  '™': '\\[tm]',
  '°': '\\[de]',
  '±': '\\[+-]',
  '×': '\\[mu]',
  '≤': '\\[<=]',
  '≥': '\\[>=]',
  '≠': '\\[!=]',
  '←': '\\[<-]',
  '→': '\\[->]',
}

/** `literal` text is to be typed or copied, so its hyphens and quotes must stay ASCII on every device. */
export function escapeText(text: string, literal: boolean): string {
  return text.replace(/[^ -&(-,.-[\]_a-}]/gu, (character) => {
    if (character === '-') return literal ? '\\-' : character
    if (character === "'") return literal ? '\\[aq]' : character
    return SPELLINGS[character] ?? unicodeEscape(character)
  })
}

/** Plain groff reads Latin-1, so anything else is named by its code point. */
function unicodeEscape(character: string): string {
  const shown = /[\p{Cc}\p{Cs}]/u.test(character) ? 0xfffd : (character.codePointAt(0) ?? 0)
  return `\\[u${shown.toString(16).toUpperCase().padStart(4, '0')}]`
}

/** Whether a word in the ordinary font is an option, a path, a number or the like, rather than English. */
export function looksLiteral(word: string): boolean {
  return /(?<![\p{L}\p{N})\]%+]["'’”]?)-|--|[=_@$<>{}|\\]|(?<![\p{L}\p{N}])[/']|\/[^/]*\/|\.[a-z]{2}|\(\d/u.test(word)
}

/** Keeps a line of text from being read as a call, or as the end of a table's cell. */
export function protectLine(line: string): string {
  return /^(?:[.']|T\})/.test(line) ? `\\&${line}` : line
}

export function argument(source: string): string {
  const text = source.replaceAll('"', '\\[dq]')
  return text === '' || text.includes(' ') ? `"${text}"` : text
}

/** A macro that joins its arguments needs no quotes, unless spaces would be lost. */
export function phrase(source: string): string {
  return /^ | $| {2}|^$/.test(source) ? argument(source) : source.replaceAll('"', '\\[dq]')
}
