/** Hook managers that take unstaged edits out of the working tree, and could not put them back after our fixes. */
import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import { ask, commitOf, type Repository } from './repository.js'

/** pre-commit holds the edits as a patch against the index. It recovers from any change but one to the index. */
export const isUnderPreCommit = () => process.env.PRE_COMMIT === '1'

/** lefthook stashes a backup along with its patch. One that was made on another commit is left from a run that failed. */
function hasFreshBackup(repository: Repository): boolean {
  const head = commitOf(repository, 'HEAD')
  // Before the first commit nothing can be stashed.
  if (!head) return true
  const stashes = ask(repository, ['stash', 'list', '--format=%P %gs'])?.split('\n') ?? []
  return stashes.some((stash) => stash.startsWith(head) && stash.includes('lefthook'))
}

/**
 * The names of the files whose unstaged edits lefthook holds. If a fix meets one of these edits, it leaves all of them,
 * in every file, in a stash.
 */
export function heldByLefthook(repository: Repository): ReadonlySet<string> {
  const patch = ask(repository, ['rev-parse', '--git-path', 'info/lefthook-unstaged.patch'])
  if (!patch || !existsSync(resolve(repository.top, patch)) || !hasFreshBackup(repository)) return new Set()
  const counts = ask(repository, ['apply', '--numstat', '-z', '--unidiff-zero', '--', patch]) ?? ''
  return new Set(counts.split('\0').map((line) => line.replace(/^\S+\t\S+\t/, '')))
}
