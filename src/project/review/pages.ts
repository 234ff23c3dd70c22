/** The pages that a patch changes, as sources that see the patched tree around them. */

import { existsSync } from 'node:fs'
import { basename, dirname, relative, resolve } from 'node:path'
import { catching, UserError } from '../../common/errors.js'
import { decodePage } from '../../input/decode.js'
import { includeReader, ON_DISK, rootAround } from '../../input/include.js'
import { readBytes } from '../../input/read.js'
import { isPage } from '../../input/sniff.js'
import type { Manual } from '../../lint/page/types.js'
import type { Included, IncludeReader } from '../../roff/parsed.js'
import { isWithin, withFile } from '../../system/paths.js'
import { languageOfPage, pageOrSourceName } from '../converters/languages.js'
import { isListed } from '../converters/pages.js'
import { lackOfConverters, type UnreadPage } from '../converters/unread.js'
import type { Listener } from '../listener.js'
import { manualAt, perManual } from '../pages/manual.js'
import type { PageSource } from '../pages/source.js'
import { wantedTest } from '../pages/wanted.js'
import type { Workspace } from '../workspace.js'
import { applySeries, bytesOf, type PatchedTree } from './apply.js'
import type { Line } from './hunks.js'
import { type Patch, readSeries } from './series.js'

export interface PatchRequest {
  /** A mailbox, a mail or a diff. */
  bytes: Buffer
  /** What messages call it. */
  label: string
  /** Only pages at or below these count. With none, the configured ones do. */
  paths: readonly string[]
}

/** A side is missing where the page is new or gone. */
export interface PatchedPage {
  before: PageSource | undefined
  after: PageSource | undefined
  /** For each line of `after`, the patch that added it, if one did. */
  origins: readonly (Patch | undefined)[]
}

/** To git, a page whose lines end in CR alone is one line. */
function originsOf(lines: readonly Line<Patch>[]): PatchedPage['origins'] {
  const [first] = lines
  if (first && lines.length === 1 && !first.text.includes('\n')) return first.text.split('\r').map(() => first.origin)
  return lines.map(({ origin }) => origin)
}

function includeReaderIn(tree: PatchedTree, page: string): IncludeReader {
  function read(path: string): Included {
    const lines = tree.get(path)?.lines
    if (!lines) return ON_DISK.read(path)
    const text = catching([UserError], () => decodePage(bytesOf(lines), path).text)
    return text === undefined ? { failure: 'unreadable', cause: 'it is not text' } : { path, text }
  }
  return includeReader(page, {
    read,
    find: (path) => (tree.has(path) ? tree.get(path)?.lines && path : ON_DISK.find(path)),
    list: (folder) => [
      ...ON_DISK.list(folder),
      ...[...tree.keys()].flatMap((file) => (dirname(file) === folder ? basename(file) : [])),
    ],
  })
}

function manualIn(tree: PatchedTree, root: string): Manual {
  const onDisk = manualAt(root)
  const touched = [...tree].flatMap(([file, { lines }]) => {
    const page = rootAround(dirname(file)) === root && pageOrSourceName(basename(file))
    return page ? { ...page, exists: lines !== undefined } : []
  })
  function sectionsOf(name: string): string[] {
    const named = touched.filter((page) => page.name === name)
    const kept = onDisk.sectionsOf(name).filter((section) => !named.some((page) => page.section === section))
    return [...new Set([...kept, ...named.flatMap(({ exists, section }) => (exists ? section : []))])]
  }
  let names: string[] | undefined
  return {
    sectionsOf,
    pagesWith: onDisk.pagesWith,
    get names() {
      const all = () => new Set([...onDisk.names, ...touched.map(({ name }) => name)])
      names ??= [...all()].filter((name) => sectionsOf(name).length > 0)
      return names
    },
  }
}

export async function patchedPages(
  workspace: Workspace,
  { bytes, label, paths }: PatchRequest,
  listener: Listener,
): Promise<PatchedPage[]> {
  const { folder } = workspace
  const tree = applySeries(folder, await readSeries(bytes, label, listener), listener)
  for (const path of paths) {
    const place = resolve(folder, path)
    const isKnown = existsSync(place) || [...tree.keys()].some((file) => isWithin(place, file))
    if (!isKnown) listener.fail(`${path}: cannot read: no such file or folder`)
  }
  const isWanted = wantedTest(workspace, paths)
  const manualFor = perManual((root) => manualIn(tree, root))
  const moved = new Set([...tree.values()].map(({ original, lines }) => lines && original))
  const unread: UnreadPage[] = []
  const pages: PatchedPage[] = []

  for (const [file, { original, lines, unknown }] of tree) {
    if (unknown === 'link' || unknown === 'misfit' || (!lines && (!original || moved.has(original)))) continue
    const path = relative(folder, file)
    if (!(await isWanted(path))) continue
    const earlier = original === undefined ? undefined : relative(folder, original)
    const read = () => (lines ? bytesOf(lines) : withFile(folder, earlier ?? path, readBytes))
    if (!(await isListed(workspace, path)) && !(unknown ? pageOrSourceName(path) : isPage(file, read))) {
      const language = languageOfPage(path, read)
      if (language) unread.push({ path, language })
    } else if (unknown) listener.warn(`${path}: not checked, since the patch for it is binary`)
    else {
      pages.push({
        before: earlier === undefined ? undefined : { path: earlier },
        after: lines && { path, read, readInclude: includeReaderIn(tree, file), manual: manualFor(file) },
        origins: originsOf(lines ?? []),
      })
    }
  }
  for (const message of lackOfConverters(unread)) listener.warn(message)
  return pages
}
