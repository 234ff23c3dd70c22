/** From a command's operands to the pages that it works on. */
import { relative, resolve } from 'node:path'
import { UserError } from '../../common/errors.js'
import { isWithin, pathFrom, withSlashes } from '../../system/paths.js'
import type { Config } from '../config/find.js'
import { globTest, type PathTest } from '../config/globs.js'
import { isListed, readablePages } from '../converters/pages.js'
import { lackOfConverters } from '../converters/unread.js'
import type { Workspace } from '../workspace.js'
import { withoutBuilt } from './built.js'
import { type FindOptions, type Found, findPages } from './find.js'
import { type Operand, pathOf } from './source.js'

export class NoPageFound extends UserError {}

export interface Selected extends Found {
  /** About pages that were left out, though the user may have meant them. */
  warnings: string[]
}

export async function selectedOf(workspace: Workspace, found: Found): Promise<Selected> {
  const warnings = lackOfConverters(found.unread)
  const pages = await readablePages(workspace, found.pages, { warn: (message) => warnings.push(message) })
  return { ...found, pages: await withoutBuilt(workspace, pages), warnings }
}

const isGlob = (entry: string) => /[*?[{]|^!/.test(entry)

async function pagesTest({ settings: { pages }, folder }: Config): Promise<PathTest> {
  if (!pages) return () => true
  if (!pages.some(isGlob)) return (path) => pages.some((entry) => isWithin(resolve(folder, entry), path))
  const asGlob = (entry: string) =>
    isGlob(entry) ? entry : `/${withSlashes(relative(folder, resolve(folder, entry))) || '**'}`
  return globTest(pages.map(asGlob), folder)
}

/** Whether a path is among the configured `pages` or `fragments`, told without a look at the disk. */
export async function configuredPageTest(config: Config): Promise<PathTest> {
  const isAmongPages = await pagesTest(config)
  return (path) => isAmongPages(path) || config.isFragment(path)
}

async function configuredPages(config: Config, options: Required<FindOptions>): Promise<Found> {
  const { folder, skip } = options
  const { pages, fragments = [] } = config.settings
  const near = (entry: string) => relative(folder, resolve(config.folder, entry)) || '.'
  if (!pages) return findPages(['.'], options)
  const allThatAre = (wanted: PathTest) =>
    findPages([near('.')], { ...options, skip: (path) => !wanted(pathFrom(folder, path)) || skip(path) })
  if (pages.some(isGlob)) return allThatAre(await configuredPageTest(config))
  const found = await findPages(pages.map(near), options)
  const failures = found.failures.map((failure) => `${failure} (from "pages" in ${config.file})`)
  const isAmongPages = await pagesTest(config)
  const liesWithin = (glob: string) =>
    glob.startsWith('!') || (/\/./.test(glob) && isAmongPages(resolve(config.folder, `./${glob}`)))
  if (fragments.every(liesWithin)) return { ...found, failures }
  const outside = await allThatAre((path) => config.isFragment(path) && !isAmongPages(path))
  return { ...found, pages: found.pages.concat(outside.pages), failures }
}

/** The operands' pages, or else the configured ones, less those that a configuration ignores. Throws if there is none. */
export async function selectPages(workspace: Workspace, operands: readonly Operand[]): Promise<Selected> {
  const { folder, configs } = workspace
  let ignoring: Config | undefined
  async function skip(path: string): Promise<boolean> {
    const config = await configs.forPage(path)
    const ignored = config.ignores(pathFrom(folder, path))
    if (ignored) ignoring = config
    return ignored
  }
  const config = operands.length ? undefined : await configs.inFolder('.')
  const options = { folder, skip, isListed: (path: string) => isListed(workspace, path) }
  const found = await (config ? configuredPages(config, options) : findPages(operands, options))
  if (found.pages.length > 0 || found.failures.length > 0) return selectedOf(workspace, found)

  const named = operands.map(pathOf).join(', ') || 'this folder'
  const place = config?.settings.pages ? `the "pages" of ${config.file}` : named
  const why = ignoring
    ? `"ignores" in ${ignoring.file} leaves out all that there are`
    : 'a page is a file named like ls.1, ls.1.gz, ls.1.in or ls.1.md that git does not ignore'
  const lacks = lackOfConverters(found.unread)
  if (config && !config.file && found.unread.some(({ language }) => language.converter)) {
    lacks.push('"manwright init" writes that file for you')
  }
  throw new NoPageFound(`no page found in ${place}; ${lacks.join('; ') || why}`)
}
