/** The third stage: every file that a reader opens is written. */
import { readFileSync } from 'node:fs'
import { extname } from 'node:path'
import { attempt, UserError } from '../../common/errors.js'
import { memoize } from '../../common/memoize.js'
import { digest } from '../../project/cache/digest.js'
import type { Build } from '../build.js'
import type { Edition } from '../catalog/edition.js'
import type { SiteOptions } from '../options.js'
import { loadTranslations } from '../phrases/load.js'
import { type Translations, voiceFor } from '../phrases/voice.js'
import type { Source } from '../read/source.js'
import { readAsset } from '../read-asset.js'
import { writeDeparted } from './departed.js'
import { EditionWriter } from './edition-writer.js'
import { parseFrontText } from './front-text.js'
import { mainLanguage } from './languages.js'
import { OPENSEARCH, openSearchDescription } from './opensearch.js'
import { sitemap } from './sitemap.js'
import { EXTRA_STYLESHEET, type Frame, renderView } from './views/frame.js'
import { NAMES_SCRIPT, namesScript, notFoundView, SUGGESTING_SCRIPT } from './views/not-found.js'

const ASSETS = ['site.css', 'site.js', 'alias.js', 'icon.svg']
const IMAGES = ['.svg', '.png', '.jpg', '.jpeg', '.gif', '.webp', '.avif']

const read = (path: string) => attempt('read', path, () => readFileSync(path))

export class SiteWriter {
  private readonly frame: Frame
  private readonly translations: Translations
  /** The project's own files, by their paths in the site. */
  private readonly ownFiles = new Map<string, Buffer>()
  private readonly frontPage: { path: string; bytes: Buffer } | undefined
  private writers: EditionWriter[] = []

  /** Throws if a file of the project's own cannot be used. */
  constructor(options: SiteOptions) {
    const { title = 'Manual pages', colophon, links = [], groups = [], baseUrl, layout, stylesheet } = options
    const ownTexts = [title, colophon ?? [], links.map(({ text }) => text), groups.map((group) => group.title)].flat()
    this.translations = loadTranslations(options.words ?? {}, ownTexts)
    if (stylesheet) this.ownFiles.set(EXTRA_STYLESHEET, read(stylesheet))
    this.frontPage = options.frontPage ? { path: options.frontPage, bytes: read(options.frontPage) } : undefined
    this.frame = {
      title,
      colophon,
      links,
      baseUrl,
      layout,
      prefix: '',
      hasExtraStyle: this.ownFiles.has(EXTRA_STYLESHEET),
      logo: options.logo && this.addLogo(options.logo),
      voice: memoize((language: string) => voiceFor(language, this.translations)),
      wordsHash: digest(JSON.stringify(this.translations)),
    }
  }

  async writeAll(editions: Edition[], build: Build): Promise<void> {
    const { frame, frontPage } = this
    this.writeAssets(build)
    const frontText =
      frontPage && (await build.surviving(frontPage.path, () => parseFrontText(frontPage.path, frontPage.bytes)))
    this.writers = editions.map((edition) => new EditionWriter(edition, editions, frame, build.options))
    const listed: string[][] = []
    for (const writer of this.writers) listed.push(await writer.write(frontText, build))
    await writeDeparted(editions, frame, build)
    const [current] = editions.slice(-1)
    if (frame.baseUrl && current) this.writeHosted(frame.baseUrl, current, listed.flat(), build)
  }

  /** After `writeAll`, writes one of its pages again. */
  async writeOne(page: Source, build: Build): Promise<void> {
    for (const writer of this.writers)
      if (writer.edition.catalog.pages.includes(page)) await writer.writePage(page, build)
  }

  private addLogo(path: string): string {
    const extension = extname(path).toLowerCase()
    if (!IMAGES.includes(extension)) throw new UserError(`${path}: a logo must be an image: ${IMAGES.join(', ')}`)
    const file = `assets/logo${extension}`
    this.ownFiles.set(file, read(path))
    return file
  }

  private writeAssets({ output }: Build): void {
    for (const [file, content] of this.ownFiles) output.put(file, content)
    for (const name of ASSETS) output.put(`assets/${name}`, readAsset(name))
    for (const language of Object.keys(this.translations)) {
      const { scriptFile, script } = this.frame.voice(language)
      if (scriptFile) output.put(scriptFile, script)
    }
    output.put('.nojekyll', 'Without this file, GitHub Pages would hide pages such as _exit(2).\n')
  }

  /** The files that must know where the site is served. */
  private writeHosted(baseUrl: string, { catalog }: Edition, listed: string[], { output }: Build): void {
    const { frame } = this
    const language = mainLanguage(catalog)
    output.put('404.html', renderView(notFoundView(baseUrl, language, frame.voice(language)), frame))
    output.put(NAMES_SCRIPT, namesScript(catalog))
    output.put(`assets/${SUGGESTING_SCRIPT}`, readAsset(SUGGESTING_SCRIPT))
    output.put(OPENSEARCH.file, openSearchDescription(baseUrl, frame.title))
    for (const [name, content] of Object.entries(sitemap(baseUrl, listed))) output.put(name, content)
  }
}
