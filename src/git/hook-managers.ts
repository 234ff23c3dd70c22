/** Hook managers that take unstaged edits out of the working tree, and could not put them back after our fixes. */
import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import { ask, type Repository } from './repository.js'

/** pre-commit holds the edits as a patch against the index. It recovers from any change but one to the index. */
export const isUnderPreCommit = () => process.env.PRE_COMMIT === '1'

/** If a fix meets one of the edits that lefthook holds, it leaves all of them, in every file, in a stash. */
export function lefthookHoldsEdits(repository: Repository): boolean {
  const patch = ask(repository, ['rev-parse', '--git-path', 'info/lefthook-unstaged.patch'])
  return patch !== undefined && existsSync(resolve(repository.top, patch))
}
