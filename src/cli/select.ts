/** From a command's operands to the pages that it works on. */
import { relative, resolve } from 'node:path'
import { globTest } from '../config/globs.js'
import type { Config, Configs } from '../config/load.js'
import { UserError } from '../input/error.js'
import { type FindOptions, type Found, findPages } from '../input/find.js'

const isGlob = (entry: string) => /[*?[{]|^!/.test(entry)

async function configuredPages({ settings, folder }: Config, options: FindOptions): Promise<Found> {
  const { pages } = settings
  const near = (entry: string) => relative('', resolve(folder, entry)) || '.'
  if (!pages?.some(isGlob)) return findPages(pages?.map(near) ?? ['.'], options)
  const wanted = await globTest(pages, folder)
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
