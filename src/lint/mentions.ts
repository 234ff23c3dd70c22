import type { Mention, Prose } from './page.js'

const SECTION = /[ \u00a0]?\(([1-9](?:[a-z][a-z0-9]{0,9})?|0p|n)\)/g
const NAME_CHARACTER = /[\w.:+@-]/
const LONGEST_NAME = 128

/** Everything shaped like `open(2)`. With a space before the parenthesis, only a name in a font of its own counts. */
export function findMentions(prose: Prose): Mention[] {
  const { text } = prose
  const found: Mention[] = []
  for (const match of text.matchAll(SECTION)) {
    const end = match.index
    const font = prose.fontAt(end - 1)
    const styled = font.bold || font.italic || font.code
    let from = end
    while (from > 0 && end - from < LONGEST_NAME && NAME_CHARACTER.test(text.charAt(from - 1))) from--
    // Plain text that touches a styled name, as "non-" may, is no part of it.
    while (from < end && (!/\w/.test(text.charAt(from)) || (styled && prose.fontAt(from) !== font))) from++
    const name = text.slice(from, end)
    if (!/[A-Za-z]/.test(name) || /[.:]$/.test(name)) continue
    const to = end + match[0].length
    if (text[end] !== '(' && (!styled || prose.lineAt(from) !== prose.lineAt(to - 1))) continue
    found.push({ ...prose.span(from, to), name, section: match[1] ?? '', from, to })
  }
  return found
}
