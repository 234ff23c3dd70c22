/** The one way from a path, or from content that stands for it, to a page that can be parsed. */

import { UserError } from '../../common/errors.js'
import { withLineEnds, withLineFeeds } from '../../common/line-ends.js'
import { languageBySuffix } from '../../convert/languages.js'
import type { Converter } from '../../convert/page.js'
import { type DecodedPage, decodePage } from '../../input/decode.js'
import { includeReader } from '../../input/include.js'
import { readBytes } from '../../input/read.js'
import type { PageInput } from '../../lint/types.js'
import type { Parsed } from '../../roff/parsed.js'
import { pathFrom, withFile } from '../../system/paths.js'
import { languageOfPage } from '../converters/languages.js'
import { lackOfConverters } from '../converters/unread.js'
import type { Workspace } from '../workspace.js'
import { labelOf, type PageSource, UNNAMED } from './source.js'

export interface PageContent extends DecodedPage {
  /** As they were read. */
  bytes: Buffer
}

export interface LoadedPage extends PageContent, Omit<PageInput, 'encoding'> {
  source: PageSource
  /** Set if the configuration gives the page a converter, and is trusted. */
  convert?: Converter | undefined
  /** It has a converter that may not be run, so no fix could be judged. */
  unjudged?: boolean
  /** The configuration lists it in `fragments`. */
  isFragment?: boolean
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
  const config = name === undefined ? undefined : await workspace.configs.forPage(name)
  const file = pathFrom(workspace.folder, source.path)
  const isFragment = config?.isFragment(file) ?? false
  const page = { ...content, source, name, readInclude, isFragment, parse: await parsers.parserFor(name) }
  const settings = config?.converterFor(file)
  const label = labelOf(source)
  if (!config || !settings) {
    const language = isFragment ? languageBySuffix(file) : languageOfPage(source.path, () => content.bytes)
    if (language && !/^[.'](?:TH|Dd|\\")/.test(content.text)) {
      throw new UserError(lackOfConverters([{ path: source.path, language }]).join())
    }
    return page
  }
  if (workspace.options.untrusted) return { ...page, unjudged: true }
  const { converterFor } = await import('../converters/converter.js')
  const preamble = isFragment ? languageBySuffix(file)?.preamble : undefined
  return { ...page, convert: converterFor(settings, { folder: config.folder, file, label, preamble }, content) }
}

/** The page as its project builds it, from its own text or another in its place. With a converter, that is its roff. */
export async function builtPage(page: LoadedPage, text = page.text): Promise<LoadedPage> {
  if (!page.convert) return { ...page, text }
  const { roff, messages = '' } = await page.convert(text)
  const [complaint] = (await import('../../convert/losses/converter-messages.js')).complaintsIn(messages)
  const doubt = page.doubt ?? (complaint && `${labelOf(page.source)}:${complaint.line}: ${complaint.message}`)
  parsers ??= await import('../../parse.js')
  return { ...page, text: roff, parse: parsers.parseRoff, doubt }
}

export const loadBuiltPage = async (workspace: Workspace, source: PageSource) =>
  builtPage(await loadPage(workspace, source))

/** Parses the page, or another text in its place. */
export function parsePage(page: LoadedPage, text = page.text): Parsed {
  return page.parse(text, { name: page.name, readInclude: page.readInclude })
}

/** For work that must not take a page's start for all of it. Throws `cannot VERB` if the parse stops at a limit. */
export function parseWhole(page: LoadedPage, verb: string): Parsed {
  const parsed = parsePage(page)
  const limit = parsed.problems.find(({ kind }) => kind === 'limit')
  if (limit) throw new UserError(`${labelOf(page.source)}: cannot ${verb}: ${limit.message}`)
  return parsed
}
