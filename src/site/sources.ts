/** The first stage: each file is read, for what the other pages must know about it. */
import { linksIn } from '../document/references.js'
import type { Document, TitleLine } from '../document/types.js'
import { digest } from '../input/digest.js'
import { UserError } from '../input/error.js'
import type { FoundPage } from '../input/find.js'
import { includeReader } from '../input/include.js'
import { type PageName, pageName } from '../input/page-name.js'
import { readPage } from '../input/read.js'
import { parserFor } from '../parse.js'
import type { IncludeReader, Parsed, Parser, ProblemKind } from '../roff/parsed.js'
import { type Address, addressOf } from './address.js'
import type { SiteCache } from './cache.js'

interface Summary {
  title: TitleLine
  names: string[]
  description: string
  /** On a link page, the path of the page that it stands for. */
  aliasOf?: string
  references: PageName[]
  /** The limit at which the parser stopped. */
  cutShort?: string
  /** Whether the parser had to pass over something that a reader may miss. */
  lacking: boolean
}

export interface Source extends Summary {
  path: string
  /** The path below the folder that was given. */
  below: string
  address: Address
  /** Changes when the page, or a file that it includes, does. */
  hash: string
  /** Says that its encoding may have been guessed wrongly. */
  doubt: string | undefined
  document(): Document
}

const LOSSES = new Set<ProblemKind>(['unknown-macro', 'missing-include', 'unsafe-request', 'unsupported'])
/** Documents are held for the next stage up to this much source, and beyond it parsed again, to bound the memory. */
const MOST_HELD = 12_000_000

/** Most `.so` lines make a link page, whose target need not be read. */
function parse(parser: Parser, text: string, name: string): Parsed & { includes?: boolean } {
  let asked = false
  const readInclude: IncludeReader = (path) => {
    asked = true
    return { path, text: '' }
  }
  const alone = parser(text, { name, readInclude })
  const { aliasOf } = alone.document
  if (!asked || (aliasOf && pageName(aliasOf))) return alone
  // The parser does not follow a lone `.so`, but one that names a mere fragment stands for that text.
  const whole = aliasOf ? `${text}\n.br\n` : text
  return { ...parser(whole, { name, readInclude: includeReader(name) }), includes: true }
}

/** The page that a relative link names, as Markdown pages link to `tea.1.md`. */
export function linkedPage(url: string): PageName | undefined {
  return url.includes(':') ? undefined : pageName(url.replace(/[?#].*/s, '').replace(/\.html$/, ''))
}

function pagesMentioned(document: Document): PageName[] {
  const pages = new Map<string, PageName>()
  for (const node of linksIn(document)) {
    const page = node.type === 'link' ? linkedPage(node.url) : { name: node.name, section: node.section }
    if (page) pages.set(`${page.name} ${page.section}`, page)
  }
  return [...pages.values()]
}

function summarize({ document, problems }: Parsed): Summary {
  const { title, names, description, aliasOf } = document
  const cutShort = problems.find(({ kind }) => kind === 'limit')?.message
  const lacking = problems.some(({ kind }) => LOSSES.has(kind))
  return { title, names, description, aliasOf, references: pagesMentioned(document), cutShort, lacking }
}

/** For a file that was named outright and is not named like a page. */
function nameFromTitle({ name, section }: TitleLine, path: string): PageName {
  const page = name.includes('/') ? undefined : pageName(`${name.toLowerCase()}.${section}`)
  if (!page) throw new UserError(`${path}: cannot publish: neither its name nor its title line gives a section`)
  return page
}

export class SourceReader {
  private held = 0

  constructor(private readonly cache: SiteCache) {}

  async read(found: FoundPage): Promise<Source> {
    const { path } = found
    const { text, doubt } = readPage(path)
    const parser = await parserFor(path)
    let hash = digest(text)
    const key = this.cache.keyOf('summary', path, hash)
    let summary = this.cache.get<Summary>(key)
    let parsed: ReturnType<typeof parse> | undefined
    if (!summary) {
      parsed = parse(parser, text, path)
      summary = summarize(parsed)
      if (parsed.includes) hash = this.cache.keyOf(hash, parsed.document)
      else this.cache.set(key, summary)
    }
    this.held += parsed ? text.length : 0
    const document = documentGetter(this.held <= MOST_HELD ? parsed?.document : undefined, parser, path)
    const address = addressOf(found, pageName(path) ?? nameFromTitle(summary.title, path))
    return { ...summary, path, below: found.relative, address, hash, doubt, document }
  }
}

function documentGetter(held: Document | undefined, parser: Parser, path: string): () => Document {
  return () => held ?? parse(parser, readPage(path).text, path).document
}
