import type { Mention, Prose } from './types.js'

const SECTION = /\((?:[1-9](?:[a-z][a-z0-9]{0,9})?|0p|n)\)/y
const MAX_NAME_LENGTH = 128
const LETTER = /[A-Za-z]/

const IN_NAME = 1
const OPENS_NAME = 2
const ROLES = Uint8Array.from({ length: 128 }, (_, code) => {
  const character = String.fromCharCode(code)
  return /\w/.test(character) ? OPENS_NAME : /[.:+@-]/.test(character) ? IN_NAME : 0
})

/** A digit or `n`. */
const opensSection = (code: number) => (code >= 48 && code <= 57) || code === 110

/** Where the name that ends at `end` starts; there, if there is none. */
function nameStart(text: string, end: number): number {
  let start = end
  if (end === 0 || text[end - 1] === '.' || text[end - 1] === ':') return end
  for (let at = end - 1; at >= 0 && end - at <= MAX_NAME_LENGTH; at--) {
    const code = text.charCodeAt(at)
    const role = code < 128 ? ROLES[code] : 0
    if (role === 0) break
    if (role === OPENS_NAME) start = at
  }
  return start
}

/** Everything shaped like `open(2)`. With a space before the parenthesis, only a name in a font of its own counts. */
export function findMentions(prose: Prose): Mention[] {
  const { text } = prose
  const found: Mention[] = []
  for (let open = text.indexOf('('); open !== -1; open = text.indexOf('(', open + 1)) {
    if (!opensSection(text.charCodeAt(open + 1))) continue
    SECTION.lastIndex = open
    if (!SECTION.test(text)) continue
    const to = SECTION.lastIndex
    const spaced = text[open - 1] === ' ' || text[open - 1] === '\u00a0'
    const nameEnd = spaced ? open - 1 : open
    let from = nameStart(text, nameEnd)
    const font = prose.fontAt(nameEnd - 1)
    const styled = font.bold || font.italic || font.code
    // Plain text that touches a styled name, as "non-" may, is no part of it.
    while (styled && from < nameEnd && prose.fontAt(from) !== font) from++
    const name = text.slice(from, nameEnd)
    if (!LETTER.test(name) || (spaced && (!styled || prose.lineAt(from) !== prose.lineAt(to - 1)))) continue
    const { start, end } = prose.span(from, to)
    found.push({ start, end, name, section: text.slice(open + 1, to - 1), from, to })
  }
  return found
}
