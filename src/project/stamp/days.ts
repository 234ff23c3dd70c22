/** The day that a release gives each page. The clock is never asked, so the result is the same each time. */
import { counted } from '../../common/counted.js'
import { groupBy } from '../../common/group-by.js'
import { someOf } from '../../common/some-of.js'
import { dateFromEnvironment, lastRevisions } from '../../git/dates.js'
import { fieldsOf, git, type Repository } from '../../git/repository.js'
import type { Listener } from '../listener.js'
import { byRepository, shallowClone, UNSHALLOW } from './pages.js'

export interface ReleaseDays {
  /** Undefined if neither git nor `SOURCE_DATE_EPOCH` gives one. */
  of(path: string): string | undefined
  /** Says what was amiss with the days that were asked for, once for each cause. */
  tell(): void
}

export async function releaseDays(folder: string, paths: readonly string[], listener: Listener): Promise<ReleaseDays> {
  const fallback = dateFromEnvironment()
  const days = new Map<string, string>()
  const cutOffIn = new Map<string, Repository>()
  const edited = new Set<string>()
  for (const [repository, own] of byRepository(folder, paths, listener)) {
    const revisions = await lastRevisions(repository, own)
    if (revisions.size === 0) continue
    const changed = new Set(fieldsOf(git(repository, ['diff', '--name-only', '-z', '--no-renames', 'HEAD', '--'])))
    for (const [path, { day, cutOff, entry }] of revisions) {
      if (cutOff) cutOffIn.set(path, repository)
      else days.set(path, day)
      if (!cutOff && changed.has(entry.name)) edited.add(path)
    }
  }

  const asked: string[] = []
  return {
    of(path) {
      asked.push(path)
      return days.get(path) ?? fallback
    },
    tell() {
      const stale = asked.filter((path) => edited.has(path))
      if (stale.length > 0) listener.warn(`changes that are not committed do not count for the date: ${someOf(stale)}`)
      const lacking = asked.filter((path) => !days.has(path))
      for (const [clone, pages] of groupBy(lacking, (path) => cutOffIn.get(path))) {
        const which = `${counted(pages.length, 'page')} (${someOf(pages)})`
        const cause = clone
          ? `${shallowClone(clone)}, without the last commit of ${which}`
          : `git has no commit of ${which}`
        if (!fallback)
          listener.fail(`not written, since ${cause}; ${clone ? UNSHALLOW : 'commit first'}, or set SOURCE_DATE_EPOCH`)
        else if (clone) listener.warn(`SOURCE_DATE_EPOCH stands in, since ${cause}; ${UNSHALLOW}`)
      }
    },
  }
}
