import { resolve, sep } from 'node:path'
import { isWithin, pathFrom, realPathOf } from '../../system/paths.js'
import type { Workspace } from '../workspace.js'
import { sourceBesideTest } from './built.js'
import { configuredPageTest } from './select.js'

/**
 * For files that the index or a patch names, and that need not be on disk: whether one lies at or below `paths`, or
 * with none among the configured pages, and is neither ignored nor built from a source.
 */
export function wantedTest(workspace: Workspace, paths: readonly string[]) {
  const { folder, configs } = workspace
  const places = paths.map((path) => realPathOf(pathFrom(folder, path)))
  const hasSourceBeside = sourceBesideTest(workspace)
  return async (path: string): Promise<boolean> => {
    const file = resolve(folder, path)
    if (path.split(sep).includes('node_modules')) return false
    if (places.length > 0 && !places.some((place) => isWithin(place, file))) return false
    const config = await configs.forPage(path)
    if (config.ignores(file) || (await hasSourceBeside(path))) return false
    return places.length > 0 || (await configuredPageTest(config))(file)
  }
}
