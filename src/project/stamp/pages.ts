/** What both ways of stamping need: the pages, and the repositories that hold them. */
import { dirname } from 'node:path'
import { UserError } from '../../common/errors.js'
import { groupBy } from '../../common/group-by.js'
import { memoize } from '../../common/memoize.js'
import { openRepository, type Repository } from '../../git/repository.js'
import { checkoutAround, pathFrom, realPathOf } from '../../system/paths.js'
import type { Listener } from '../listener.js'
import { builtPage, type LoadedPage, parseWhole } from '../pages/load.js'
import type { Stamped } from './edits.js'

export async function stampedOf(page: LoadedPage): Promise<Stamped> {
  const built = parseWhole(await builtPage(page), 'stamp')
  return { text: page.text, built, isRoff: !page.convert && built.language !== 'markdown' }
}

/** A submodule has a history of its own. Pages outside any checkout are left out. */
export function byRepository(folder: string, paths: readonly string[], { warn }: Listener): Map<Repository, string[]> {
  const topOf = memoize(checkoutAround)
  const groups = new Map<Repository, string[]>()
  for (const [top, own] of groupBy(paths, (path) => topOf(dirname(realPathOf(pathFrom(folder, path)))))) {
    try {
      if (top) groups.set(openRepository(top, folder), own)
    } catch (error) {
      if (!(error instanceof UserError)) throw error
      warn(error.message)
    }
  }
  return groups
}

export const shallowClone = ({ top }: Repository) => `${top} is a shallow clone`
export const UNSHALLOW = 'run "git fetch --unshallow" (in GitHub Actions, check out with fetch-depth: 0)'
