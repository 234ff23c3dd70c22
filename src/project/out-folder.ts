/** The folder that `--out` names. */
import { existsSync, lstatSync, statSync } from 'node:fs'
import { basename, dirname, join, relative, resolve } from 'node:path'
import { catching, FatalError, UNREADABLE, UserError } from '../common/errors.js'
import { memoize } from '../common/memoize.js'
import { nameInPath } from '../convert/page-name.js'
import { ancestry, isWithin, pathFrom, realPathOf } from '../system/paths.js'
import type { FoundPage } from './pages/find.js'
import type { PageSource } from './pages/source.js'

/** Says once what would else fail for every page. */
export function checkOutFolder(folder: string, out: string): void {
  const whole = resolve(folder, out)
  const nearest = ancestry(whole).find((path) => catching(UNREADABLE, () => lstatSync(path)))
  if (!nearest || catching(UNREADABLE, () => statSync(nearest).isDirectory())) return
  const which = nearest === whole ? 'it' : relative(folder, nearest)
  const what = existsSync(nearest) ? 'a file, not a folder' : 'a symbolic link that leads nowhere'
  throw new FatalError(`${out}: cannot write: ${which} is ${what}`)
}

/** Where a file's name stands, with the links among its folders resolved. */
const entryOf = (file: string, realFolder = realPathOf) => join(realFolder(dirname(file)), basename(file))

/** The same for a page in any language or format. */
function placeOf(path: string): string {
  const page = nameInPath(path)
  return page ? join(dirname(path), `${page.name}.${page.section}`) : path
}

export function outFolderTest(folder: string, out: string): (page: PageSource) => boolean {
  const outFolder = realPathOf(pathFrom(folder, out))
  return ({ path }) => isWithin(outFolder, entryOf(pathFrom(folder, path)))
}

/** `out` may lie among the pages, and hold what an earlier run made of those outside it. */
export function withoutEarlierOutput(folder: string, out: string, pages: readonly FoundPage[]): FoundPage[] {
  const isInOut = outFolderTest(folder, out)
  const place = (path: string) => placeOf(entryOf(pathFrom(folder, path)))
  const made = new Set(pages.flatMap((page) => (isInOut(page) ? [] : place(join(out, page.relative)))))
  return pages.filter((page) => page.named || !isInOut(page) || !made.has(place(page.path)))
}

/** Gives each page its file below `out`, but none that another page has, or that is a page of this run by any name. */
export function fileChooser(folder: string, out: string, pages: readonly PageSource[]) {
  const realFolder = memoize(realPathOf)
  const sources = new Map<string, string>()
  for (const { path, read } of pages) {
    const file = pathFrom(folder, path)
    if (read) continue
    const real = realPathOf(file)
    if (!sources.has(real)) sources.set(real, path)
    sources.set(entryOf(file, realFolder), path)
  }
  const madeFrom = new Map<string, string>()
  return (label: string, below: string): string => {
    const file = join(out, below)
    const entry = entryOf(pathFrom(folder, file), realFolder)
    const refuse = (cause: string) => new UserError(`${label}: cannot write ${file}: ${cause}`)
    const source = sources.get(entry) ?? sources.get(realPathOf(entry))
    if (source) throw refuse(`it is the page ${source} itself`)
    if (madeFrom.has(entry)) throw refuse(`it was just made from ${madeFrom.get(entry)}`)
    madeFrom.set(entry, label)
    return file
  }
}
