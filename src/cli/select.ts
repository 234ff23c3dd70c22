/** From a command's operands to the pages that it works on. */
import { relative, resolve } from 'node:path'
import { UserError } from '../common/errors.js'
import { globTest, type PathTest } from '../config/globs.js'
import type { Config, Configs } from '../config/load.js'
import { isWithin } from '../input/include.js'
import { type FindOptions, type Found, findPages } from '../project/pages/find.js'

export class NoPageFound extends UserError {}

const isGlob = (entry: string) => /[*?[{]|^!/.test(entry)

/** Whether a path is among the configured `pages`, told without a look at the disk. */
export async function configuredPageTest({ settings: { pages }, folder }: Config): Promise<PathTest> {
  if (!pages) return () => true
  if (!pages.some(isGlob)) return (path) => pages.some((entry) => isWithin(resolve(folder, entry), resolve(path)))
  const asGlob = (entry: string) => (isGlob(entry) ? entry : `/${relative(folder, resolve(folder, entry)) || '**'}`)
  return globTest(pages.map(asGlob), folder)
}

async function configuredPages(config: Config, options: FindOptions): Promise<Found> {
  const { pages } = config.settings
  const near = (entry: string) => relative('', resolve(config.folder, entry)) || '.'
  if (!pages) return findPages(['.'], options)
  if (!pages.some(isGlob)) {
    const found = await findPages(pages.map(near), options)
    return { ...found, failures: found.failures.map((failure) => `${failure} (from "pages" in ${config.file})`) }
  }
  const wanted = await configuredPageTest(config)
  return findPages([near('.')], { skip: (path) => !wanted(path) || (options.skip?.(path) ?? false) })
}

/** The operands' pages, or else the configured ones, less those that a configuration ignores. Throws if there is none. */
export async function selectPages(operands: readonly string[], configs: Configs): Promise<Found> {
  let ignoring: Config | undefined
  async function skip(path: string): Promise<boolean> {
    const config = await configs.forPage(path)
    const ignored = config.ignores(path)
    if (ignored) ignoring = config
    return ignored
  }
  const config = operands.length ? undefined : await configs.inFolder('.')
  const found = await (config ? configuredPages(config, { skip }) : findPages(operands, { skip }))
  if (found.pages.length > 0 || found.failures.length > 0) return found

  const place = config?.settings.pages ? `the "pages" of ${config.file}` : operands.join(', ') || 'this folder'
  const why = ignoring
    ? `"ignores" in ${ignoring.file} leaves out all that there are`
    : 'a page is a file named like ls.1, ls.1.gz, ls.1.in or ls.1.md that git does not ignore'
  throw new NoPageFound(`no page found in ${place}; ${why}`)
}
