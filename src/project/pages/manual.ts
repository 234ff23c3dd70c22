/** The pages around a page. They come from the disk, so a finding is the same however few pages a run names. */
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { ifPossible } from '../../common/errors.js'
import { memoize } from '../../common/memoize.js'
import { isSectionFolder } from '../../document/page-name.js'
import { rootAround } from '../../input/include.js'
import { splitPath } from '../../input/split-path.js'

const entriesOf = (folder: string) => ifPossible(() => readdirSync(folder)) ?? []

/** The names of the files in a manual's root and in its section folders, pages or not. */
export function manualFiles(root: string): string[] {
  return entriesOf(root).flatMap((name) => (isSectionFolder(name) ? entriesOf(join(root, name)) : name))
}

/** Makes something of each page's manual, once for all the pages that share it. */
export function perManual<Result>(make: (root: string) => Result): (pagePath: string) => Result {
  const madeFor = memoize(make)
  const inFolder = memoize((folder: string) => madeFor(rootAround(folder)))
  return (pagePath) => inFolder(splitPath(pagePath).folder)
}
