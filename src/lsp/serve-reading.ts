/** Answers the messages that need only the text: outline, folding, references, hover and completion. */
import type {
  ClientCapabilities,
  Connection,
  TextDocumentIdentifier,
  TextDocumentPositionParams,
} from 'vscode-languageserver/node'
import { isMarkdownName } from '../document/page-name.js'
import { complete } from './completion.js'
import type { Draft } from './draft.js'
import { markupOf, meaningAt, pageHover } from './hover.js'
import { mentionAt } from './mentions.js'
import { looksLikePage } from './open-page.js'
import { flattened, foldsOf, outlineOf } from './outline.js'
import { PageFiles } from './page-files.js'
import { includeAt, References } from './references.js'
import type { Session } from './session.js'
import { DEFAULT_SETUP, hasOwnReader, viewOf } from './view.js'

export function serveReading(connection: Connection, session: Session, client: ClientCapabilities): void {
  const files = new PageFiles(session)
  const references = new References(files)

  /** Any roff will do, such as a page that is just begun; of other languages, only pages. */
  async function isServed(draft: Draft): Promise<boolean> {
    if (looksLikePage(draft) || (hasOwnReader(draft) && !isMarkdownName(draft.path ?? ''))) return true
    return (await session.pageOf(draft).catch(() => undefined))?.isListed ?? false
  }

  /** `page` is undefined in a language that only a converter knows. */
  async function read({ uri }: TextDocumentIdentifier) {
    const draft = session.drafts.get(uri)
    if (!draft || !(await isServed(draft))) return undefined
    return { draft, page: await viewOf(draft), from: draft.path ?? session.pathOfNewPage }
  }

  async function readAt({ textDocument, position }: TextDocumentPositionParams) {
    const open = await read(textDocument)
    if (!open) return undefined
    const offset = open.draft.offsetAt(position)
    const mention = await mentionAt(open.draft, offset)
    return { ...open, offset, mention, target: mention && (await references.find(mention, open.from)) }
  }

  async function setupOf(draft: Draft) {
    const { workspace, config } = (await session.pageOf(draft)).project
    const setups = await workspace.setupsOf(config)
    return draft.path === undefined ? setups.base : setups.forPage(draft.path)
  }

  connection.onDocumentSymbol(async ({ textDocument }) => {
    const open = await read(textDocument)
    const symbols = open?.page ? outlineOf(open.draft, open.page) : []
    return client.textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport
      ? symbols
      : flattened(textDocument.uri, symbols)
  })

  connection.onFoldingRanges(async ({ textDocument }) => {
    const open = await read(textDocument)
    return open?.page && foldsOf(open.draft, open.page)
  })

  connection.onDefinition(async (request) => {
    const at = await readAt(request)
    if (!at?.target) return at?.page && includeAt(at.page, at.offset, at.from)
    const { start = 0 } = (await viewOf(at.target))?.headings[0]?.line ?? {}
    return { uri: at.target.uri, range: at.target.rangeOf({ start, end: start }) }
  })

  connection.onReferences(async (request, token) => {
    const at = await readAt(request)
    const target = at?.mention ? at.target : at?.draft
    return at && target && references.to(target, at.from, token)
  })

  connection.onHover(async (request) => {
    const at = await readAt(request)
    if (at?.target && at.mention)
      return { contents: await pageHover(at.target, at.mention), range: at.draft.rangeOf(at.mention) }
    const meaning = at?.page && meaningAt(at.page, at.offset)
    if (!meaning) return null
    return { contents: markupOf(meaning, client.textDocument?.hover?.contentFormat), range: at.draft.rangeOf(meaning) }
  })

  connection.onCompletion(async ({ textDocument, position }) => {
    const open = await read(textDocument)
    if (!open?.page) return null
    const { draft, page, from } = open
    const setup = await setupOf(draft).catch(() => DEFAULT_SETUP)
    const formats = client.textDocument?.completion?.completionItem?.documentationFormat
    return complete(draft, position, { page, setup, formats, pages: () => files.all(from) })
  })
}
