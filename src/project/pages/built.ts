/** Where a built page stands beside its template or source, the source is checked, and the built page published. */
import { readdirSync, statSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { catching, UNREADABLE } from '../../common/errors.js'
import { groupBy } from '../../common/group-by.js'
import { memoize } from '../../common/memoize.js'
import { someOf } from '../../common/some-of.js'
import { suffixOf } from '../../convert/languages.js'
import { nameInPath, stemOf, withoutSuffix } from '../../convert/page-name.js'
import { isMarkdownName, isNamedByTitle, isRonnByTitle, isSectionFolder, pageName } from '../../document/page-name.js'
import { readStart } from '../../input/read.js'
import { pathFrom, splitPath } from '../../system/paths.js'
import { isConverted } from '../converters/pages.js'
import type { Workspace } from '../workspace.js'
import type { FoundPage } from './find.js'
import type { Selected } from './select.js'
import type { PageSource } from './source.js'

const HEAD_BYTES = 4096
const BUILD_FIRST = 'run the build first, or add an entry to "converters"'
const TITLE_WITH_SECTION = /^[.'][ \t]*(?:TH|Dt)[ \t]+(?:"[^"\n]*"|\S+)[ \t]+"?[\dn]/m
const GENERATOR_COMMENT = /^[.']\\".*\bgenerat/im

export const isTemplate = (path: string) => path.endsWith('.in')
export const filledIn = (path: string) => path.replace(/\.in$/, '')
const isRoff = (path: string) => pageName(path) !== undefined && !isMarkdownName(path)

const headOf = (file: string) => catching(UNREADABLE, () => readStart(file, HEAD_BYTES))?.toString() ?? ''
const givesSection = (file: string) => TITLE_WITH_SECTION.test(headOf(file))

/** For a page in `man`, `man3` or `man/man3`, its path in each folder above those, where its source may lie. */
function pathsAbove(path: string): string[] {
  const folder = dirname(path)
  const name = basename(folder)
  if (name !== 'man' && !isSectionFolder(name)) return []
  const above = join(dirname(folder), basename(path))
  return name === 'man' ? [above] : [above, ...pathsAbove(above)]
}

/** Gives a test of whether a file is made from one of these. */
async function builtFrom(workspace: Workspace, paths: readonly string[]): Promise<(path: string) => boolean> {
  const filled = new Set(paths.filter(isTemplate).map(filledIn))
  const converted = new Set<string>()
  const stems = new Set<string>()
  for (const path of paths) {
    if (isRoff(path) || !(isRonnByTitle(path) || (await isConverted(workspace, path)))) continue
    const stem = filledIn(withoutSuffix(path))
    if (nameInPath(path)) converted.add(stem)
    else stems.add(stem)
  }
  // Beside `tea.pod`, `tea.5` may be a page of its own; so may one in another folder.
  const mayBeBuilt = (path: string) =>
    stems.has(withoutSuffix(path)) || pathsAbove(path).some((it) => converted.has(it) || stems.has(withoutSuffix(it)))
  const saysGenerated = (path: string) => GENERATOR_COMMENT.test(headOf(pathFrom(workspace.folder, path)))
  const hasSources = converted.size + stems.size > 0
  return (path) =>
    filled.has(path) ||
    converted.has(filledIn(path)) ||
    (hasSources && isRoff(path) && mayBeBuilt(path) && saysGenerated(path))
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
    const { ignores } = await workspace.configs.forPage(path)
    const start = `${name}.`
    const beside = [path, ...pathsAbove(path)]
      .map((each) => splitPath(each).folder)
      .flatMap((folder) => entriesOf(folder).flatMap((entry) => (entry.startsWith(start) ? join(folder, entry) : [])))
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
  const isBuilt = (path: string) =>
    catching(UNREADABLE, () => statSync(filledIn(pathFrom(folder, path))))?.isFile() ?? false
  const hasSection = (path: string) => [filledIn(path), path].some((each) => givesSection(pathFrom(folder, each)))
  const twins = secondTwins(selected.pages, [isBuilt, hasSection, (path) => suffixOf(path) === 'mdoc'])
  for (const page of selected.pages) {
    const { path } = page
    if (page.read || (asNamed && page.named)) {
      pages.push(page)
      continue
    }
    const config = await configs.forPage(path)
    const file = pathFrom(folder, path)
    if (config.isFragment(file)) continue
    if (isNamedByTitle(path) && !isRonnByTitle(path) && !page.named) {
      if (withSections.has(withoutSuffix(path)) || twins.has(path)) continue
      if (!config.hasOwnConverter(file) && !hasSection(path)) {
        sectionless.push(path)
        continue
      }
    }
    if (!isTemplate(path) || (config.hasOwnConverter(file) && !options.untrusted)) pages.push(page)
    else if (isBuilt(path)) {
      const linkTo = page.linkTo && filledIn(page.linkTo)
      pages.push({ ...page, path: filledIn(path), relative: filledIn(page.relative), linkTo, isBuilt: true })
    } else {
      pages.push(page)
      unbuilt.push(path)
    }
  }
  return { ...selected, pages, warnings: [...selected.warnings, ...lackOfBuilds(unbuilt, sectionless)] }
}

/** `tea.man` and `tea.mdoc` are one page in two languages. The first merit that only one of them has decides. */
function secondTwins(pages: readonly FoundPage[], merits: readonly ((path: string) => boolean)[]): Set<string> {
  const better = (a: string, b: string) => merits.map((has) => Number(has(b)) - Number(has(a))).find(Boolean) ?? 0
  const twins = groupBy(pages.map(({ path }) => path).filter(isNamedByTitle), withoutSuffix)
  return new Set([...twins.values()].flatMap((paths) => paths.toSorted(better).slice(1)))
}

function lackOfBuilds(unbuilt: readonly string[], sectionless: readonly string[]): string[] {
  const outcomes = [
    unbuilt.length > 0 && `placeholders are shown as written in ${someOf(unbuilt)}`,
    sectionless.length > 0 && `what has no section without the build is left out: ${someOf(sectionless)}`,
  ].filter(Boolean)
  const count = unbuilt.length + sectionless.length
  if (count === 0) return []
  const subject =
    count > 1 ? `${count} templates have no built page beside them` : 'a template has no built page beside it'
  return [`${subject}; ${BUILD_FIRST}. Until then, ${outcomes.join('; and ')}`]
}
