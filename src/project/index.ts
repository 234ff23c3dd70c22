/** `openProject`: what the commands do to a folder of pages, with the results gathered instead of printed. */
import { withLineEnds } from '../common/line-ends.js'
import { type Finding, publicFindings } from '../library/findings.js'
import type { LineRange } from '../lint/types.js'
import type { CheckedPage, FixedPage } from './checker.js'
import { type FixRequest, fixPages } from './fix.js'
import { lintPages } from './lint.js'
import { checkOptions, PROJECT_OPTIONS, type ProjectOptions } from './options.js'
import { type PageSource, UNNAMED } from './pages/source.js'
import { checkStaged } from './staged.js'
import { openWorkspace } from './workspace.js'

export interface FileFinding extends Finding {
  file: string
}

export interface LintReport {
  /** The pages that were checked. */
  files: string[]
  findings: FileFinding[]
  /** What could not be done. With any of these, the command's exit status is 2. */
  failures: string[]
  warnings: string[]
}

/** Its findings are those that remain, placed in the new text. */
export interface FixReport extends LintReport {
  /** How many findings were fixed. */
  fixed: number
  /** The pages that the fixes changed. */
  changed: string[]
}

export interface TextOptions {
  /** The file that the text stands for. It need not exist. */
  path?: string | undefined
  /** Only findings on these lines count. */
  lines?: readonly LineRange[] | undefined
}

/** Paths are absolute or from the project's folder. With none, the configured pages are taken. */
export interface Project {
  lintText(text: string, options?: TextOptions): Promise<LintReport>
  fixText(text: string, options?: TextOptions & { unsafe?: boolean }): Promise<FixReport & { text: string }>
  lintFiles(paths?: readonly string[], options?: { since?: string }): Promise<LintReport>
  fixFiles(paths?: readonly string[], options?: { since?: string; unsafe?: boolean }): Promise<FixReport>
  /** `patch` is a mailbox, a mail or a unified diff. */
  lintPatch(patch: string | Uint8Array, paths?: readonly string[]): Promise<LintReport>
  checkStaged(paths?: readonly string[], options?: { fix?: boolean; unsafe?: boolean }): Promise<FixReport>
}

function collector() {
  const report: LintReport = { files: [], findings: [], failures: [], warnings: [] }
  return {
    report,
    warn: (message: string) => void report.warnings.push(message),
    fail: (message: string) => void report.failures.push(message),
    page({ name: file, findings, text, lineEnd }: CheckedPage): void {
      report.files.push(file)
      for (const finding of publicFindings(findings, text, lineEnd)) report.findings.push({ file, ...finding })
    },
  }
}

function fixReport(report: LintReport, mended: readonly Pick<FixedPage, 'name' | 'fixed'>[]): FixReport {
  const fixed = mended.reduce((sum, page) => sum + page.fixed.length, 0)
  return { ...report, fixed, changed: mended.map(({ name }) => name) }
}

function sourceOf(text: string, { path, lines }: TextOptions): PageSource {
  if (typeof text !== 'string') throw new TypeError("The page must be a string; decode a file's bytes first")
  const isRange = (range: LineRange) => typeof range?.first === 'number' && typeof range.last === 'number'
  if (lines && !(Array.isArray(lines) && lines.every(isRange)))
    throw new TypeError('"lines" must be a list of {first, last}')
  return { path: path || UNNAMED, label: path || '<text>', read: () => text, linesIn: lines && (() => lines) }
}

function checkPaths(paths: readonly string[]): readonly string[] {
  if (Array.isArray(paths) && paths.every((path) => typeof path === 'string')) return paths
  throw new TypeError('Expected a list of paths')
}

/** Configurations, rule modules and baselines are read once, when first needed. Open the project again if they change. */
export function openProject(folder = '.', options: ProjectOptions = {}): Project {
  checkOptions(options, PROJECT_OPTIONS)
  const workspace = openWorkspace(folder, options)

  async function lint(operands: readonly (string | PageSource)[], since?: string): Promise<LintReport> {
    const listener = collector()
    await lintPages(workspace, { operands, since }, listener)
    return listener.report
  }

  async function fix(request: FixRequest, onChange?: (page: FixedPage) => void): Promise<FixReport> {
    const listener = collector()
    const mended: Pick<FixedPage, 'name' | 'fixed'>[] = []
    function page(result: FixedPage): void {
      listener.page(result)
      if (!result.changed) return
      mended.push({ name: result.name, fixed: result.fixed })
      onChange?.(result)
    }
    await fixPages(workspace, request, { ...listener, page })
    return fixReport(listener.report, mended)
  }

  return {
    lintText: async (text, where = {}) => lint([sourceOf(text, checkOptions(where, ['path', 'lines']))]),
    lintFiles: async (paths = [], given = {}) => lint(checkPaths(paths), checkOptions(given, ['since']).since),
    fixFiles: async (paths = [], given = {}) =>
      fix({ operands: checkPaths(paths), ...checkOptions(given, ['since', 'unsafe']) }),

    async fixText(given, textOptions = {}) {
      const { unsafe, ...where } = checkOptions(textOptions, ['path', 'lines', 'unsafe'])
      let text = given
      const report = await fix({ operands: [sourceOf(given, where)], unsafe }, (page) => {
        text = withLineEnds(page.text(), page.lineEnd)
      })
      return { ...report, text }
    },

    async lintPatch(patch, paths = []) {
      const listener = collector()
      const request = { bytes: Buffer.from(patch), label: '<patch>', paths: checkPaths(paths), corrections: false }
      await (await import('./review/lint.js')).lintPatch(workspace, request, listener)
      return listener.report
    },

    async checkStaged(paths = [], given = {}) {
      const request = checkOptions(given, ['fix', 'unsafe'])
      const listener = collector()
      const { pages, mended, warnings } = await checkStaged(workspace, checkPaths(paths), request, listener)
      for (const warning of warnings) listener.warn(warning)
      for (const page of pages) listener.page(page)
      return fixReport(listener.report, mended)
    },
  }
}
