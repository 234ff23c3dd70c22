/** From the names in a diff's header to files of the tree. Those names are a stranger's, and may lead anywhere. */
import { existsSync } from 'node:fs'
import { dirname, join, win32 } from 'node:path'
import type { StructuredPatch } from 'diff'
import { UserError } from '../../common/errors.js'
import { pageName } from '../../document/page-name.js'
import { checkoutAround, isWithin, realPathOf } from '../../system/paths.js'

/** A side is missing where the file is new or gone. */
export interface Sides {
  from: string | undefined
  to: string | undefined
}

const NO_FILE = '/dev/null'
/** `diff -N` dates a missing file at the epoch, in the local time zone. */
const EPOCH = /^(?:1970-01-01|1969-12-31) /

const withoutTop = (name: string) => name.slice(name.indexOf('/') + 1)

function namedSides(diff: StructuredPatch): Sides {
  const side = (name: string | undefined, date: string | undefined, count: 'oldLines' | 'newLines') =>
    name === NO_FILE || (EPOCH.test(date ?? '') && diff.hunks.every((hunk) => hunk[count] === 0)) ? undefined : name
  return {
    from: diff.isCreate ? undefined : side(diff.oldFileName, diff.oldHeader, 'oldLines'),
    to: diff.isDelete ? undefined : side(diff.newFileName, diff.newHeader, 'newLines'),
  }
}

/** The ways to read a diff's names, the likeliest first. No option says how many folders to strip. */
function readingsOf(diff: StructuredPatch): Sides[] {
  const { from, to } = namedSides(diff)
  const names = [diff.oldFileName, diff.newFileName].filter(
    (name) => name !== undefined && name !== NO_FILE,
  ) as string[]
  const tops = new Set(names.map((name) => name.slice(0, name.indexOf('/') + 1)))
  const moves = diff.isRename || diff.isCopy
  const prefixed = names.every((name) => /^[abciow]\//.test(name)) || (!moves && tops.size === 2 && !tops.has(''))
  const readings = [{ from, to }]
  readings[prefixed ? 'unshift' : 'push']({ from: from && withoutTop(from), to: to && withoutTop(to) })
  if (diff.isGit) return readings.slice(0, 1)
  if (!from || !to) return readings
  // In `diff -u tea.1.orig tea.1`, both names stand for one file.
  const ordered = pageName(from) ? (['from', 'to'] as const) : (['to', 'from'] as const)
  return readings.flatMap((reading) => ordered.map((side) => ({ from: reading[side], to: reading[side] })))
}

/** Git names files from the top of its checkout, and diff(1) from where it was run. The files that exist tell which. */
export function rootFor(folder: string, diffs: readonly StructuredPatch[]): string {
  const top = checkoutAround(folder) ?? folder
  const places = diffs.map((diff) => readingsOf(diff).map(({ from, to }) => from ?? dirname(to ?? '')))
  const fits = (root: string) =>
    places.filter((choices) => choices.some((place) => !leadsOut(place) && existsSync(join(root, place)))).length
  const [usual, other] = diffs.some(({ isGit }) => isGit) ? [top, folder] : [folder, top]
  return fits(other) > fits(usual) ? other : usual
}

const leadsOut = (name: string) => win32.isAbsolute(name) || /\0|(?:^|[/\\])(?:\.\.|\.git)(?:[/\\]|$)/i.test(name)

/** The absolute paths that a diff is about. Throws if it names one that is not in the tree below `root`. */
export function filesOf(diff: StructuredPatch, root: string, exists: (file: string) => boolean): Sides {
  const refuse = (name: string) => new UserError(`it names a path outside the tree: ${name}`)
  const readings = readingsOf(diff)
  const named = namedSides(diff)
  if (!named.from && !named.to) throw new UserError('a diff names no file')
  for (const name of [named, ...readings].flatMap(({ from, to }) => [from, to]))
    if (name && leadsOut(name)) throw refuse(name)

  const isThere = ({ from, to = '' }: Sides) => (from ? exists(join(root, from)) : existsSync(join(root, dirname(to))))
  const { from, to } = readings.find(isThere) ?? (readings[0] as Sides)
  const [before, after] = [from, to].map((name) => {
    if (!name) return undefined
    // A symbolic link among the folders may lead out too.
    const folder = realPathOf(dirname(join(root, name)))
    if (!isWithin(root, folder)) throw refuse(name)
    return join(root, name)
  })
  return { from: before, to: after }
}
