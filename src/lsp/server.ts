/** The editor server: what it can do, and its start. */
import {
  type ClientCapabilities,
  CodeActionKind,
  createConnection,
  type ServerCapabilities,
  TextDocumentSyncKind,
} from 'vscode-languageserver/node'
import { FIX_ALL, TRUST_COMMAND } from './actions.js'
import { TRIGGERS } from './completion.js'
import { pathOfUri } from './draft.js'
import { serveChecks } from './serve-checks.js'
import { serveReading } from './serve-reading.js'
import { type ServerOptions, Session } from './session.js'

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
  serveChecks(connection, session, client)
  serveReading(connection, session, client)
  session.drafts.listen(connection)
  connection.listen()
}
