/** The edits that a stamp makes in a page's source. */
import type { Edit } from '../../lint/page/types.js'
import type { Parsed } from '../../roff/parsed.js'
import type { SourceLine, Span } from '../../roff/source.js'

/** A page's own text, and the page that is built from it. They differ for a converted page. */
export interface Stamped {
  text: string
  built: Parsed
  /** Whether `built` is roff, and is the text itself. */
  isRoff: boolean
}

const TITLE_MACROS = ['TH', 'Dd', 'Dt', 'Os']
const HEADING = 'COLOPHON'

const runs = ({ role }: SourceLine) => role !== 'definition' && role !== 'skipped'

const titleLines = ({ built, isRoff }: Stamped) =>
  isRoff ? built.tree.children.filter((line) => TITLE_MACROS.includes(line.name) && runs(line)) : []

/** Where the title takes a text from a string, a condition or another language: its first place outside a comment. */
function firstPlace({ text }: Stamped, wanted: string): Span | undefined {
  let offset = 0
  for (const line of text.split('\n')) {
    const at = line.replace(/\\["#].*|^\s*<!--.*/, '').indexOf(wanted)
    if (at >= 0) return { start: offset + at, end: offset + at + wanted.length }
    offset += line.length + 1
  }
  return undefined
}

export const filledIn = (text: string, values: ReadonlyMap<string, string>) =>
  text.replace(/\(\w+\)/g, (placeholder) => values.get(placeholder) ?? placeholder)

/** Puts values for placeholders in the title. One in the page's text is a mention, and stays. */
export function placeholderEdits(page: Stamped, values: ReadonlyMap<string, string>): Edit[] {
  const edits: Edit[] = []
  const left = new Set(values.keys())
  for (const { name, args } of titleLines(page)) {
    for (const { start, end, quoted } of args) {
      const written = page.text.slice(start, end)
      const text = filledIn(written, values)
      for (const placeholder of left) if (written.includes(placeholder)) left.delete(placeholder)
      // mdoc joins its arguments, but each of .TH has its own meaning.
      const needsQuotes = name === 'TH' && !quoted && /(?<!\\) /.test(text)
      if (text !== written) edits.push({ start, end, text: needsQuotes ? `"${text}"` : text })
    }
  }
  for (const placeholder of left) {
    const place = hasInTitle(page, placeholder) && firstPlace(page, placeholder)
    if (place) edits.push({ ...place, text: values.get(placeholder) ?? '' })
  }
  return edits
}

export const hasInTitle = ({ built }: Stamped, placeholder: string) =>
  Object.values(built.document.title).some((part) => part.includes(placeholder))

/** Where the source gives the page's date, without any quotes. */
export function dateSpan(page: Stamped): Span | undefined {
  const line = titleLines(page).find(({ name }) => name === 'TH' || name === 'Dd')
  const args = line?.name === 'TH' ? line.args.slice(2, 3) : (line?.args ?? [])
  const [first, last] = [args[0], args.at(-1)]
  if (first && last && !first.text.includes('\\*')) {
    return { start: first.start + Number(first.quoted), end: last.end - Number(last.quoted && !last.unclosed) }
  }
  const { date } = page.built.document.title
  return date ? firstPlace(page, date) : undefined
}

interface Heading extends Span {
  title: string
}

function sectionsIn({ language, tree, mdast, text }: Parsed): { headings: Heading[]; opening: string } {
  if (language === 'markdown') {
    const all = (mdast?.children ?? []).flatMap((node) => {
      const [start = 0, end = 0] = [node.position?.start.offset, node.position?.end.offset]
      const title = text.slice(start, end).replace(/^#+|[#=-]+\s*$/g, '')
      return node.type === 'heading' ? { start, end, title: title.trim(), depth: node.depth } : []
    })
    // The first heading may be the page's title.
    const named = all.filter(({ title }, index) => index > 0 || !/\(\d\w*\)|\(n\)| \d/.test(title))
    const depth = named[0]?.depth ?? 2
    return { headings: named.filter((each) => each.depth <= depth), opening: `${'#'.repeat(depth)} ${HEADING}\n\n` }
  }
  const macro = language === 'mdoc' ? 'Sh' : 'SH'
  const headings = tree.children.flatMap((line, index) => {
    if (line.name !== macro || !runs(line)) return []
    const last = line.args.length > 0 ? line : (tree.children[index + 1] ?? line)
    return { start: line.start, end: last.end, title: last === line ? (line.args[0]?.text ?? '') : last.content }
  })
  return { headings, opening: `.${macro} ${HEADING}\n` }
}

/** Replaces the page's COLOPHON, or appends one. Comments after it stay, such as an editor's settings. */
export function colophonEdit(parsed: Parsed, body: string): Edit {
  const { text, tree, language } = parsed
  const { headings, opening } = sectionsIn(parsed)
  const section = `${opening}${body.replace(/\n*$/, '\n')}`
  const index = headings.findIndex(({ title }) => title.toUpperCase() === HEADING)
  const old = headings[index]
  if (!old) {
    const gap = language === 'markdown' && !text.endsWith('\n\n') ? '\n' : ''
    return { start: text.length, end: text.length, text: `${text.endsWith('\n') ? '' : '\n'}${gap}${section}` }
  }
  const limit = headings[index + 1]?.start ?? text.length
  const last = tree.children.findLast(({ start, type }) => start < limit && (type === 'text' || type === 'call'))
  return { start: old.start, end: last ? last.end + last.newline.length : limit, text: section }
}
