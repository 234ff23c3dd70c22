/** A draft as a page of its project: checked and fixed by the project layer, as the commands would. */
import { basename } from 'node:path'
import { languageBySuffix } from '../convert/languages.js'
import { isMarkdownName, pageName } from '../document/page-name.js'
import { isPage } from '../input/sniff.js'
import type { Finding, LineRange } from '../lint/types.js'
import { createChecker, type FixedPage, type Wanted } from '../project/checker.js'
import { languageOfPage } from '../project/converters/languages.js'
import { readablePages } from '../project/converters/pages.js'
import { lackOfConverters } from '../project/converters/unread.js'
import { sourceBesideTest } from '../project/pages/built.js'
import { type LoadedPage, loadPage } from '../project/pages/load.js'
import { type PageSource, UNNAMED } from '../project/pages/source.js'
import { wantedTest } from '../project/pages/wanted.js'
import type { Draft } from './draft.js'
import type { OpenManual } from './manuals.js'
import type { Project } from './projects.js'
import { hasOwnReader } from './view.js'

const TITLE_MACRO = /^[.'][ \t]*(?:TH|Dd|Dt)\b/m

export interface Check {
  findings: readonly Finding[]
  /** Why the page could not be checked in full. Lines count from 1. */
  failures: { line: number; message: string }[]
  /** Some rule had to do without the manual's text, so the check is to be repeated once that is read. */
  provisional: boolean
}

/** Editors send every Markdown file, and whatever is named like `syslog.1`. */
export function looksLikePage({ path, text }: Draft): boolean {
  if (path === undefined) return TITLE_MACRO.test(text)
  const start = (length: number) => Buffer.from(text.slice(0, length))
  if (pageName(path)) return isPage(path, start)
  if (languageOfPage(path, start)) return true
  return !isMarkdownName(path) && /^\s*[.'\\]/.test(text) && TITLE_MACRO.test(text)
}

export class OpenPage {
  readonly hasConverter: boolean
  /** The configuration makes it a page or a fragment, whatever its name. */
  readonly isListed: boolean
  private readonly label: string
  private checked: Promise<Check> | undefined

  constructor(
    readonly draft: Draft,
    readonly project: Project,
    private readonly manual: OpenManual | undefined,
  ) {
    const { path } = draft
    this.label = path === undefined ? 'the page' : basename(path)
    this.hasConverter = path !== undefined && project.config.converterFor(path) !== undefined
    this.isListed = this.hasConverter || (path !== undefined && project.config.isFragment(path))
  }

  /** Whether a run over the whole project would take it. */
  async isTaken(): Promise<boolean> {
    const { path } = this.draft
    const { workspace } = this.project
    if (!this.isListed && !looksLikePage(this.draft)) return false
    return path === undefined || ((await wantedTest(workspace, [])(path)) && !(await sourceBesideTest(workspace)(path)))
  }

  /** Some of the configuration's code would have a say on this page, and may not run. */
  get lacksTrust(): boolean {
    const { workspace, config } = this.project
    return Boolean(workspace.options.untrusted && (this.hasConverter || config.settings.ruleModules?.length))
  }

  get runsConverter(): boolean {
    return this.hasConverter && !this.lacksTrust
  }

  /** What to add to the configuration, if the page's language needs a converter and has none. */
  get converterAdvice(): string | undefined {
    const language = !this.hasConverter && !hasOwnReader(this.draft) && languageBySuffix(this.label)
    return language ? lackOfConverters([{ path: this.label, language }])[0] : undefined
  }

  /** A source that only a converter understands is not, while that is missing or untrusted. */
  async isReadable(): Promise<boolean> {
    if (this.converterAdvice) return false
    return (await readablePages(this.project.workspace, [this.sourceOf(this.draft.raw)], { warn() {} })).length > 0
  }

  load(): Promise<LoadedPage> {
    return loadPage(this.project.workspace, this.sourceOf(this.draft.raw))
  }

  /** The findings that can be had without waiting for the manual. */
  async quickCheck(): Promise<Check> {
    this.checked ??= this.lint(this.draft.raw)
    return this.checked
  }

  async check(): Promise<Check> {
    const first = await this.quickCheck()
    if (!first.provisional) return first
    await this.manual?.read()
    this.checked = this.lint(this.draft.raw)
    return this.checked
  }

  /** Checks any text in the page's place. */
  async lint(text: string): Promise<Check> {
    const failures: Check['failures'] = []
    const checker = this.checker((message) => failures.push(this.placed(message)))
    let provisional = false
    const manual = this.manual?.forRules(() => (provisional = true))
    const page = await loadPage(this.project.workspace, this.sourceOf(text))
    const { findings } = await checker.filter(page.source, await checker.lint({ ...page, manual }))
    return { findings, failures: provisional ? [] : failures, provisional }
  }

  async fix(wanted: Wanted, { unsafe, lines }: { unsafe?: boolean; lines?: LineRange } = {}): Promise<FixedPage> {
    const source = { ...this.sourceOf(this.draft.raw), linesIn: lines && (() => [lines]) }
    const page = await loadPage(this.project.workspace, source)
    let provisional = false
    const manual = this.manual?.forRules(() => (provisional = true))
    // The diagnostics tell of failures already.
    const fixed = await this.checker(() => {}).fix({ ...page, manual }, unsafe, wanted)
    if (!provisional) return fixed
    await this.manual?.read()
    return this.fix(wanted, { unsafe, lines })
  }

  private sourceOf(text: string): PageSource {
    return { path: this.draft.path ?? UNNAMED, label: this.label, read: () => text }
  }

  /** Its warnings are about flags and bytes, of which an editor's text has none. */
  private checker(fail: (message: string) => void) {
    return createChecker(this.project.workspace, { warn() {}, fail })
  }

  /** A failure comes as `LABEL:LINE:COLUMN: MESSAGE`. */
  private placed(failure: string): Check['failures'][number] {
    const [, line = 1, message = failure] = /^:(\d+):\d+: (.*)/s.exec(failure.slice(this.label.length)) ?? []
    return { line: Number(line), message }
  }
}
