import type { Mention, Prose } from './page.js'

const SECTION = /\((?:[1-9](?:[a-z][a-z0-9]{0,9})?|0p|n)\)/g
/** Matches backward from the end of a name. */
const NAME = /(?<=(\w[\w.:+@-]{0,127}))(?<![.:])/y
const LETTER = /[A-Za-z]/

/** Everything shaped like `open(2)`. With a space before the parenthesis, only a name in a font of its own counts. */
export function findMentions(prose: Prose): Mention[] {
  const { text } = prose
  const found: Mention[] = []
  SECTION.lastIndex = 0
  while (SECTION.test(text)) {
    const to = SECTION.lastIndex
    let open = to - 3
    while (text[open] !== '(') open--
    const spaced = text[open - 1] === ' ' || text[open - 1] === '\u00a0'
    const nameEnd = spaced ? open - 1 : open
    NAME.lastIndex = nameEnd
    let from = nameEnd - (NAME.exec(text)?.[1]?.length ?? 0)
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
