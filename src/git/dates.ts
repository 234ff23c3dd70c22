import { dirname } from 'node:path'
import { UserError } from '../common/errors.js'
import { type Revision, revisionsIn } from './history.js'
import { type Entry, entriesAt } from './objects.js'
import { commitOf, nameIn, openRepository, type Repository } from './repository.js'

function commonFolder(names: readonly string[]): string {
  let folder = dirname(names[0] ?? '')
  for (const name of names) while (folder !== '.' && !name.startsWith(`${folder}/`)) folder = dirname(folder)
  return folder
}

/** The files of the last commit, by name. */
export function committedFiles(repository: Repository): Map<string, Entry> {
  const head = commitOf(repository, 'HEAD')
  return new Map((head ? entriesAt(repository, head) : []).map((entry) => [entry.name, entry]))
}

/** The last commit of each tracked file, by the path given, from one walk through the history. */
export async function lastRevisions(repository: Repository, paths: readonly string[]): Promise<Map<string, Revision>> {
  const files = committedFiles(repository)
  const names = new Map(paths.map((path) => [path, nameIn(repository, path)]))
  const wanted = new Set([...names.values()].filter((name) => files.has(name)))
  const found = new Map<string, Revision>()
  if (wanted.size === 0) return found
  for await (const revision of revisionsIn(repository, { below: commonFolder([...wanted]) })) {
    const { name, id } = revision.entry
    // A later commit with other content lies on a branch whose change a merge has dropped.
    if (files.get(name)?.id === id && wanted.delete(name)) found.set(name, revision)
    if (wanted.size === 0) break
  }
  return new Map([...names].flatMap(([path, name]) => (found.has(name) ? [[path, found.get(name) as Revision]] : [])))
}

/**
 * The day (`2026-01-05`) of each file's last commit in the first file's repository. A file has none if git is missing
 * or fails, if it is not tracked, or if a shallow clone ends too early.
 */
export async function lastCommitDates(paths: readonly string[]): Promise<Map<string, string>> {
  try {
    const revisions = paths.length > 0 ? await lastRevisions(openRepository(paths[0]), paths) : []
    return new Map([...revisions].flatMap(([path, { day, cutOff }]) => (cutOff ? [] : [[path, day]])))
  } catch (error) {
    if (error instanceof UserError) return new Map()
    throw error
  }
}

/** The day that `SOURCE_DATE_EPOCH` gives, in UTC. */
export function dateFromEnvironment(): string | undefined {
  const seconds = process.env.SOURCE_DATE_EPOCH
  if (!seconds) return undefined
  if (!/^\d{1,11}$/.test(seconds)) {
    throw new UserError(`SOURCE_DATE_EPOCH must be a number of seconds, not "${seconds}"`)
  }
  return new Date(Number(seconds) * 1000).toISOString().slice(0, 10)
}
