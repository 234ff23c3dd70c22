/** Answers the messages that need the project's settings: diagnostics, code actions and formatting. */
import {
  type ClientCapabilities,
  type Connection,
  LSPErrorCodes,
  type Range,
  ResponseError,
} from 'vscode-languageserver/node'
import { UserError } from '../common/errors.js'
import { printable } from '../common/printable.js'
import { Actions, safeFixes, TRUST_COMMAND } from './actions.js'
import { Diagnostics } from './diagnostics.js'
import { looksLikePage, type OpenPage } from './open-page.js'
import type { Session } from './session.js'
import { TrustPrompt } from './trust-prompt.js'

export function serveChecks(connection: Connection, session: Session, client: ClientCapabilities): void {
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

  const format = async (page: OpenPage, range?: Range) => ((await page.isReadable()) ? safeFixes(page, range) : null)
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
