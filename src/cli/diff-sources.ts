/** From the operands of `diff` to the pairs of pages that it compares. */
import { existsSync, statSync } from 'node:fs'
import { attempt, ifPossible, UserError } from '../common/errors.js'
import { findConfigs } from '../config/load.js'
import { withoutWrappings } from '../document/page-name.js'
import { decodePage } from '../input/decode.js'
import { includeReader, isWithin } from '../input/include.js'
import { readBytes, readPage, STDIN } from '../input/read.js'
import { type Found, type FoundPage, findPages } from '../project/pages/find.js'
import type { IncludeReader } from '../roff/parsed.js'
import { NoPageFound, selectPages } from './select.js'

export interface Source {
  /** Decides the language, and is named in messages. */
  name: string
  read(): string
  readInclude: IncludeReader
}

/** A side is missing where the page is new or gone. */
export interface Comparison {
  label: string
  before?: Source
  after?: Source
}

export interface Comparisons {
  pairs: Comparison[]
  failures: string[]
}

const NO_FILE = '/dev/null'

function fileSource(path: string, name = path): Source | undefined {
  if (path === NO_FILE) return undefined
  const read = () => (path === name ? readPage(path) : decodePage(readBytes(path), name)).text
  return { name, read, readInclude: includeReader(name) }
}

/** Git calls a driver with PATH, then FILE, HASH and MODE for each side, then the new path and a remark if renamed. */
export function isDriverCall(operands: readonly string[]): boolean {
  return [7, 9].includes(operands.length) && [3, 6].every((index) => /^(?:\d{6}|\.)$/.test(operands[index] ?? ''))
}

export function driverPair([path = '', old = '', , , now = '', , , newPath = path]: readonly string[]): Comparisons {
  const label = newPath === path ? path : `${path} → ${newPath}`
  return { pairs: [{ label, before: fileSource(old, path), after: fileSource(now, newPath) }], failures: [] }
}

export async function operandPairs(operands: readonly string[]): Promise<Comparisons> {
  const [old, now] = operands
  if (old === undefined || now === undefined || operands.length > 2) {
    throw new UserError('diff needs two pages or two folders, OLD and NEW, or else --since REF')
  }
  if (old === STDIN && now === STDIN) throw new UserError('only one of OLD and NEW can be standard input')
  if (![old, now].some((path) => path === STDIN || existsSync(path))) {
    throw new UserError(`${old} and ${now} are no files or folders; to compare with a commit, give --since REF`)
  }
  const isFolder = (path: string) => path !== STDIN && attempt('read', path, () => statSync(path)).isDirectory()
  if (isFolder(old) !== isFolder(now)) throw new UserError(`${old} and ${now} must both be pages or both be folders`)
  if (isFolder(old)) return folderPairs(old, now)
  return { pairs: [{ label: `${old} → ${now}`, before: fileSource(old), after: fileSource(now) }], failures: [] }
}

async function folderPairs(old: string, now: string): Promise<Comparisons> {
  const [before, after] = [await findPages([old]), await findPages([now])]
  const failures = [...before.failures, ...after.failures]
  if (before.pages.length + after.pages.length + failures.length === 0) {
    throw new UserError(`no page found in ${old} or ${now}`)
  }
  const [oldPaths, newPaths] = [byPlace(before.pages), byPlace(after.pages)]
  const pairs = [...new Set([...oldPaths.keys(), ...newPaths.keys()])].sort().map((label) => ({
    label,
    before: fileSource(oldPaths.get(label) ?? NO_FILE),
    after: fileSource(newPaths.get(label) ?? NO_FILE),
  }))
  return { pairs, failures }
}

/** `ls.1`, `ls.1.gz` and `ls.1.md` are the same page, unless one folder holds several of them. */
function byPlace(pages: FoundPage[]): Map<string, string> {
  const paths = new Map<string, string>()
  for (const { path, relative } of pages) {
    const bare = withoutWrappings(relative)
    paths.set(paths.has(bare) ? relative : bare, path)
  }
  return paths
}

const includesFiles = (path: string) => ifPossible(() => /^\.[ \t]*so[ \t]/m.test(readPage(path).text))

export async function pairsSince(ref: string, operands: readonly string[]): Promise<Comparisons> {
  if (operands.includes(STDIN)) throw new UserError('--since cannot compare standard input: name the page instead')
  const { baseSince } = await import('../git/since.js')
  const base = baseSince(ref, operands[0])
  const deleted = base.deletedPages(operands.length > 0 ? operands : ['.'])
  const { pages, failures } = await remainingPages(operands, deleted)

  function earlier(path: string): Source | undefined {
    const readNow = includeReader(path)
    const readInclude: IncludeReader = (target, from) => {
      const included = readNow(target, from)
      const then = 'path' in included && base.mayDiffer(included.path) && base.contentOf(included.path)
      return then ? { path: included.path, text: decodePage(then, included.path).text } : included
    }
    if (!base.mayDiffer(path)) return { name: path, read: () => readPage(path).text, readInclude }
    const bytes = base.contentOf(path)
    return bytes && { name: path, read: () => decodePage(bytes, `${path} at ${ref}`).text, readInclude }
  }

  const changed = pages.filter(({ path, linkTo }) => !linkTo && (base.mayDiffer(path) || includesFiles(path)))
  const pairs: Comparison[] = [
    ...changed.map(({ path }) => ({ label: path, before: earlier(path), after: fileSource(path) })),
    ...deleted.map((path) => ({ label: path, before: earlier(path) })),
  ]
  return { pairs, failures }
}

/** That an operand, or the last page in it, has been deleted is a change like any other, and no mistake. */
async function remainingPages(
  operands: readonly string[],
  deleted: string[],
): Promise<Pick<Found, 'pages' | 'failures'>> {
  const none = { pages: [], failures: [] }
  const present = operands.filter((path) => existsSync(path) || !deleted.some((page) => isWithin(path, page)))
  if (operands.length > 0 && present.length === 0) return none
  return selectPages(present, findConfigs()).catch((error) => {
    if (deleted.length > 0 && error instanceof NoPageFound) return none
    throw error
  })
}
