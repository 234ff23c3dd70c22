/** Lints and fixes single pages, under their configuration, baseline and scope. The rules are loaded on demand. */
import type { LineEnd } from '../common/line-ends.js'
import { memoize } from '../common/memoize.js'
import { oncePerCause } from '../lint/causes.js'
import { newInScope, Scope } from '../lint/scope.js'
import type { Finding, LintResult } from '../lint/types.js'
import { pathFrom } from '../system/paths.js'
import type { KnownFilter } from './baseline/files.js'
import type { Config } from './config/find.js'
import type { Listener } from './listener.js'
import type { LoadedPage } from './pages/load.js'
import { manualAt, perManual } from './pages/manual.js'
import { labelOf, type PageSource } from './pages/source.js'
import type { Workspace } from './workspace.js'

/** All that the rules found in a page. */
export interface PageFindings {
  findings: readonly Finding[]
  /** Whether only the rules for broken pages ran, because a tool made the page. */
  generated: boolean
  /** How the page's lines end. In `text`, they end in LF. */
  lineEnd: LineEnd
  /** The text that the findings lie in. It may have to be read, so it is asked for only where needed. */
  text(): string
}

/** Its findings are those that count: on the wanted lines, and not in the baseline. */
export interface CheckedPage extends PageFindings {
  /** What messages call it. */
  name: string
  /** How many findings the baseline has taken out. */
  known: number
}

/** Its text is the fixed one, and its findings are those that remain there. */
export interface FixedPage extends CheckedPage {
  fixed: readonly Finding[]
  /** Findings whose fix was not made; `withheld` says why. */
  dropped: readonly Finding[]
  changed: boolean
  /** The page's bytes without the fixes, and with them. */
  before: Buffer
  after: Buffer
}

export function droppedFixWarnings({ name, dropped }: FixedPage): string[] {
  return dropped.map(
    ({ line, column, rule, withheld }) =>
      `${name}:${line}:${column}: the fix for ${rule} was not made, because ${withheld?.reason}`,
  )
}

/** `text` is the one that the finding lies in, which changes from pass to pass. */
export type Wanted = (finding: Finding, text: string) => boolean

function leavingUnwanted(known: KnownFilter | undefined, wanted: Wanted | undefined): KnownFilter | undefined {
  if (!wanted) return known
  return (all, text) => new Set([...(known?.(all, text) ?? []), ...all.filter((finding) => !wanted(finding, text))])
}

export type Checker = ReturnType<typeof createChecker>

/** A checker serves one run: it lists each manual once, and would not see a page that is added later. */
export function createChecker(workspace: Workspace, listener: Listener) {
  const { folder, configs, options } = workspace
  const manualFor = perManual(manualAt)
  let linter: typeof import('../lint/lint.js') | undefined

  const setupsOf = memoize(async (config: Config) => {
    const setups = await workspace.setupsOf(config)
    const { rules, style } = setups.base
    for (const id of options.only ?? []) {
      if (rules.some(({ rule }) => rule.id === id)) continue
      listener.warn(
        `${id} does not apply in the style of ${style.house ? `man-pages@${style.release}` : 'recommended'}`,
      )
    }
    if (setups.warning) listener.warn(setups.warning)
    return setups
  })

  async function prepare(page: LoadedPage) {
    const { path } = page.source
    const file = pathFrom(folder, path)
    if (page.doubt) listener.warn(page.doubt)
    const setup = (await setupsOf(await configs.forPage(path))).forPage(file)
    return {
      input: { ...page, manual: page.manual ?? page.source.manual ?? (page.name ? manualFor(file) : undefined) },
      setup,
    }
  }

  function tellFailures({ failures }: LintResult, source: PageSource): void {
    for (const { line, column, message } of failures) listener.fail(`${labelOf(source)}:${line}:${column}: ${message}`)
  }

  const checker = {
    /** Rejects for a wrong preset or rule, which should be an error also where no page needs checking. */
    setupsOf,

    /** `complete` is false if a limit or a failing rule cut the check short. */
    async lint(page: LoadedPage): Promise<PageFindings & { complete: boolean }> {
      const { input, setup } = await prepare(page)
      linter ??= await import('../lint/lint.js')
      const output = await page.convert?.(page.text)
      const result = output
        ? (await import('../convert/index.js')).lintConverted(input, setup, output)
        : linter.lintPage(input, setup)
      if (page.unjudged) for (const finding of result.findings) finding.fix = undefined
      tellFailures(result, page.source)
      const { findings, generated, failures } = result
      return { findings, generated, lineEnd: page.lineEnd, text: () => page.text, complete: failures.length === 0 }
    },

    /** Leaves the findings that count. */
    async filter(source: PageSource, { findings: all, generated, lineEnd, text }: PageFindings): Promise<CheckedPage> {
      const knownAmong = await workspace.knownIn(source.path)
      const lines = all.length > 0 ? source.linesIn?.(text()) : undefined
      const known = all.length > 0 ? knownAmong?.(all, text()) : undefined
      const { findings, left } = newInScope(all, lines && Scope.ofLines(text(), lines), known)
      return { name: labelOf(source), findings: oncePerCause(findings), known: left, generated, lineEnd, text }
    },

    /** The page with no fix made. */
    async keep(page: LoadedPage): Promise<FixedPage> {
      const checked = await checker.filter(page.source, await checker.lint(page))
      return { ...checked, fixed: [], dropped: [], changed: false, before: page.bytes, after: page.bytes }
    },

    /** Works out the fixed page, and writes nothing. Findings that are not `wanted` are treated as known. */
    async fix(page: LoadedPage, unsafe = false, wanted?: Wanted): Promise<FixedPage> {
      if (page.unjudged) return checker.keep(page)
      const { source, lineEnd, bytes: before } = page
      const { input, setup } = await prepare(page)
      const { fixPage } = await import('../fix/fix.js')
      const leave = leavingUnwanted(await workspace.knownIn(source.path), wanted)
      const request = { unsafe, lines: source.linesIn?.(page.text), leave }
      const result = page.convert
        ? await (await import('../convert/index.js')).fixConverted(input, setup, page.convert, request)
        : fixPage(input, setup, request)
      const { text, findings, generated, fixed, dropped, left: known } = result
      const after = page.encode(text)
      tellFailures(result, source)
      const checked = {
        name: labelOf(source),
        findings: oncePerCause(findings),
        known,
        generated,
        lineEnd,
        text: () => text,
      }
      return { ...checked, fixed, dropped, changed: text !== page.text, before, after }
    },
  }
  return checker
}
