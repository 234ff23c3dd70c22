/** Quick fixes, suppressions and formatting. Every fix is made by the checker, so it passes the same guard as `fix`. */
import {
  type CancellationToken,
  type ClientCapabilities,
  type CodeAction,
  CodeActionKind,
  type CodeActionParams,
  type Range,
  type TextEdit,
  type WorkspaceEdit,
} from 'vscode-languageserver/node'
import { printable } from '../common/printable.js'
import type { Finding } from '../lint/types.js'
import type { Span } from '../roff/source.js'
import { diagnosticOf } from './diagnostics.js'
import type { Draft } from './draft.js'
import type { OpenPage } from './open-page.js'
import { pause } from './pause.js'
import { suppressor } from './suppress.js'
import { textEdits } from './text-edits.js'

export const FIX_ALL = `${CodeActionKind.SourceFixAll}.manwright`
export const TRUST_COMMAND = 'manwright.trust'

/** Each action costs a check of the page, so a selection gets them for as many findings as fit in so much text. */
const MAX_CHARACTERS = 400_000
const MIN_FINDINGS = 4
const MAX_MESSAGE_LENGTH = 80

/** The edits of `manwright fix`, on the whole page or on the lines of a range. */
export async function safeFixes(page: OpenPage, range?: Range): Promise<TextEdit[]> {
  // A selection of whole lines ends at the start of the next.
  const lines = range && {
    first: range.start.line + 1,
    last: Math.max(range.start.line + 1, range.end.line + (range.end.character > 0 ? 1 : 0)),
  }
  const fixed = await page.fix(({ severity }) => severity !== 'hint', { lines })
  return textEdits(page.draft, fixed.text())
}

/** With the version, an editor refuses edits that its text has outrun. */
export function workspaceEdit({ uri, version }: Draft, edits: TextEdit[], client: ClientCapabilities): WorkspaceEdit {
  return client.workspace?.workspaceEdit?.documentChanges
    ? { documentChanges: [{ textDocument: { uri, version }, edits }] }
    : { changes: { [uri]: edits } }
}

function distanceBetween(a: Span, b: Span): number {
  return Math.max(0, a.start - b.end, b.start - a.end)
}

/** Those on the lines of the range, the nearest to it first. Editors in a terminal ask from anywhere on a line. */
function findingsAt(draft: Draft, findings: readonly Finding[], range: Range) {
  const asked = { start: draft.offsetAt(range.start), end: draft.offsetAt(range.end) }
  const [first, last] = [draft.lineSpan(range.start.line), draft.lineSpan(range.end.line)]
  const isExact = ({ start, end }: Finding) => Number(start === asked.start && end === asked.end)
  return findings
    .filter(({ start, end }) => start <= last.end && (end > first.start || start >= first.start))
    .map((finding) => ({ finding, distance: distanceBetween(finding, asked) }))
    .sort((a, b) => a.distance - b.distance || isExact(b.finding) - isExact(a.finding))
}

function titleOf({ fix, withheld, message }: Finding): string {
  const short =
    message.length > MAX_MESSAGE_LENGTH ? `${[...message].slice(0, MAX_MESSAGE_LENGTH - 1).join('')}…` : message
  return `${(fix ?? withheld)?.safety === 'safe' ? 'Fix' : 'Fix (unsafe)'}: ${printable(short)}`
}

/** The fixed text, or why there is none. */
async function fixOf(page: OpenPage, finding: Finding): Promise<{ text: string } | { refusal: string | undefined }> {
  if (!finding.fix) return { refusal: finding.withheld?.reason }
  const uses = finding.uses ?? [finding]
  const isMeant = ({ rule, start, end }: Finding, text: string) =>
    rule === finding.rule && text === page.draft.text && uses.some((use) => use.start === start && use.end === end)
  const result = await page.fix(isMeant, { unsafe: finding.fix.safety === 'unsafe' })
  if (result.changed) return { text: result.text() }
  return { refusal: result.dropped[0]?.withheld?.reason ?? 'it could change what readers see' }
}

