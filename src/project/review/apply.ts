/** Applies a series to the tree, in memory. */
import { lstatSync } from 'node:fs'
import { relative } from 'node:path'
import type { StructuredPatch } from 'diff'
import { catching, labelled, UNREADABLE, UserError } from '../../common/errors.js'
import { readBytes } from '../../input/read.js'
import { withFile } from '../../system/paths.js'
import type { Listener } from '../listener.js'
import { applyHunks, isApplied, type Line, linesOf } from './hunks.js'
import { filesOf, rootFor } from './names.js'
import type { Patch } from './series.js'

export interface PatchedFile {
  /** Where it lies on disk, perhaps under another name. Absent if it is new. */
  original: string | undefined
  /** One character for each byte. Absent if it is gone. */
  lines: Line<Patch>[] | undefined
  /** Set where its new content is not known. A link has none to check; a binary patch is not unpacked. */
  unknown?: 'link' | 'binary' | 'misfit' | undefined
}

/** The files that a series touches, by their absolute paths. */
export type PatchedTree = ReadonlyMap<string, PatchedFile>

const LINK_MODE = '120000'

export const bytesOf = (lines: readonly Line<Patch>[]) => Buffer.from(lines.map(({ text }) => text).join(''), 'latin1')

const statsOf = (file: string) => catching(UNREADABLE, () => lstatSync(file))

/** A file that a patch does not fit is a failure, and the others are still done. A path outside the tree ends the run. */
export function applySeries(folder: string, series: readonly Patch[], { fail }: Listener): PatchedTree {
  const root = rootFor(
    folder,
    series.flatMap(({ diffs }) => diffs),
  )
  const tree = new Map<string, PatchedFile>()
  const nameOf = (file: string) => relative(folder, file)
  const exists = (file: string) => (tree.has(file) ? tree.get(file)?.lines : statsOf(file)) !== undefined

  function current(file: string): PatchedFile {
    if (!exists(file)) throw new UserError(`${nameOf(file)}: there is no such file`)
    const known = tree.get(file)
    if (known) return known
    const stats = statsOf(file)
    if (stats?.isSymbolicLink()) return { original: file, lines: [], unknown: 'link' }
    if (!stats?.isFile()) throw new UserError(`${nameOf(file)}: it is not a regular file`)
    return { original: file, lines: linesOf(withFile(folder, nameOf(file), readBytes).toString('latin1')) }
  }

  function changed(file: string, old: PatchedFile, diff: StructuredPatch, patch: Patch): PatchedFile {
    if (old.unknown === 'link' && !diff.isGit) throw new UserError(`${nameOf(file)}: it is a symbolic link`)
    const unknown = old.unknown ?? (diff.isBinary ? 'binary' : diff.newMode === LINK_MODE ? 'link' : undefined)
    if (unknown) return { ...old, unknown }
    const lines = applyHunks(old.lines ?? [], diff.hunks, patch)
    if (!('misfit' in lines)) return { ...old, lines }
    const { misfit } = lines
    const how = isApplied(old.lines ?? [], misfit) ? 'seems to be applied already' : "does not match the file's lines"
    const place = `hunk ${diff.hunks.indexOf(misfit) + 1} of ${diff.hunks.length}`
    throw new UserError(`${nameOf(file)}:${misfit.oldStart}: ${place} ${how}`)
  }

  function apply(patch: Patch): void {
    // Each of git's diffs starts from the tree as it was before the patch: two files may swap their names.
    const updates = new Map<string, PatchedFile>()
    const removed = new Set<string>()
    const placed = patch.diffs.map((diff) => ({ diff, ...filesOf(diff, root, exists) }))
    for (const { diff, from, to } of placed) if (from && from !== to && !diff.isCopy) removed.add(from)

    for (const { diff, from, to } of placed) {
      const file = (from ?? to) as string
      try {
        if (to && to !== from && exists(to) && !removed.has(to)) throw new UserError(`${nameOf(to)}: it exists already`)
        const again = from === to ? updates.get(file) : undefined
        const old = from ? (again ?? current(from)) : { original: undefined, lines: [] }
        const result = changed(file, old, diff, patch)
        if (to) updates.set(to, diff.isCopy ? { ...result, original: undefined } : result)
      } catch (error) {
        if (!(error instanceof UserError)) throw error
        fail(`${patch.label}: the patch does not apply: ${error.message}`)
        updates.set(to ?? file, { original: undefined, lines: [], unknown: 'misfit' })
      }
    }
    for (const file of removed)
      tree.set(file, { original: tree.has(file) ? tree.get(file)?.original : file, lines: undefined })
    for (const [file, update] of updates) tree.set(file, update)
  }

  for (const patch of series) {
    try {
      apply(patch)
    } catch (error) {
      throw labelled(patch.label, error)
    }
  }
  return tree
}
