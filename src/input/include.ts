/** Reads what `.so` names, and only inside the manual's own tree. */
import { readdirSync, realpathSync, statSync } from 'node:fs'
import { basename, dirname, relative, resolve, sep } from 'node:path'
import { catching, causeOf, UNREADABLE } from '../common/errors.js'
import { languageBySuffix } from '../convert/languages.js'
import { nameInPath, stemOf } from '../convert/page-name.js'
import { COMPRESSION_SUFFIXES, isSectionFolder, pageName } from '../document/page-name.js'
import type { Included, IncludeReader } from '../roff/parsed.js'
import { isWithin } from '../system/paths.js'
import { decodePage } from './decode.js'
import { readBytes } from './read.js'

/** The file itself, then the forms that it has when installed or before it is built. */
const SUFFIXES = ['', ...COMPRESSION_SUFFIXES, '.in']

/** The folder above a section folder such as `man1`; for a page elsewhere, its own folder. */
function manualRoot(pagePath: string): string {
  return rootAround(dirname(pagePath))
}

/** The same, for the pages in a folder. */
export function rootAround(pageFolder: string): string {
  const folder = resolve(pageFolder)
  return isSectionFolder(basename(folder)) ? dirname(folder) : folder
}

/** A page may name anything, even a path with a null byte. */
const UNNAMEABLE = [...UNREADABLE, 'ERR_INVALID_ARG_VALUE']

const realPath = (path: string) => catching(UNNAMEABLE, () => realpathSync.native(path))

/** The file beside a page's place that the page is made from: `ls.1.md`, `ls.1.scd.in` or `ls.pod` for `ls.1`. */
function sourceOf(place: string, { find, list }: Files): string | undefined {
  const wanted = pageName(place)
  if (!wanted) return undefined
  const isSource = (file: string) => {
    if (!file.startsWith(`${wanted.name}.`) || !(pageName(file) || languageBySuffix(file))) return false
    const { name, section } = nameInPath(file) ?? { name: stemOf(file), section: wanted.section }
    return name === wanted.name && section === wanted.section
  }
  const folder = dirname(place)
  return list(folder)
    .filter(isSource)
    .map((file) => resolve(folder, file))
    .find((file) => find(file))
}

function readIncluded(path: string): Included {
  try {
    if (!statSync(path).isFile()) return { failure: 'unreadable', cause: 'it is not a regular file' }
    return { path, text: decodePage(readBytes(path), path).text }
  } catch (error) {
    return { failure: 'unreadable', cause: causeOf(error).replace(`${path}: cannot read: `, '') }
  }
}

/** How a reader sees the manual. */
interface Files {
  /** Is given the file, once that is found and allowed. */
  read(path: string): Included
  /** The real path of a file that exists. */
  find(path: string): string | undefined
  /** The names in a folder. */
  list(folder: string): string[]
}

export const ON_DISK: Files = {
  read: readIncluded,
  find: realPath,
  list: (folder) => catching(UNNAMEABLE, () => readdirSync(folder)) ?? [],
}

/** The `.so` reader for one page. The paths that it gives are absolute, with symbolic links resolved. */
export function includeReader(pagePath: string, given: Partial<Files> = {}): IncludeReader {
  const files = { ...ON_DISK, ...given }
  return (target, from) => {
    const outside: Included = { failure: 'outside', cause: "it lies outside the manual's own tree" }
    const root = realPath(manualRoot(pagePath)) ?? manualRoot(pagePath)
    const folder = from ? dirname(from) : (realPath(dirname(pagePath)) ?? root)
    const places = [resolve(root, target), resolve(folder, target)].filter((place) => isWithin(root, place))
    if (places.length === 0) return outside
    // A project that keeps its pages in one folder still writes `.so man1/ls.1`, for when they are installed.
    if (isSectionFolder(dirname(target))) places.push(resolve(root, basename(target)))

    for (const place of places) {
      for (const suffix of SUFFIXES) {
        const path = files.find(place + suffix)
        if (path === undefined) continue
        // A checkout's `.git` may hold credentials, and is no part of the manual.
        const hidden = relative(root, path)
          .split(sep)
          .some((part) => part.startsWith('.'))
        return isWithin(root, path) && !hidden ? files.read(path) : outside
      }
    }
    // Link pages may have a folder of their own, below the pages that they are installed with.
    const above = isSectionFolder(basename(folder)) ? [] : [resolve(root, '..', basename(target))]
    const source = [...places, ...above].map((place) => sourceOf(place, files)).find(Boolean)
    if (source) return { failure: 'unbuilt', cause: `it is yet to be built from ${relative(root, source)}` }
    return { failure: 'missing', cause: 'the manual has no such file' }
  }
}
