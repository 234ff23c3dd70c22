/** From pages to the files that Pagefind's script searches. */
import manifest from '../../../package.json' with { type: 'json' }
import { ENTRY_FILE, type Entry, type IndexFiles, take } from './format.js'
import { asHtml, type IndexedText } from './indexed-text.js'
import { Indexer } from './indexer.js'
import { LanguageIndex } from './language-index.js'

/** These are written without spaces, so only Pagefind can tell their words. */
const UNSPACED = /^(?:ja|th|zh)\b/
/** The site has its own search dialog. */
const UNUSED = /^pagefind-(?:.*ui|highlight)\./

export class IndexBuilder {
  private readonly indexer = new Indexer()
  private readonly languages = new Map<string, LanguageIndex>()

  /** Another version may have another format, so it is left to do all the work. Throws if Pagefind is not installed. */
  constructor(private readonly knownVersion = manifest.optionalDependencies.pagefind) {}

  add(file: string, lang: string, text: IndexedText): void {
    const { indexer, languages } = this
    const language = lang.toLowerCase()
    if (indexer.version !== this.knownVersion || UNSPACED.test(language)) {
      indexer.addPage(file, asHtml(text, language))
      return
    }
    const index = languages.get(language) ?? new LanguageIndex(language, indexer)
    languages.set(language, index)
    index.add(file, text)
  }

  /** Gives the files as they get ready, so that some can be written meanwhile. Throws if Pagefind failed at any time. */
  async *finish(): AsyncGenerator<IndexFiles> {
    for (const index of this.languages.values()) index.close()
    const files = await this.indexer.finish()
    for (const index of this.languages.values()) yield index.fragmentFiles
    const entry: Entry = JSON.parse(take(files, ENTRY_FILE).toString())
    for (const index of this.languages.values()) await index.replaceIn(files, entry)
    // Pagefind lists them in an order that differs from run to run.
    entry.languages = Object.fromEntries(Object.entries(entry.languages).sort(([a], [b]) => (a < b ? -1 : 1)))
    files.set(ENTRY_FILE, Buffer.from(JSON.stringify(entry)))
    yield new Map([...files].filter(([path]) => !UNUSED.test(path)))
  }

  stop(): Promise<void> {
    return this.indexer.stop()
  }
}
