/** Keeps the editor's diagnostics up with its text, and with the files that they depend on. */
import { type Connection, type Diagnostic, DiagnosticSeverity } from 'vscode-languageserver/node'
import { causeOf, UserError } from '../common/errors.js'
import { printable } from '../common/printable.js'
import type { Finding } from '../lint/types.js'
import type { Draft } from './draft.js'
import { type Check, looksLikePage, type OpenPage } from './open-page.js'
import { areSame, type Session, type Surroundings } from './session.js'

const SOURCE = 'manwright'
/** Just long enough for edits that have queued up during a check to arrive, so that only the last is checked. */
const QUEUE_MS = 2
const POLL_MS = 1000

const SEVERITIES = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  hint: DiagnosticSeverity.Hint,
}

export function diagnosticOf(draft: Draft, finding: Finding): Diagnostic {
  const { rule: code, severity, message, uses } = finding
  const relatedInformation = uses
    ?.filter(({ start }) => start !== finding.start)
    .map((use) => ({ location: { uri: draft.uri, range: draft.rangeOf(use) }, message: 'Also here' }))
  const range = draft.rangeOf(finding)
  return {
    range,
    severity: SEVERITIES[severity],
    code,
    source: SOURCE,
    message: printable(message),
    relatedInformation,
  }
}

function notice(draft: Draft, line: number, message: string, severity: DiagnosticSeverity): Diagnostic {
  return { range: draft.rangeOf(draft.lineSpan(line - 1)), severity, source: SOURCE, message: printable(message) }
}

/** Why the page gets fewer findings than it could, or none. That is no fault of the page. */
function limitsOf({ draft, hasConverter, lacksTrust, converterAdvice }: OpenPage): Diagnostic[] {
  const unrun = hasConverter ? "this page's converter does" : 'its rule modules do'
  const message = converterAdvice ?? (lacksTrust && `The project is not trusted, so ${unrun} not run`)
  return message ? [notice(draft, 1, message, DiagnosticSeverity.Information)] : []
}

function diagnosticsOf(page: OpenPage, { findings, failures }: Check): Diagnostic[] {
  const { draft } = page
  return [
    ...limitsOf(page),
    ...failures.map(({ line, message }) => notice(draft, line, message, DiagnosticSeverity.Error)),
    ...findings.map((finding) => diagnosticOf(draft, finding)),
  ]
}

const explained = (error: unknown) => (error instanceof UserError ? error.message : `internal error: ${causeOf(error)}`)

interface State {
  /** A converter is too slow for every edit, and one that writes beside the pages would set itself off again. */
  onlyOnSave?: boolean
  /** Those of the latest check, which alone may publish. */
  around?: Surroundings
  timer?: NodeJS.Timeout
}

export class Diagnostics {
  private readonly states = new Map<string, State>()

  constructor(
    private readonly connection: Connection,
    private readonly session: Session,
    private readonly onLackOfTrust: (page: OpenPage) => void,
  ) {
    const { drafts, manuals } = session
    drafts.onDidOpen(({ document }) => this.states.set(document.uri, {}))
    drafts.onDidChangeContent(({ document: { uri } }) => {
      if (!this.states.get(uri)?.onlyOnSave) this.schedule(uri)
    })
    drafts.onDidSave(({ document }) => {
      // Other pages may include this one, or lean on its words.
      if (document.path !== undefined) manuals.renew(document.path)
      this.schedule(document.uri)
    })
    drafts.onDidClose(({ document: { uri } }) => {
      this.states.delete(uri)
      connection.sendDiagnostics({ uri, diagnostics: [] })
    })
    setInterval(() => this.refresh(), POLL_MS).unref()
  }

  /** Checks those pages again whose surroundings have changed. */
  refresh(): void {
    for (const draft of this.session.drafts.all()) {
      const { around, onlyOnSave } = this.states.get(draft.uri) ?? {}
      const now = this.session.surroundingsOf(draft)
      if (around && (onlyOnSave ? around.project !== now.project : !areSame(around, now))) this.schedule(draft.uri)
    }
  }

  private schedule(uri: string): void {
    const state = this.states.get(uri)
    if (!state) return
    clearTimeout(state.timer)
    state.timer = setTimeout(() => this.update(uri, state), QUEUE_MS)
  }

  private async update(uri: string, state: State): Promise<void> {
    const draft = this.session.drafts.get(uri)
    if (!draft) return
    const around = this.session.surroundingsOf(draft)
    state.around = around
    // A converter's findings are shown even if the writer has typed on, since no others will come.
    const isLatest = () =>
      this.states.get(uri)?.around === around && (state.onlyOnSave || this.session.drafts.get(uri) === draft)
    const publish = async (diagnostics: Diagnostic[]) => {
      if (isLatest()) await this.connection.sendDiagnostics({ uri, version: draft.version, diagnostics })
    }
    let page: OpenPage | undefined
    try {
      page = await this.session.pageOf(draft, around)
      state.onlyOnSave = page.runsConverter
      if (!(await page.isTaken())) return await publish([])
      if (page.lacksTrust) this.onLackOfTrust(page)
      if (!(await page.isReadable())) return await publish(limitsOf(page))
      const first = await page.quickCheck()
      await publish(diagnosticsOf(page, first))
      if (!first.provisional) return
      await around.manual?.read()
      if (isLatest()) await publish(diagnosticsOf(page, await page.check()))
    } catch (error) {
      const isConcerned = page !== undefined || looksLikePage(draft)
      await publish(isConcerned ? [notice(draft, 1, explained(error), DiagnosticSeverity.Error)] : [])
    }
  }
}
