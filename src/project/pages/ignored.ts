/** What git ignores. In a checkout git is asked; where it cannot be, the `.gitignore` files are read. */

import { existsSync, readFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { catching, UNREADABLE } from '../../common/errors.js'
import { ancestry, isWithin, withSlashes } from '../../system/paths.js'

export interface Ignored {
  /** Git's answer covers the folders below too, so their `.gitignore` files need no reading. */
  complete: boolean
  /** `path` is absolute, and ends in a slash for a folder. */
  has(path: string): boolean
}

const NOTHING: Ignored = { complete: false, has: () => false }

async function askGit(folder: string): Promise<Ignored | undefined> {
  const { spawnSync } = await import('node:child_process')
  const listing = ['ls-files', '-z', '--others', '--ignored', '--exclude-standard', '--directory']
  // In a hook these name the repository relative to another folder.
  const env = { ...process.env, GIT_DIR: undefined, GIT_WORK_TREE: undefined, GIT_INDEX_FILE: undefined }
  const options = { cwd: folder, env, encoding: 'utf8', maxBuffer: Number.POSITIVE_INFINITY } as const
  const { status, stdout } = spawnSync('git', ['-c', 'core.fsmonitor=false', ...listing], options)
  if (status !== 0) return undefined
  const paths = new Set(stdout.split('\0').map((path) => withSlashes(join(folder, path))))
  return { complete: true, has: (path) => paths.has(withSlashes(path)) }
}

async function withGitignore(outer: Ignored, folder: string): Promise<Ignored> {
  const patterns = catching(UNREADABLE, () => readFileSync(join(folder, '.gitignore'), 'utf8'))
  if (!patterns) return outer
  const { default: ignore } = await import('ignore')
  const matcher = ignore({ ignorecase: false, allowRelativePaths: true }).add(patterns)
  return {
    complete: false,
    has(path) {
      const { ignored, unignored } = matcher.test(
        withSlashes(relative(folder, path)) + (withSlashes(path).endsWith('/') ? '/' : ''),
      )
      return ignored || (!unignored && outer.has(path))
    },
  }
}

/**
 * What is ignored in a folder that the user named. If it is ignored itself, that choice wins.
 * Outside a checkout, the `.gitignore` files from `start` down count.
 */
export async function ignoredFrom(folder: string, start = folder): Promise<Ignored> {
  const folders = ancestry(folder)
  const checkout = folders.find((each) => existsSync(join(each, '.git')))
  const answer = checkout && (await askGit(folder))
  if (answer) return answer.has(join(folder, '/')) ? NOTHING : answer

  const top = checkout ?? start
  let ignored = NOTHING
  for (const each of folders.slice(1).reverse()) if (isWithin(top, each)) ignored = await withGitignore(ignored, each)
  return withGitignore(ignored.has(join(folder, '/')) ? NOTHING : ignored, folder)
}

/** What is ignored in a folder met on the way down, which has entries of these names. */
export async function ignoredBelow(outer: Ignored, folder: string, names: readonly string[]): Promise<Ignored> {
  if (names.includes('.git')) return ignoredFrom(folder)
  return !outer.complete && names.includes('.gitignore') ? withGitignore(outer, folder) : outer
}
