/** The first stage: the files that were found are read, and each turns out a page or a link to one. */
import { readlinkSync, realpathSync } from 'node:fs'
import { basename } from 'node:path'
import { catching, UNREADABLE } from '../../common/errors.js'
import { pageOrSourceName } from '../../project/converters/languages.js'
import type { FoundPage } from '../../project/pages/find.js'
import type { Selected } from '../../project/pages/select.js'
import { addressOf } from '../address.js'
import type { Build } from '../build.js'
import { aFewOf } from '../wording.js'
import type { SourceReader } from './reader.js'
import type { LinkFile, Source } from './source.js'

export interface Manual {
  pages: Source[]
  links: LinkFile[]
}

const realPath = ({ path, linkTo }: FoundPage) =>
  linkTo ?? catching(UNREADABLE, () => realpathSync.native(path)) ?? path

/** Of the ways to one file, the first is the page: the file itself, or else a link that has its name. */
function turn({ path, linkTo }: FoundPage): number {
  if (!linkTo) return 0
  return basename(linkTo) === basename(path) ? 1 : 2
}

export async function readManual(
  { pages: files, dangling, failures, warnings }: Selected,
  reader: SourceReader,
  build: Build,
): Promise<Manual> {
  const { pages, links }: Manual = { pages: [], links: [] }
  const byRealPath = new Map<string, Source>()
  for (const failure of failures) build.result.failures.push(failure)
  for (const warning of warnings) build.result.warnings.push(warning)
  await reader.loadAhead(files.filter(({ linkTo }) => !linkTo))

  function addLink(found: FoundPage, target: string, pagePath?: string): void {
    const name = pageOrSourceName(found.path)
    if (name) links.push({ path: found.path, address: addressOf(found, name), target, pagePath })
  }

  async function add(found: FoundPage): Promise<void> {
    const real = realPath(found)
    const known = byRealPath.get(real)
    if (known) return addLink(found, known.aliasOf ?? real, known.aliasOf ? undefined : known.path)
    const source = await reader.read(found)
    byRealPath.set(real, source)
    if (source.aliasOf) return addLink(found, source.aliasOf)
    pages.push(source)
    if (source.doubt) build.result.warnings.push(source.doubt)
    if (source.cutShort) build.result.failures.push(`${source.path}: ${source.cutShort}`)
  }

  for (const [done, found] of files.toSorted((a, b) => turn(a) - turn(b)).entries()) {
    build.options.onProgress?.({ stage: 'reading', done, total: files.length })
    await build.surviving(found.path, () => add(found))
  }
  for (const path of dangling) {
    addLink({ path, relative: path, named: true }, catching(UNREADABLE, () => readlinkSync(path)) ?? 'its target')
  }
  const lacking = pages.filter((page) => page.lacking).map(({ path }) => path)
  if (lacking.length > 0)
    build.result.warnings.push(`some roff could not be shown (lint says where): ${aFewOf(lacking)}`)
  return { pages, links }
}
