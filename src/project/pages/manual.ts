/** The pages around a page. They come from the disk, so a finding is the same however few pages a run names. */

import { readdirSync } from 'node:fs'
import { join, sep } from 'node:path'
import { catching, UNREADABLE } from '../../common/errors.js'
import { memoize } from '../../common/memoize.js'
import { isSectionFolder } from '../../document/page-name.js'
import { rootAround } from '../../input/include.js'
import type { Manual } from '../../lint/page/types.js'
import { splitPath } from '../../system/paths.js'
import { pageOrSourceName } from '../converters/languages.js'
import { wordSearch } from './manual-text.js'

const entriesOf = (folder: string) => catching(UNREADABLE, () => readdirSync(folder)) ?? []

/** The names of the files in a manual's root and in its section folders, pages or not. */
export function manualFiles(root: string): string[] {
  return entriesOf(root).flatMap((name) => (isSectionFolder(name) ? entriesOf(join(root, name)) : name))
}

/** The paths of those that are pages. */
export function manualPages(root: string): string[] {
  const pagesIn = (folder: string, names: string[]) => names.filter(pageOrSourceName).map((name) => folder + sep + name)
  const names = entriesOf(root)
  const folders = names.filter(isSectionFolder).map((name) => join(root, name))
  return [...pagesIn(root, names), ...folders.flatMap((folder) => pagesIn(folder, entriesOf(folder)))]
}

/** The folders are listed only if a rule asks. */
export function manualAt(root: string): Required<Manual> {
  let search: ReturnType<typeof wordSearch> | undefined
  let sections: Map<string, string[]> | undefined
  let names: string[] | undefined
  function index(): Map<string, string[]> {
    if (sections) return sections
    sections = new Map()
    for (const file of manualFiles(root)) {
      const page = pageOrSourceName(file)
      if (!page) continue
      const known = sections.get(page.name)
      if (!known) sections.set(page.name, [page.section])
      else if (!known.includes(page.section)) known.push(page.section)
    }
    return sections
  }
  return {
    sectionsOf: (name) => index().get(name) ?? [],
    pagesWith(word, most) {
      search ??= wordSearch(manualPages(root))
      return search(word, most)
    },
    get names() {
      names ??= [...index().keys()]
      return names
    },
  }
}

/** Makes something of each page's manual, once for all the pages that share it. Their paths are absolute. */
export function perManual<Result>(make: (root: string) => Result): (pagePath: string) => Result {
  const madeFor = memoize(make)
  const inFolder = memoize((folder: string) => madeFor(rootAround(folder)))
  return (pagePath) => inFolder(splitPath(pagePath).folder)
}
