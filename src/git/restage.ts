/** Puts new content into the index, without ever replacing content that it has not seen. */
import { existsSync } from 'node:fs'
import { basename, join } from 'node:path'
import { UserError } from '../common/errors.js'
import { blobWriter, type Entry } from './objects.js'
import { ask, fieldsOf, git, type Repository } from './repository.js'

export interface Revision {
  /** The entry as it was read. */
  entry: Entry
  content: Buffer
}

interface Swap extends Entry {
  newId: string
}

/** Each flag that a replaced entry loses, with the tags by which `ls-files -v` shows it. */
const FLAGS = { '--skip-worktree': 'Ss', '--assume-unchanged': 'hs' }

function quotedName(name: string): string {
  return `"${Array.from(Buffer.from(name), (byte) => `\\${byte.toString(8).padStart(3, '0')}`).join('')}"`
}

/**
 * A binary patch that names both blobs is a compare-and-swap: holding the index's lock, git applies all of it if each
 * entry still has the old id, and else none. `update-index` would overwrite what a `git add` has staged meanwhile.
 */
function patchFor({ name, mode, id, newId }: Swap): string {
  const [before, after] = [quotedName(`a/${name}`), quotedName(`b/${name}`)]
  return `diff --git ${before} ${after}\nindex ${id}..${newId} ${mode}\nBinary files ${before} and ${after} differ\n`
}

/** For each name in the index, its tag and its id. */
function listIndex(repository: Repository): Map<string, { tag: string; id: string }> {
  const lines = fieldsOf(git(repository, ['ls-files', '-z', '-v', '--stage']))
  return new Map(
    lines.map((line) => {
      const [tag = '', , id = ''] = line.split(' ', 3)
      return [line.slice(line.indexOf('\t') + 1), { tag, id }]
    }),
  )
}

function swapIn(repository: Repository, swaps: readonly Swap[], listed = listIndex(repository)): void {
  if (swaps.length === 0) return
  try {
    git(repository, ['apply', '--cached'], swaps.map(patchFor).join(''))
  } catch (error) {
    const now = listIndex(repository)
    const overtaken = swaps.some(({ name, id }) => now.get(name)?.id !== id)
    throw overtaken ? new UserError('a page was staged again in the meantime') : error
  }
  for (const [flag, tags] of Object.entries(FLAGS)) {
    const names = swaps.flatMap(({ name }) => (tags.includes(listed.get(name)?.tag ?? '?') ? [`${name}\0`] : []))
    if (names.length > 0) git(repository, ['update-index', flag, '-z', '--stdin'], names.join(''))
  }
  // The new entries have no file times yet, so plumbing such as `diff-files` would call the files changed.
  ask(repository, ['update-index', '-q', '--unmerged', '--refresh'])
}

/**
 * For `git commit --only`, the hook gets a temporary index. The real one waits in its lock file, with the same pages
 * added, and git puts it in place if the commit succeeds.
 */
function waitingIndex(repository: Repository): Repository | undefined {
  const lock = join(repository.gitFolder, 'index.lock')
  const isTemporary = /^next-index-\d+\.lock$/.test(basename(repository.env.GIT_INDEX_FILE ?? ''))
  return isTemporary && existsSync(lock)
    ? { ...repository, env: { ...repository.env, GIT_INDEX_FILE: lock } }
    : undefined
}

export function restage(repository: Repository, revisions: readonly Revision[]): void {
  const store = blobWriter(
    repository,
    revisions.map(({ entry }) => entry),
  )
  const swaps = revisions.map(({ entry, content }) => ({ ...entry, newId: store(entry, content) }))
  swapIn(repository, swaps)

  const waiting = waitingIndex(repository)
  if (!waiting) return
  const listed = listIndex(waiting)
  const alike = swaps.filter(({ name, id }) => listed.get(name)?.id === id)
  swapIn(waiting, alike, listed)
}
