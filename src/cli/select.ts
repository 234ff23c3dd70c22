/** From a command's operands to the pages that it works on. */
import { relative, resolve } from 'node:path'
import { globTest, type PathTest } from '../config/globs.js'
import type { Config, Configs } from '../config/load.js'
import { UserError } from '../input/error.js'
import { type FindOptions, type Found, findPages } from '../input/find.js'
import { isWithin } from '../input/include.js'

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
  if (!pages?.some(isGlob)) return findPages(pages?.map(near) ?? ['.'], options)
  const wanted = await configuredPageTest(config)
  return findPages([near('.')], { skip: (path) => !wanted(path) || (options.skip?.(path) ?? false) })
}

/** The operands' pages, or else the configured ones, less those that a configuration ignores. Throws if there is none. */
export async function selectPages(operands: readonly string[], configs: Configs): Promise<Found> {
  const options: FindOptions = { skip: async (path) => (await configs.forPage(path)).ignores(path) }
  const config = operands.length ? undefined : await configs.inFolder('.')
  const found = await (config ? configuredPages(config, options) : findPages(operands, options))
  if (found.pages.length === 0 && found.failures.length === 0) {
    const place = config ? (config.settings.pages?.join(', ') ?? 'this folder') : operands.join(', ')
    throw new UserError(`no page found in ${place}; a page is a file named like ls.1, ls.1.gz, ls.1.in or ls.1.md`)
  }
  return found
}
