import { readdirSync, statSync } from 'node:fs'
import { catching, UNREADABLE } from '../../common/errors.js'
import { splitPath } from '../../system/paths.js'

/** After so many questions about one folder, listing it is likely to cost less than the questions to come. */
const ASKED_BEFORE_LISTING = 20

function filesIn(folder: string): Set<string> {
  const files = new Set<string>()
  for (const entry of catching(UNREADABLE, () => readdirSync(folder, { withFileTypes: true })) ?? []) {
    if (entry.isFile()) files.add(entry.name)
  }
  return files
}

/** Gives a test of whether a path leads to a folder, for many paths. It throws if the path leads nowhere. */
export function folderTest(): (path: string) => boolean {
  const folders = new Map<string, { asked: number; files: Set<string> | undefined }>()
  return (path) => {
    const { folder: parent, name } = splitPath(path)
    const known = folders.get(parent) ?? { asked: 0, files: undefined }
    if (++known.asked === 1) folders.set(parent, known)
    else if (known.asked === ASKED_BEFORE_LISTING) known.files = filesIn(parent)
    return !known.files?.has(name) && statSync(path).isDirectory()
  }
}
