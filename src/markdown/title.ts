/** The title line, from the ways in which Markdown manuals give it. */

import type { Heading, RootContent } from 'mdast'
import { pageName } from '../document/page-name.js'
import { emptyTitle } from '../document/title.js'
import type { TitleLine } from '../document/types.js'
import { readFrontMatter } from './front-matter.js'
import { isComment, textOf } from './nodes.js'

export interface Opening {
  title: TitleLine
  /** The nodes that gave the title, and are no part of the text. */
  nodes: Set<RootContent>
  authors: string[]
  /** What a NAME section would say, for a page that has none. */
  summary?: { names: string; description: string }
  /** The heading, if it is in ronn's form. */
  ronn?: Heading
  /** Why the front matter could not be read. */
  fault?: { node: RootContent; cause: string }
}

const SECTION = String.raw`\d\w*|n`
/** `name(1) -- description`; the section may be left out, and there may be several names. */
const RONN = new RegExp(String.raw`^([^\s(),]+(?:, ?[^\s(),]+)*)(?: ?\((${SECTION})\))? (?:-{1,3}|[–—]) (.+)$`)
/** pandoc's `NAME(1) source | manual`. */
const PANDOC = new RegExp(String.raw`^([^\s()]+) ?\((${SECTION})\)([^|]*)(?:\|(.*))?$`)
/** go-md2man's `name 1 "date" source "manual"`, the arguments of `.TH`. */
const ARGUMENTS = new RegExp(String.raw`^("[^"]+"|\S+) "?(${SECTION})"?((?: .*)?)$`)
const LONGEST_TITLE = 1000

export function readOpening(children: readonly RootContent[], fileName: string | undefined): Opening {
  const file = pageName(fileName ?? '')
  const opening: Opening = {
    title: emptyTitle(),
    nodes: new Set(),
    authors: [],
  }
  const nodes = children.filter((node) => !isComment(node) && node.type !== 'definition')
  const next = () => nodes[opening.nodes.size]
  let description = ''

  const first = next()
  if (first?.type === 'yaml') {
    opening.nodes.add(first)
    const matter = readFrontMatter(first.value)
    if ('cause' in matter) opening.fault = { node: first, cause: matter.cause }
    else {
      fillIn(opening.title, { ...matter.title, name: '' })
      fillIn(opening.title, titleIn(matter.title.name) ?? { name: matter.title.name })
      opening.authors = matter.authors
      description = matter.description
    }
  }
  const block = next()
  if (block && readTitleBlock(block, opening)) opening.nodes.add(block)
  const heading = next()
  if (heading?.type === 'heading' && readHeading(heading, nodes, file?.name, opening)) opening.nodes.add(heading)

  fillIn(opening.title, file ?? {})
  if (description) opening.summary ??= { names: file?.name ?? opening.title.name, description }
  return opening
}

/** Sets the parts that are still empty. */
function fillIn(title: TitleLine, parts: Partial<TitleLine>): void {
  for (const key of ['name', 'section', 'date', 'source', 'manual'] as const) title[key] ||= parts[key]?.trim() ?? ''
}

function titleIn(line: string): Partial<TitleLine> | undefined {
  if (line.length > LONGEST_TITLE) return undefined
  const [, name, section, source, manual] = PANDOC.exec(line) ?? []
  if (name) return { name, section, source: unquoted(source), manual }
  const [, title, number, rest = ''] = ARGUMENTS.exec(line) ?? []
  if (!title) return undefined
  const words = rest.match(/"[^"]*"|\S+/g)?.map(unquoted) ?? []
  return { name: unquoted(title), section: number, date: words[0], source: words[1], manual: words.slice(2).join(' ') }
}

function unquoted(word = ''): string {
  return word.trim().replace(/^"([^"]*)"$/, '$1')
}

/** Up to three lines that start with `%`: the title, the authors and the date. */
function readTitleBlock(node: RootContent, opening: Opening): boolean {
  const source = node.type === 'paragraph' ? textOf(node) : ''
  if (!source.startsWith('%')) return false
  const fields = source.slice(1).split(/[\r\n]%/)
  const [title = '', authors = '', date = ''] = fields.map((field) => field.trim())
  if (fields.length > 3 || /[\r\n]/.test(date)) return false
  const line = title.replace(/\s+/g, ' ')
  fillIn(opening.title, { date })
  fillIn(opening.title, titleIn(line) ?? { name: line })
  opening.authors = opening.authors.concat(authors.split(/[;\r\n]/).flatMap((author) => author.trim() || []))
  return true
}

function readHeading(node: Heading, siblings: RootContent[], fileName: string | undefined, opening: Opening): boolean {
  const line = textOf(node).replace(/\s+/g, ' ').replace(/^% /, '').trim()
  if (line.length > LONGEST_TITLE) return false
  const others = siblings.filter((other): other is Heading => other.type === 'heading' && other !== node)
  const isOwnName = (name: string) =>
    [fileName, opening.title.name].some((own) => own?.toLowerCase() === name.toLowerCase())
  // Below a title, a heading can only repeat it.
  if (opening.title.name && !isOwnName(line.split(/[\s(,]/, 1)[0] ?? '')) return false
  const standsAbove = others.every((other) => other.depth > node.depth)

  const [, names, section, description] = RONN.exec(line) ?? []
  const name = names?.split(',')[0] ?? ''
  if (names && description && (section || isOwnName(name) || standsAbove)) {
    fillIn(opening.title, { name, section })
    opening.summary = { names, description }
    opening.ronn = node
    return true
  }
  const title = titleIn(line)
  const beforeName = /^name$/i.test(others[0] ? textOf(others[0]) : '')
  // "Chapter 1" has the form of a title too.
  if (title && (line.includes('(') || line.includes('"') || isOwnName(title.name ?? '') || beforeName)) {
    fillIn(opening.title, title)
    return true
  }
  const isTitle = beforeName ? standsAbove || isOwnName(line) : standsAbove && others.length > 0 && isOwnName(line)
  if (isTitle) fillIn(opening.title, { name: line })
  return isTitle
}
