/** The editor server: which part answers which message. */
import {
  type ClientCapabilities,
  CodeActionKind,
  type Connection,
  createConnection,
  LSPErrorCodes,
  ResponseError,
  type ServerCapabilities,
  type TextDocumentIdentifier,
  type TextDocumentPositionParams,
  TextDocumentSyncKind,
} from 'vscode-languageserver/node'
import { UserError } from '../common/errors.js'
import { printable } from '../common/printable.js'
import { isMarkdownName } from '../document/page-name.js'
import { Actions, FIX_ALL, safeFixes, TRUST_COMMAND } from './actions.js'
import { complete, TRIGGERS } from './completion.js'
import { Diagnostics } from './diagnostics.js'
import { type Draft, pathOfUri } from './draft.js'
import { markupOf, meaningAt, pageHover } from './hover.js'
import { looksLikePage, type OpenPage } from './open-page.js'
import { flattened, foldsOf, outlineOf } from './outline.js'
import { PageFiles } from './page-files.js'
import { includeAt, mentionAt, References } from './references.js'
import { type ServerOptions, Session } from './session.js'
import { TrustPrompt } from './trust-prompt.js'
import { DEFAULT_SETUP, viewOf } from './view.js'

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: { includeText: false } },
  codeActionProvider: {
    codeActionKinds: [CodeActionKind.QuickFix, CodeActionKind.SourceFixAll, FIX_ALL],
    resolveProvider: true,
  },
  executeCommandProvider: { commands: [TRUST_COMMAND] },
  documentFormattingProvider: true,
  documentRangeFormattingProvider: true,
  documentSymbolProvider: true,
  foldingRangeProvider: true,
  definitionProvider: true,
  referencesProvider: true,
  hoverProvider: true,
  completionProvider: { triggerCharacters: TRIGGERS },
  workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
}

interface Served {
  connection: Connection
  session: Session
  client: ClientCapabilities
}

const pathsOf = (folders: readonly { uri: string }[]) => folders.flatMap(({ uri }) => pathOfUri(uri) ?? [])

/** Starts to serve. The process ends when the editor says so, or goes away. */
export function serve(
  input: NodeJS.ReadableStream,
  output: NodeJS.WritableStream,
  options: ServerOptions & { version: string },
): void {
  const connection = createConnection(input, output)
  const session = new Session(options)
  const client: ClientCapabilities = {}
  connection.onInitialize(({ capabilities, workspaceFolders, rootUri }) => {
    Object.assign(client, capabilities)
    session.folders = pathsOf(workspaceFolders ?? (rootUri ? [{ uri: rootUri }] : []))
    return { capabilities: CAPABILITIES, serverInfo: { name: 'manwright', version: options.version } }
  })
  connection.onInitialized(() => {
    if (!client.workspace?.workspaceFolders) return
    connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
      session.folders = [...session.folders.filter((folder) => !pathsOf(removed).includes(folder)), ...pathsOf(added)]
    })
  })
  serveChecks({ connection, session, client })
  serveReading({ connection, session, client })
  session.drafts.listen(connection)
  connection.listen()
}

function serveChecks({ connection, session, client }: Served): void {
  const actions = new Actions(client, session.trust.mayBeGranted)
  const prompt = new TrustPrompt(connection, session, () => diagnostics.refresh())
  const diagnostics: Diagnostics = new Diagnostics(connection, session, ({ project }) =>
    prompt.askOnce(project.config.folder),
  )

  /** Trouble with the page or its settings fails the request, with the message that the command would give. */
  async function withPage<Result>(uri: unknown, work: (page: OpenPage) => Promise<Result>): Promise<Result | null> {
    const draft = session.drafts.get(String(uri))
    if (!draft) return null
    try {
      const page = await session.pageOf(draft)
      return (await page.isTaken()) ? await work(page) : null
    } catch (error) {
      if (!(error instanceof UserError)) throw error
      if (!looksLikePage(draft)) return null
      throw new ResponseError(LSPErrorCodes.RequestFailed, printable(error.message))
    }
  }

  const format = async (...[page, range]: Parameters<typeof safeFixes>) =>
    (await page.isReadable()) ? safeFixes(page, range) : null
  connection.onDocumentFormatting(({ textDocument }) => withPage(textDocument.uri, format))
  connection.onDocumentRangeFormatting(({ textDocument, range }) =>
    withPage(textDocument.uri, (page) => format(page, range)),
  )
  connection.onCodeAction((request, token) =>
    // Editors ask unbidden, and a diagnostic says what is wrong.
    withPage(request.textDocument.uri, (page) => actions.at(page, request, token)).catch((error) => {
      if (error instanceof ResponseError) return null
      throw error
    }),
  )
  connection.onCodeActionResolve(async (action) => {
    const resolved = action.edit ? null : await withPage(action.data, (page) => actions.withAllFixes(page, action))
    return resolved ?? action
  })
  connection.onExecuteCommand(({ command, arguments: [uri] = [] }) =>
    command === TRUST_COMMAND ? withPage(uri, async ({ project }) => void prompt.ask(project.config.folder)) : null,
  )
}

function serveReading({ connection, session, client }: Served): void {
  const files = new PageFiles(session)
  const references = new References(files)

  /** Any roff will do, such as a page that is just begun; of Markdown, only pages. */
  async function read({ uri }: TextDocumentIdentifier) {
    const draft = session.drafts.get(uri)
    if (!draft) return undefined
    const isListed = async () => (await session.pageOf(draft).catch(() => undefined))?.isListed
    if (isMarkdownName(draft.path ?? '') && !looksLikePage(draft) && !(await isListed())) return undefined
    const page = await viewOf(draft)
    return page && { draft, page, from: draft.path ?? session.pathOfNewPage }
  }

  async function readAt({ textDocument, position }: TextDocumentPositionParams) {
    const open = await read(textDocument)
    if (!open) return undefined
    const offset = open.draft.offsetAt(position)
    const mention = mentionAt(open.page, offset)
    return { ...open, offset, mention, target: mention && (await references.find(mention, open.from)) }
  }

  async function setupOf(draft: Draft) {
    const { workspace, config } = (await session.pageOf(draft)).project
    const setups = await workspace.setupsOf(config)
    return draft.path === undefined ? setups.base : setups.forPage(draft.path)
  }

  connection.onDocumentSymbol(async ({ textDocument }) => {
    const open = await read(textDocument)
    const symbols = open ? outlineOf(open.draft, open.page) : []
    return client.textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport
      ? symbols
      : flattened(textDocument.uri, symbols)
  })

  connection.onFoldingRanges(async ({ textDocument }) => {
    const open = await read(textDocument)
    return open && foldsOf(open.draft, open.page)
  })

  connection.onDefinition(async (request) => {
    const at = await readAt(request)
    if (!at?.target) return at && includeAt(at.page, at.offset, at.from)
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
    const meaning = at && meaningAt(at.page, at.offset)
    return (
      meaning && {
        contents: markupOf(meaning, client.textDocument?.hover?.contentFormat),
        range: at.draft.rangeOf(meaning),
      }
    )
  })

  connection.onCompletion(async ({ textDocument, position }) => {
    const open = await read(textDocument)
    if (!open) return null
    const { draft, page, from } = open
    const setup = await setupOf(draft).catch(() => DEFAULT_SETUP)
    const formats = client.textDocument?.completion?.completionItem?.documentationFormat
    return complete(draft, position, { page, setup, formats, pages: () => files.all(from) })
  })
}
