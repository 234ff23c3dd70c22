/** From the files that were found to a catalog of pages and aliases. Their index is begun on the way. */
import { readlinkSync, realpathSync } from 'node:fs'
import { basename } from 'node:path'
import { ifPossible } from '../common/errors.js'
import { pageName } from '../document/page-name.js'
import type { Found, FoundPage } from '../project/pages/find.js'
import { addressOf } from './address.js'
import { addAliases, type LinkFile } from './aliases.js'
import type { Build, Edition } from './build.js'
import { Catalog } from './catalog.js'
import { FullText } from './full-text/index.js'
import type { Source } from './sources.js'
import { aFewOf } from './wording.js'

const realPath = ({ path, linkTo }: FoundPage) => linkTo ?? ifPossible(() => realpathSync.native(path)) ?? path

export async function gather(
  { pages, dangling, failures }: Found,
  prefix: string,
  build: Build,
): Promise<Pick<Edition, 'catalog' | 'hasFullText'>> {
  const { warnings } = build.result
  const catalog = new Catalog()
  const fullText = new FullText(prefix, build)
  const links: LinkFile[] = []
  const byRealPath = new Map<string, Source>()
  for (const failure of failures) build.result.failures.push(failure)

  function addLink(found: FoundPage, target: string, page?: Source): void {
    const name = pageName(found.path)
    if (name) links.push({ path: found.path, address: addressOf(found, name), target, page })
  }

  async function add(found: FoundPage): Promise<void> {
    const real = realPath(found)
    const known = byRealPath.get(real)
    if (known) return addLink(found, known.aliasOf ?? real, known.aliasOf ? undefined : known)
    const { source, indexed } = await build.reader.read(found)
    byRealPath.set(real, source)
    if (source.aliasOf) return addLink(found, source.aliasOf)
    const conflict = catalog.claim({ address: source.address, page: source, origin: source.path })
    if (conflict) warnings.push(conflict)
    else fullText.add(source, indexed)
    if (source.doubt) warnings.push(source.doubt)
    if (source.cutShort) build.result.failures.push(`${source.path}: ${source.cutShort}`)
  }

  const ordered = pages.toSorted((a, b) => turn(a) - turn(b))
  try {
    for (const [done, found] of ordered.entries()) {
      build.options.onProgress?.({ stage: 'reading', done, total: pages.length })
      await build.surviving(found.path, () => add(found))
    }
  } catch (error) {
    fullText.stop()
    throw error
  }
  const hasFullText = fullText.write()
  for (const path of dangling) {
    addLink({ path, relative: path, named: true }, ifPossible(() => readlinkSync(path)) ?? 'its target')
  }
  for (const warning of addAliases(catalog, links)) warnings.push(warning)
  const lacking = catalog.pages.filter((page) => page.lacking).map(({ path }) => path)
  if (lacking.length > 0) warnings.push(`some roff could not be shown (lint says where): ${aFewOf(lacking)}`)
  return { catalog, hasFullText }
}

/** Of the ways to one file, the first is the page: the file itself, or else a link that has its name. */
function turn({ path, linkTo }: FoundPage): number {
  if (!linkTo) return 0
  return basename(linkTo) === basename(path) ? 1 : 2
}
