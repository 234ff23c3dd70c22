import { plainText } from './inline.js'
import type { Block } from './types.js'

/** The heading of the section that names a page, in the languages that manuals come in. */
const NAME_HEADING =
  /^(?:name|nom|nome|nombre|nume|naam|namn|navn|nimi|nazwa|název|jméno|meno|név|ime|isim|i̇sim|ad|nama|tên|bezeichnung|όνομα|имя|име|назва|название|наименование|назив|名前|名称|名稱|名字|이름)$/

const LONGEST_ENTRY = 10_000

function linesOf(block: Block): string[] {
  if (block.type === 'paragraph' || block.type === 'preformatted') return plainText(block.children).split('\n')
  return block.type === 'indent' ? block.children.flatMap(linesOf) : []
}

/** The names and the description that a page's NAME section gives, as in `a, b - does this`. */
export function describe(children: readonly Block[]): { names: string[]; description: string } {
  const sections = children.filter((block) => block.type === 'section')
  const named = sections.find(({ heading }) => NAME_HEADING.test(plainText(heading).trim().toLowerCase()))
  const names = new Set<string>()
  let description = ''
  let waiting = ''
  for (const line of (named ?? sections[0])?.children.flatMap(linesOf) ?? []) {
    const entry = `${waiting} ${line.slice(0, LONGEST_ENTRY)}`.replace(/\s+/g, ' ').trim()
    const dash = / (?:--?|[–—−‐])(?: |$)|[–—]/.exec(entry) ?? (named && /[-:] | -/.exec(entry))
    waiting = dash || !entry.endsWith(',') ? '' : entry.slice(-LONGEST_ENTRY)
    const listed = (dash ? entry.slice(0, dash.index) : entry).split(/ ?[,、，] ?/).filter(Boolean)
    if (!dash && (!named || description)) continue
    // Under another heading, only a list of single words before a dash shows that this is the entry.
    if (!named && listed.some((name) => name.includes(' '))) break
    for (const name of listed) if (dash || !name.includes(' ')) names.add(name)
    if (dash) description ||= entry.slice(dash.index + dash[0].length).trim()
  }
  return { names: [...names], description }
}
