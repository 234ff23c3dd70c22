/** The one way from a path, or from content that stands for it, to a page that can be parsed. */
import { withLineEnds, withLineFeeds } from '../../common/line-ends.js'
import { type DecodedPage, decodePage } from '../../input/decode.js'
import { includeReader } from '../../input/include.js'
import { readBytes } from '../../input/read.js'
import type { PageInput } from '../../lint/types.js'
import type { Parsed } from '../../roff/parsed.js'
import { pathFrom, withFile } from '../../system/paths.js'
import type { Workspace } from '../workspace.js'
import { labelOf, type PageSource, UNNAMED } from './source.js'

export interface PageContent extends DecodedPage {
  /** As they were read. */
  bytes: Buffer
}

export interface LoadedPage extends PageContent, Omit<PageInput, 'encoding'> {
  source: PageSource
}

function contentOfText(raw: string): PageContent {
  const { text, lineEnd } = withLineFeeds(raw)
  const encode = (newText: string) => Buffer.from(withLineEnds(newText, lineEnd))
  return { text, lineEnd, encoding: 'utf-8', doubt: undefined, encode, bytes: Buffer.from(raw) }
}

/** The page's own text, for where it is shown but not parsed. */
export function readContent({ folder }: Workspace, source: PageSource): PageContent {
  const content = source.read?.() ?? withFile(folder, source.path, readBytes)
  if (typeof content === 'string') return contentOfText(content)
  return { ...decodePage(content, labelOf(source), pathFrom(folder, source.path)), bytes: content }
}

/** Imported on demand, so that a run that finds every page in the cache loads no parser. */
let parsers: typeof import('../../parse.js') | undefined

/** Rejects with a UserError that names the page, if it cannot be read. */
export async function loadPage(workspace: Workspace, source: PageSource): Promise<LoadedPage> {
  const content = readContent(workspace, source)
  workspace.onLoad?.()
  parsers ??= await import('../../parse.js')
  const name = source.path === UNNAMED ? undefined : source.path
  const readInclude = source.readInclude ?? (name ? includeReader(pathFrom(workspace.folder, name)) : undefined)
  return { ...content, source, name, readInclude, parse: await parsers.parserFor(name) }
}

/** Parses the page, or another text in its place. */
export function parsePage(page: LoadedPage, text = page.text): Parsed {
  return page.parse(text, { name: page.name, readInclude: page.readInclude })
}
