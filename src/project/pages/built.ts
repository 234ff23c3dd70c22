/** Where a built page stands beside its template or source, the source is checked, and the built page published. */
import { readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { catching, UNREADABLE } from '../../common/errors.js'
import { memoize } from '../../common/memoize.js'
import { nameInPath, stemOf, withoutSuffix } from '../../convert/page-name.js'
import { isMarkdownName, isNamedByTitle, pageName } from '../../document/page-name.js'
import { readStart } from '../../input/read.js'
import { pathFrom, splitPath } from '../../system/paths.js'
import { isConverted } from '../converters/pages.js'
import { someOf } from '../converters/unread.js'
import type { Workspace } from '../workspace.js'
import type { FoundPage } from './find.js'
import type { Selected } from './select.js'
import type { PageSource } from './source.js'

const HEAD_BYTES = 4096
const BUILD_FIRST = 'run the build first, or add an entry to "converters"'
const TITLE_WITH_SECTION = /^[.'][ \t]*(?:TH|Dt)[ \t]+(?:"[^"\n]*"|\S+)[ \t]+"?[\dn]/m
const GENERATOR_COMMENT = /^[.']\\".*\bgenerat/im

const isTemplate = (path: string) => path.endsWith('.in')
const filledIn = (path: string) => path.replace(/\.in$/, '')
const isRoff = (path: string) => pageName(path) !== undefined && !isMarkdownName(path)

const headOf = (file: string) => catching(UNREADABLE, () => readStart(file, HEAD_BYTES))?.toString() ?? ''
const givesSection = (file: string) => TITLE_WITH_SECTION.test(headOf(file))

/** Gives a test of whether a file is made from one of these. */
async function builtFrom(workspace: Workspace, paths: readonly string[]): Promise<(path: string) => boolean> {
  const built = new Set(paths.filter(isTemplate).map(filledIn))
  const stems = new Set<string>()
  for (const path of paths) {
    if (isRoff(path) || !(await isConverted(workspace, path))) continue
    const stem = filledIn(withoutSuffix(path))
    if (nameInPath(path)) built.add(stem).add(`${stem}.in`)
    else stems.add(stem)
  }
  // Beside `tea.pod`, `tea.5` may be a page of its own.
  const saysGenerated = (path: string) => GENERATOR_COMMENT.test(headOf(pathFrom(workspace.folder, path)))
  return (path) =>
    built.has(path) || (stems.size > 0 && isRoff(path) && stems.has(withoutSuffix(path)) && saysGenerated(path))
}

export async function withoutBuilt<Page extends PageSource>(
  workspace: Workspace,
  pages: readonly Page[],
): Promise<Page[]> {
  const files = pages.filter(({ read }) => !read).map(({ path }) => path)
  const isBuilt = await builtFrom(workspace, files)
  return pages.filter(({ path, read }) => read || !isBuilt(path))
}

/** Gives a test for single files, which lists each folder once. */
export function sourceBesideTest(workspace: Workspace): (path: string) => Promise<boolean> {
  const at = (path: string) => pathFrom(workspace.folder, path)
  const entriesOf = memoize((folder: string) => catching(UNREADABLE, () => readdirSync(at(folder))) ?? [])
  return async (path) => {
    const name = pageName(path)?.name ?? (isNamedByTitle(path) && stemOf(path))
    if (!name) return false
    const { folder } = splitPath(path)
    const { ignores } = await workspace.configs.forPage(path)
    const start = `${name}.`
    const beside = entriesOf(folder)
      .filter((entry) => entry.startsWith(start))
      .map((entry) => join(folder, entry))
      .filter((each) => !ignores(at(each)))
    return (await builtFrom(workspace, beside))(join(path))
  }
}

/** What readers get: no fragments, and for each template its built page. With `asNamed`, a named file is taken as it is. */
export async function published(workspace: Workspace, selected: Selected, { asNamed = false } = {}): Promise<Selected> {
  const { folder, configs, options } = workspace
  const pages: FoundPage[] = []
  const unbuilt: string[] = []
  const sectionless: string[] = []
  const withSections = new Set(selected.pages.flatMap(({ path }) => (pageName(path) ? withoutSuffix(path) : [])))
  for (const page of selected.pages) {
    const { path } = page
    if (page.read || (asNamed && page.named)) {
      pages.push(page)
      continue
    }
    const config = await configs.forPage(path)
    const file = pathFrom(folder, path)
    if (config.isFragment(file)) continue
    if (isNamedByTitle(path) && !page.named) {
      if (withSections.has(withoutSuffix(path))) continue
      if (!config.hasOwnConverter(file) && ![filledIn(file), file].some(givesSection)) {
        sectionless.push(path)
        continue
      }
    }
    if (!isTemplate(path) || (config.hasOwnConverter(file) && !options.untrusted)) pages.push(page)
    else if (catching(UNREADABLE, () => statSync(filledIn(file)))?.isFile()) {
      const linkTo = page.linkTo && filledIn(page.linkTo)
      pages.push({ ...page, path: filledIn(path), relative: filledIn(page.relative), linkTo, isBuilt: true })
    } else {
      pages.push(page)
      unbuilt.push(path)
    }
  }
  const warnings = [...selected.warnings, ...lackOfBuilds(unbuilt)]
  if (sectionless.length > 0) {
    warnings.push(`${someOf(sectionless)}: left out, since only the project's build gives a section; ${BUILD_FIRST}`)
  }
  return { ...selected, pages, warnings }
}

function lackOfBuilds(templates: readonly string[]): string[] {
  if (templates.length === 0) return []
  const [subject, them] =
    templates.length > 1 ? [`${templates.length} templates have`, 'them'] : ['a template has', 'it']
  return [
    `${subject} no built page beside ${them}, so placeholders are shown as written; ${BUILD_FIRST}: ${someOf(templates)}`,
  ]
}
