/** The third stage: every file that a reader opens is written. */
import { readFileSync } from 'node:fs'
import { attempt } from '../../common/errors.js'
import type { Build } from '../build.js'
import type { Edition } from '../catalog/edition.js'
import type { SiteOptions } from '../options.js'
import type { Source } from '../read/source.js'
import { readAsset } from '../read-asset.js'
import { EditionWriter } from './edition-writer.js'
import { OPENSEARCH, openSearchDescription } from './opensearch.js'
import { sitemap } from './sitemap.js'
import { EXTRA_STYLESHEET, type Frame, renderView } from './views/frame.js'
import { notFoundView } from './views/not-found.js'

const ASSETS = ['site.css', 'site.js', 'alias.js', 'icon.svg']

export class SiteWriter {
  private readonly frame: Frame
  private readonly extraStyle: Buffer | undefined

  constructor({ title = 'Manual pages', colophon, links, baseUrl, layout, stylesheet }: SiteOptions) {
    this.extraStyle = stylesheet ? attempt('read', stylesheet, () => readFileSync(stylesheet)) : undefined
    this.frame = { title, colophon, links, baseUrl, layout, hasExtraStyle: this.extraStyle !== undefined, prefix: '' }
  }

  async writeAll(editions: Edition[], build: Build): Promise<void> {
    const { frame } = this
    this.writeAssets(build)
    const listed: string[][] = []
    for (const edition of editions) listed.push(await new EditionWriter(edition, editions, frame, build).write())
    const { baseUrl } = frame
    if (!baseUrl) return
    build.output.put('404.html', renderView(notFoundView(baseUrl), frame))
    build.output.put(OPENSEARCH.file, openSearchDescription(baseUrl, frame.title))
    for (const [name, content] of Object.entries(sitemap(baseUrl, listed.flat()))) build.output.put(name, content)
  }

  async writeOne(page: Source, editions: Edition[], build: Build): Promise<void> {
    const edition = editions.find(({ catalog }) => catalog.pages.includes(page))
    if (edition) await new EditionWriter(edition, editions, this.frame, build).writePages([page])
  }

  private writeAssets({ output }: Build): void {
    if (this.extraStyle) output.put(EXTRA_STYLESHEET, this.extraStyle)
    for (const name of ASSETS) output.put(`assets/${name}`, readAsset(name))
    output.put('.nojekyll', 'Without this file, GitHub Pages would hide pages such as _exit(2).\n')
  }
}