export class Actions {
  constructor(
    private readonly client: ClientCapabilities,
    private readonly mayAskForTrust: boolean,
  ) {}

  async at(page: OpenPage, { range, context }: CodeActionParams, token: CancellationToken): Promise<CodeAction[]> {
    const asks = (kind: string) => context.only?.some((each) => `${kind}.`.startsWith(`${each}.`)) ?? true
    const actions: CodeAction[] = []
    // Editors ask at every move of the cursor, which is no reason to run a converter.
    const isIdle = page.runsConverter && !context.only && context.diagnostics.length === 0
    if (!isIdle && (await page.isReadable())) {
      const { findings } = await page.check()
      if (asks(CodeActionKind.QuickFix)) actions.push(...(await this.quickFixes(page, findings, range, token)))
      if (asks(FIX_ALL) && findings.some(({ fix, severity }) => fix?.safety === 'safe' && severity !== 'hint')) {
        const action = { title: 'Make all safe fixes', kind: FIX_ALL, data: page.draft.uri }
        const isLazy = this.client.textDocument?.codeAction?.resolveSupport?.properties.includes('edit')
        actions.push(isLazy && !context.only ? action : await this.withAllFixes(page, action))
      }
    }
    if (this.mayAskForTrust && page.lacksTrust && range.start.line === 0 && asks(CodeActionKind.QuickFix)) {
      const title = 'Trust this project…'
      const command = { title, command: TRUST_COMMAND, arguments: [page.draft.uri] }
      actions.push({ title, kind: CodeActionKind.QuickFix, command })
    }
    return actions
  }

  async withAllFixes(page: OpenPage, action: CodeAction): Promise<CodeAction> {
    return { ...action, edit: workspaceEdit(page.draft, await safeFixes(page), this.client) }
  }

  private async quickFixes(page: OpenPage, all: readonly Finding[], range: Range, token: CancellationToken) {
    const { draft } = page
    const affordable = page.runsConverter ? 0 : Math.floor(MAX_CHARACTERS / draft.text.length)
    const findings = findingsAt(draft, all, range).slice(0, Math.max(MIN_FINDINGS, affordable))
    if (findings.length === 0) return []
    const action = (title: string, finding: Finding, text?: string): CodeAction => ({
      title,
      kind: CodeActionKind.QuickFix,
      diagnostics: [diagnosticOf(draft, finding)],
      edit: text === undefined ? undefined : workspaceEdit(draft, textEdits(draft, text), this.client),
    })
    const suppress = await suppressor(page, all)
    const fixes: CodeAction[] = []
    const suppressions = new Map<string, CodeAction | undefined>()
    for (const { finding, distance } of findings) {
      await pause()
      if (token.isCancellationRequested) return []
      const title = titleOf(finding)
      const outcome = await fixOf(page, finding)
      if ('text' in outcome) {
        fixes.push({ ...action(title, finding, outcome.text), isPreferred: finding.fix?.safety === 'safe' })
      } else if (outcome.refusal && this.client.textDocument?.codeAction?.disabledSupport) {
        fixes.push({ ...action(title, finding), disabled: { reason: `Not offered, because ${outcome.refusal}` } })
      }
      // Two more entries for each finding of a line would swamp the menu.
      if (distance !== findings[0]?.distance) continue
      for (const reach of ['here', 'in this page'] as const) {
        const key = reach === 'here' ? `${finding.rule} ${finding.line}` : finding.rule
        if (suppressions.has(key)) continue
        const text = await suppress(finding, reach)
        suppressions.set(
          key,
          text === undefined ? undefined : action(`Suppress ${finding.rule} ${reach}`, finding, text),
        )
      }
    }
    return [...fixes, ...[...suppressions.values()].filter((each) => each !== undefined)]
  }
}
