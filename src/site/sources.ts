/** The first stage: each file is read, for what the other pages must know about it. */

import { UserError } from '../common/errors.js'
import { type PageName, pageName } from '../document/page-name.js'
import type { Document, TitleLine } from '../document/types.js'
import { includeReader } from '../input/include.js'
import { readPage } from '../input/read.js'
import { parserFor } from '../parse.js'
import { digest } from '../project/cache/digest.js'
import type { FoundPage } from '../project/pages/find.js'
import type { IncludeReader, Parsed, Parser, ProblemKind } from '../roff/parsed.js'
import { type Address, addressOf, pageLanguage } from './address.js'
import type { SiteCache } from './cache.js'
import { type Draft, draftOf } from './draft.js'
import type { IndexedText } from './full-text/indexed-text.js'

interface Summary {
  title: TitleLine
  names: string[]
  description: string
  /** A tag such as `pt-BR`. */
  language: string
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
  /** These read the page again. */
  text(): string
  document(): Document
  /** The one that was made when the page was read, if it is still held. */
  draft(): Draft
}

const LOSSES = new Set<ProblemKind>(['unknown-macro', 'missing-include', 'unsafe-request', 'unsupported'])
/** Drafts take several times as much memory as their source. Beyond this much source, they are made again when needed. */
const MAX_HELD = 100_000_000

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

function summarize({ document, problems }: Parsed, address: Address, references: PageName[]): Summary {
  const { title, names, description, aliasOf } = document
  const cutShort = problems.find(({ kind }) => kind === 'limit')?.message
  const lacking = problems.some(({ kind }) => LOSSES.has(kind))
  return {
    title,
    names,
    description,
    language: pageLanguage(address, document),
    aliasOf,
    references,
    cutShort,
    lacking,
  }
}

/** For a file that was named outright and is not named like a page. */
function nameFromTitle({ name, section }: TitleLine, path: string): PageName {
  const page = name.includes('/') ? undefined : pageName(`${name.toLowerCase()}.${section}`)
  if (!page) throw new UserError(`${path}: cannot publish: neither its name nor its title line gives a section`)
  return page
}

function addressFor(found: FoundPage, title: TitleLine): Address {
  return addressOf(found, pageName(found.path) ?? nameFromTitle(title, found.path))
}

export class SourceReader {
  private held = 0

  constructor(private readonly cache: SiteCache) {}

  /** Gives the text for the index if the page had to be parsed. */
  async read(found: FoundPage): Promise<{ source: Source; indexed?: IndexedText }> {
    const { path } = found
    const { text, doubt } = readPage(path)
    const parser = await parserFor(path)
    let hash = digest(text)
    const textAgain = textGetter(path, hash, this.cache)
    const key = this.cache.keyOf('summary', found, hash)
    let summary = this.cache.get<Summary>(key)
    let address: Address
    let rendered: ReturnType<typeof draftOf> | undefined
    if (summary) address = addressFor(found, summary.title)
    else {
      const parsed = parse(parser, text, path)
      address = addressFor(found, parsed.document.title)
      rendered = parsed.document.aliasOf ? undefined : draftOf(parsed.document, address)
      summary = summarize(parsed, address, rendered?.draft.references ?? [])
      if (parsed.includes) hash = this.cache.keyOf(hash, parsed.document)
      else this.cache.set(key, summary)
      this.held += text.length
    }
    const document = documentGetter(parser, path, textAgain)
    const source = {
      ...summary,
      path,
      below: found.relative,
      address,
      hash,
      doubt,
      text: textAgain,
      document,
      draft: draftGetter(this.held <= MAX_HELD ? rendered?.draft : undefined, document, address),
    }
    return { source, indexed: rendered?.indexed }
  }
}

// These stand apart from `read`, or they would keep its trees alive.
function textGetter(path: string, hash: string, cache: SiteCache): () => string {
  return () => {
    let text: string | undefined
    try {
      text = readPage(path).text
      return text
    } finally {
      cache.confirm(hash, text)
    }
  }
}

function documentGetter(parser: Parser, path: string, text: () => string): () => Document {
  return () => parse(parser, text(), path).document
}

function draftGetter(held: Draft | undefined, document: () => Document, address: Address): () => Draft {
  return () => held ?? draftOf(document(), address).draft
}
