import { plainText } from './inline.js'
import type { Block, Section } from './types.js'

/** The heading of the section that names a page, in the languages that manuals come in. */
const NAME_HEADING =
  /^(?:name|nom|nome|nombre|nume|naam|namn|navn|nimi|nazwa|název|jméno|meno|név|ime|isim|i̇sim|ad|nama|tên|bezeichnung|όνομα|имя|име|назва|название|наименование|назив|名前|名称|名稱|名字|이름)$/

const LONGEST_ENTRY = 10_000

/** The usual entry: names with a comma and a space between them, a dash, and words with single spaces. */
const USUAL_ENTRY = /^([\w.+]+(?:, [\w.+]+)*) - ([!-~]+(?: [!-~]+)*)$/

function textOf(blocks: readonly Block[]): string {
  const texts: string[] = []
  for (const block of blocks) {
    if (block.type === 'paragraph' || block.type === 'preformatted') texts.push(plainText(block.children))
    else if (block.type === 'indent') texts.push(textOf(block.children))
  }
  return texts.join('\n')
}

const isSection = (block: Block) => block.type === 'section'

function isNameSection(block: Block): block is Section {
  if (block.type !== 'section') return false
  const title = plainText(block.heading)
  return title === 'NAME' || NAME_HEADING.test(title.trim().toLowerCase())
}

/** The names and the description that a page's NAME section gives, as in `a, b - does this`. */
export function describe(children: readonly Block[]): { names: string[]; description: string } {
  const named = children.find(isNameSection)
  const text = textOf((named ?? children.find(isSection))?.children ?? [])
  const usual = text.length < LONGEST_ENTRY && USUAL_ENTRY.exec(text)
  if (usual) {
    const { 1: listed = '', 2: description = '' } = usual
    return { names: listed.includes(',') ? [...new Set(listed.split(', '))] : [listed], description }
  }
  const names = new Set<string>()
  let description = ''
  let waiting = ''
  for (const line of text.split('\n')) {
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
