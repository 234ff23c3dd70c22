/** Reads one file, for what the other pages must know about it. */

import { UserError } from '../../common/errors.js'
import { convertedPageName } from '../../convert/page-name.js'
import { type PageName, pageName } from '../../document/page-name.js'
import type { Document, TitleLine } from '../../document/types.js'
import { digest } from '../../project/cache/digest.js'
import { workingAhead } from '../../project/converters/pages.js'
import type { FoundPage } from '../../project/pages/find.js'
import { builtPage, type LoadedPage, loadPage, parsePage } from '../../project/pages/load.js'
import type { Workspace } from '../../project/workspace.js'
import type { IncludeReader, Parsed, ProblemKind } from '../../roff/parsed.js'
import { type Address, addressOf, pageLanguage } from '../address.js'
import type { SiteCache } from '../cache.js'
import { Draft } from './draft.js'
import { type Contents, openText } from './page-text.js'
import type { Source, Summary } from './source.js'

const LOSSES = new Set<ProblemKind>(['unknown-macro', 'missing-include', 'unsafe-request', 'unsupported'])
/** Drafts take several times as much memory as their source. Beyond this much source, pages are parsed again when they are written. */
const MAX_HELD = 100_000_000

/** Most `.so` lines make a link page, whose target need not be read. */
function parse(page: LoadedPage): Parsed & { includes?: boolean } {
  let asked = false
  const readInclude: IncludeReader = (path) => {
    asked = true
    return { path, text: '' }
  }
  const alone = parsePage({ ...page, readInclude })
  const { aliasOf } = alone.document
  if (!asked || (aliasOf && pageName(aliasOf))) return alone
  // The parser does not follow a lone `.so`, but one that names a mere fragment stands for that text.
  const whole = aliasOf ? `${page.text}\n.br\n` : page.text
  return { ...parsePage(page, whole), includes: true }
}

function summarize({ document, problems }: Parsed, address: Address, contents: Contents): Summary {
  const { title, names, description, aliasOf } = document
  const cutShort = problems.find(({ kind }) => kind === 'limit')?.message
  const lacking = problems.some(({ kind }) => LOSSES.has(kind))
  return {
    title,
    names,
    description,
    language: pageLanguage(address, document),
    aliasOf,
    ...contents,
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

function addressFor(found: FoundPage, { convert }: LoadedPage, document: Pick<Document, 'title' | 'names'>): Address {
  const named = convert ? convertedPageName(found.path, document) : pageName(found.path)
  return addressOf(found, named ?? nameFromTitle(document.title, found.path))
}

export class SourceReader {
  private held = 0
  private load = async ({ path }: FoundPage) => {
    const source = await loadPage(this.workspace, { path })
    return { source, page: await builtPage(source) }
  }

  constructor(
    private readonly workspace: Workspace,
    private readonly cache: SiteCache,
  ) {}

  /** Lets converters run side by side, for files that will be read in this order. */
  async loadAhead(files: readonly FoundPage[]): Promise<void> {
    this.load = await workingAhead(this.workspace, files, ({ path }) => path, this.load)
  }

  async read(found: FoundPage): Promise<Source> {
    const { path } = found
    const { source, page } = await this.load(found)
    // A converter runs at every build, and its output is in the key, so whatever it includes is too.
    const textHash = digest(page.convert ? `${source.text}\0${page.text}` : page.text)
    const key = this.cache.keyOf('summary', found, textHash)
    let hash = textHash
    let summary = this.cache.get<Summary>(key)
    let draft: Draft | undefined
    if (!summary) {
      const parsed = parse(page)
      const address = addressFor(found, page, parsed.document)
      const text = openText(parsed.document, address.section)
      summary = summarize(parsed, address, text.contents)
      if (parsed.includes) hash = this.cache.keyOf(hash, parsed.document)
      else this.cache.set(key, summary)
      this.held += page.text.length
      if (this.held <= MAX_HELD && !text.linksToFiles) draft = new Draft(text)
    }
    const address = addressFor(found, page, summary)
    const again = page.convert ? held(source.text, page) : rereading(this.workspace, path, textHash, this.cache)
    return {
      ...summary,
      ...again,
      path,
      below: found.relative,
      isBuilt: found.isBuilt === true,
      address,
      hash,
      doubt: page.doubt,
      draft,
    }
  }
}

/** A converted page is kept, which spares running its converter again. */
function held(text: string, page: LoadedPage): Pick<Source, 'text' | 'document'> {
  return { text: async () => text, document: async () => parse(page).document }
}

/** This stands apart from `read`, or it would keep the trees alive. */
function rereading(
  workspace: Workspace,
  path: string,
  hash: string,
  cache: SiteCache,
): Pick<Source, 'text' | 'document'> {
  async function again(): Promise<LoadedPage> {
    let page: LoadedPage | undefined
    try {
      page = await loadPage(workspace, { path })
      return page
    } finally {
      cache.confirm(hash, page?.text)
    }
  }
  return { text: async () => (await again()).text, document: async () => parse(await again()).document }
}
