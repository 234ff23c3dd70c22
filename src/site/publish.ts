import { readFileSync } from 'node:fs'
import { attempt, UserError } from '../common/errors.js'
import type { Found } from '../project/pages/find.js'
import { Build } from './build.js'
import { EditionWriter } from './edition.js'
import { gather } from './gather.js'
import { checkedOptions, checkReleaseNames, type SiteOptions, type SiteResult } from './options.js'
import { EXTRA_STYLESHEET, type Frame, renderView } from './views/layout.js'
import { missingView, sitemap } from './views/signposts.js'

/** A site without releases has one, with an empty name. */
export interface Release {
  name: string
  found: Found
}

const ASSETS = ['site.css', 'site.js', 'alias.js', 'icon.svg']

function writeAssets({ output }: Build, extraStyle: Buffer | undefined): void {
  if (extraStyle) output.put(EXTRA_STYLESHEET, extraStyle)
  for (const name of ASSETS) output.put(`assets/${name}`, readFileSync(new URL(`assets/${name}`, import.meta.url)))
  // Without it, GitHub Pages would hide pages such as _exit(2).
  output.put('.nojekyll', '')
}

async function addEdition({ name, found }: Release, isCurrent: boolean, build: Build): Promise<void> {
  // An index takes much memory, so one is made at a time.
  await build.editions.at(-1)?.hasFullText
  const prefix = isCurrent ? '' : `${name}/`
  const { catalog, hasFullText } = await gather(found, prefix, build)
  build.editions.push({ name, prefix, catalog, hasFullText })
  build.result.pages = catalog.pages.length
  build.result.aliases = catalog.entries.length - catalog.pages.length
}

async function writeEditions(frame: Frame, build: Build): Promise<void> {
  const listed: string[][] = []
  for (const edition of build.editions) {
    const writer = new EditionWriter(edition, { ...frame, prefix: edition.prefix }, build)
    await writer.write()
    listed.push(writer.listed)
  }
  const { baseUrl } = frame
  if (!baseUrl) return
  build.output.put('404.html', renderView(missingView(baseUrl), frame))
  for (const [name, content] of Object.entries(sitemap(baseUrl, listed.flat()))) build.output.put(name, content)
}

/** Writes the site. The last release is the current one, at the usual URLs. */
export async function publish(releases: Release[], options: SiteOptions): Promise<SiteResult> {
  if (releases.length > 1) checkReleaseNames(releases.map(({ name }) => name))
  // A mistyped path must not empty a site that is there.
  for (const { name, found } of releases) {
    if (found.pages.length === 0) throw new UserError(found.failures[0] ?? `no page found${name && ` for ${name}`}`)
  }
  const checked = checkedOptions(options)
  const { title = 'Manual pages', colophon, links, baseUrl, layout, stylesheet } = checked
  const extraStyle = stylesheet ? attempt('read', stylesheet, () => readFileSync(stylesheet)) : undefined
  const build = new Build(checked)
  const frame: Frame = { title, colophon, links, baseUrl, layout, hasExtraStyle: extraStyle !== undefined, prefix: '' }
  try {
    writeAssets(build, extraStyle)
    for (const release of releases) await addEdition(release, release === releases.at(-1), build)
    await writeEditions(frame, build)
  } finally {
    // After a failure too, nothing may go on writing.
    await build.editions.at(-1)?.hasFullText
    build.output.close()
  }
  if (releases.some(({ found }) => found.failures.length > 0)) build.output.spareAll()
  return build.finish()
}
