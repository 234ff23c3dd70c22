/** Which pages have a converter, and the order in which the work on them is done. */
import { FatalError } from '../../common/errors.js'
import type { ConverterSettings } from '../../config/schema.js'
import { isMarkdownName, pageName } from '../../document/page-name.js'
import { pathFrom } from '../../system/paths.js'
import type { Config } from '../config/find.js'
import type { Listener } from '../listener.js'
import { labelOf, type PageSource, UNNAMED } from '../pages/source.js'
import type { Workspace } from '../workspace.js'
import { lackOfTrust } from './unread.js'

/** So many converted pages are worked on ahead of their turn, so that a slow one holds up no other. */
const AHEAD = 32

async function converterOf({ configs, folder }: Workspace, path: string): Promise<ConverterSettings | undefined> {
  return path === UNNAMED ? undefined : (await configs.forPage(path)).converterFor(pathFrom(folder, path))
}

/** For any file that a search meets. A faulty configuration is reported with the first page that it holds for. */
const askConfig =
  (test: (config: Config, file: string) => boolean) =>
  async ({ configs, folder }: Workspace, path: string): Promise<boolean> => {
    try {
      return path !== UNNAMED && test(await configs.forPage(path), pathFrom(folder, path))
    } catch (error) {
      if (error instanceof FatalError) return false
      throw error
    }
  }

export const isConverted = askConfig((config, file) => config.converterFor(file) !== undefined)

/** Whether the configuration makes a file a page or a fragment, whatever its name. */
export const isListed = askConfig((config, file) => config.converterFor(file) !== undefined || config.isFragment(file))

/** In an untrusted project, leaves out the pages that only a converter could read, and says so. */
export async function readablePages<Source extends PageSource>(
  workspace: Workspace,
  sources: readonly Source[],
  { warn }: Pick<Listener, 'warn'>,
): Promise<readonly Source[]> {
  if (!workspace.options.untrusted) return sources
  const skipped = new Set<Source>()
  const unconverted: Source[] = []
  for (const source of sources) {
    if (!(await converterOf(workspace, source.path))) continue
    if (pageName(source.path) || isMarkdownName(source.path)) unconverted.push(source)
    else skipped.add(source)
  }
  for (const message of lackOfTrust([...skipped].map(labelOf), unconverted.map(labelOf))) warn(message)
  return sources.filter((source) => !skipped.has(source))
}

/** Gives `work` back, to be called for each item in order. On converted pages it starts early, and runs side by side. */
export async function workingAhead<Item, Result>(
  workspace: Workspace,
  items: readonly Item[],
  pathOf: (item: Item) => string,
  work: (item: Item) => Promise<Result>,
): Promise<(item: Item) => Promise<Result>> {
  const queue: Item[] = []
  for (const item of items) if (await isConverted(workspace, pathOf(item))) queue.push(item)
  return queue.length === 0 ? work : workingSideBySide(queue, work)
}

/** The same, where the work on each of these items starts early. */
export function workingSideBySide<Item, Result>(items: readonly Item[], work: (item: Item) => Promise<Result>) {
  const queue = [...items]
  const started = new Map<Item, Promise<Result>>()
  return (item: Item) => {
    for (const next of queue.splice(0, AHEAD - started.size)) {
      const result = work(next)
      // Its failure is handled when its turn comes.
      result.catch(() => {})
      started.set(next, result)
    }
    const result = started.get(item) ?? work(item)
    started.delete(item)
    return result
  }
}
