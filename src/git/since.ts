/** The pages as they were at the merge base with a ref, and what has changed in them since. */

import { existsSync } from 'node:fs'
import { join, relative } from 'node:path'
import { UserError } from '../common/errors.js'
import { pageName } from '../document/page-name.js'
import { isPage } from '../input/sniff.js'
import type { LineRange } from '../lint/types.js'
import { isWithin, pathFrom, realPathOf } from '../system/paths.js'
import { touchedLines } from './lines.js'
import { mergeBase } from './merge-base.js'
import { blobReader, changesFrom, type Entry, earlierText, entriesAt, isRegular } from './objects.js'
import { nameIn, openRepository } from './repository.js'

/** Paths are those of the working tree, absolute or from `start`. Renames that git knows are followed. */
export interface Base {
  /** False for a file that is surely as it was, and so needs no reading. */
  mayDiffer(path: string): boolean
  /** The file's bytes then; undefined if it is new. */
  contentOf(path: string): Buffer | undefined
  /** The lines of `text`, the page's text now, that it did not have then. */
  changedLines(path: string, text: string): LineRange[]
  /** The pages at or below `paths` that have been deleted since. */
  deletedPages(paths: readonly string[], isConverted: (path: string) => Promise<boolean>): Promise<string[]>
}

/** `near` is any path in the repository. Throws a UserError that says what to fetch if the base is not to be had. */
export function baseSince(ref: string, near?: string, start?: string): Base {
  const repository = openRepository(near, start)
  const { folder } = repository
  const commit = mergeBase(repository, ref)
  const entries = entriesAt(repository, commit)
  const files = new Map(entries.filter(({ mode }) => isRegular(mode)).map((entry) => [entry.name, entry]))
  const submodules = entries.filter(({ mode }) => mode === '160000').map(({ name }) => `${name}/`)
  const changes = changesFrom(repository, commit, 'working tree')
  const changedPages = [...changes].flatMap(([name, { before }]) => (before && pageName(name) ? [before] : []))
  const read = blobReader(repository, changedPages)

  function nameOf(path: string): string {
    const name = nameIn(repository, path)
    if (!name.startsWith('../')) return name
    throw new UserError(`${path}: cannot compare with ${ref}: it lies outside the repository at ${repository.top}`)
  }

  function contentOf(path: string): Buffer | undefined {
    const name = nameOf(path)
    const entry = changes.get(name)?.before ?? files.get(name)
    return entry && read(entry)
  }

  /** A submodule's pages have a history of their own. */
  const isForeign = (name: string) => submodules.some((submodule) => name.startsWith(submodule))
  const wasPage = (entry: Entry) => isPage(entry.name, () => read(entry))

  return {
    contentOf,
    mayDiffer(path) {
      const name = nameIn(repository, path)
      return changes.has(name) || !(files.has(name) || isForeign(name))
    },
    changedLines: (path, text) => touchedLines([earlierText(contentOf(path), pathFrom(folder, path))], text),
    async deletedPages(paths, isConverted) {
      const places = paths.map((path) => realPathOf(pathFrom(folder, path)))
      const deleted: string[] = []
      for (const { before, after } of changes.values()) {
        const file = before && !after && join(repository.top, before.name)
        if (!file || !places.some((place) => isWithin(place, file)) || existsSync(file)) continue
        if (wasPage(before) || (await isConverted(file))) deleted.push(relative(folder, file))
      }
      return deleted
    },
  }
}
