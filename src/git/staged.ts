/** The pages that the next commit changes, read from the index that GIT_INDEX_FILE names. */

import { readFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { catching, MISSING } from '../common/errors.js'
import { isNamedByTitle, pageName } from '../document/page-name.js'
import { isPage } from '../input/sniff.js'
import type { LineRange } from '../lint/types.js'
import { touchedLines } from './lines.js'
import { emptyTree } from './merge-base.js'
import { blobReader, changesFrom, type Entry, earlierText } from './objects.js'
import { commitOf, type Repository } from './repository.js'

export interface StagedPage {
  /** From the repository's `folder`. */
  path: string
  entry: Entry
  content: Buffer
  /** The lines of the staged text that the commit brings in. */
  touchedIn(text: string): LineRange[]
}

export interface Staged {
  pages: StagedPage[]
  /** Paths of pages with a conflict, which have no one staged content. */
  unmerged: string[]
}

export interface Selection {
  /** Whether a file was named outright, which makes it a page. */
  names(path: string): boolean
  /** Whether a page is wanted. */
  takes(path: string): Promise<boolean>
  /** Whether a file that is not named like a page is the source of one. */
  isSource(path: string): Promise<boolean>
}

function mergedCommits({ gitFolder }: Repository): string[] {
  const listed = catching(MISSING, () => readFileSync(join(gitFolder, 'MERGE_HEAD'), 'utf8')) ?? ''
  return listed.split('\n').filter(Boolean)
}

const changesFromHead = (repository: Repository) =>
  changesFrom(repository, commitOf(repository, 'HEAD') ?? emptyTree(repository), 'index')

/** Whether a commit of the index would record nothing at all. */
export function nothingStaged(repository: Repository): boolean {
  return mergedCommits(repository).length === 0 && changesFromHead(repository).size === 0
}

export async function stagedPages(repository: Repository, selection: Selection): Promise<Staged> {
  const merged = mergedCommits(repository).map((commit) => changesFrom(repository, commit, 'index'))
  const unmerged: string[] = []
  const candidates: { path: string; entry: Entry; isSure: boolean; parents: (Entry | undefined)[] }[] = []
  for (const [name, change] of changesFromHead(repository)) {
    const path = relative(repository.folder, join(repository.top, name))
    const isSure = selection.names(path) || (!pageName(name) && (await selection.isSource(path)))
    if (
      !selection.names(path) &&
      !((isSure || pageName(name) || isNamedByTitle(name)) && (await selection.takes(path)))
    )
      continue
    if (change.unmerged) unmerged.push(path)
    const sides = [change, ...merged.map((changes) => changes.get(name))]
    const entry = change.after
    // What a merge takes whole from one side is not this commit's work.
    if (entry && !sides.includes(undefined)) {
      candidates.push({ path, entry, isSure, parents: sides.map((side) => side?.before) })
    }
  }

  const entries = candidates.flatMap(({ entry, parents }) => [entry, ...parents.filter((parent) => !!parent)])
  const read = blobReader(repository, entries)
  const textOf = (parent: Entry | undefined) =>
    parent ? earlierText(read(parent), join(repository.top, parent.name)) : ''
  const pages = candidates
    .filter(({ entry, isSure }) => isSure || isPage(entry.name, () => read(entry)))
    .map(({ path, entry, parents }) => ({
      path,
      entry,
      content: read(entry),
      touchedIn: (text: string) => touchedLines(parents.map(textOf), text),
    }))
  return { pages, unmerged }
}
