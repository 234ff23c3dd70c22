import { readFileSync } from 'node:fs'
import { attempt, UserError } from '../input/error.js'
import type { Found } from '../input/find.js'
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
  writeAssets(build, extraStyle)

  for (const [index, { name, found }] of releases.entries()) {
    const catalog = await gather(found, build)
    build.editions.push({ name, prefix: index < releases.length - 1 ? `${name}/` : '', catalog })
    build.result.pages = catalog.pages.length
    build.result.aliases = catalog.entries.length - catalog.pages.length
  }
  const listed: string[][] = []
  for (const edition of build.editions) {
    const writer = new EditionWriter(edition, { ...frame, prefix: edition.prefix }, build)
    await writer.write()
    listed.push(writer.listed)
  }
  if (baseUrl) {
    build.output.put('404.html', renderView(missingView(baseUrl), frame))
    for (const [name, content] of Object.entries(sitemap(baseUrl, listed.flat()))) build.output.put(name, content)
  }
  if (releases.some(({ found }) => found.failures.length > 0)) build.output.spareAll()
  return build.finish()
}
