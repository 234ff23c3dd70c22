/** Writes the files behind the search dialog, for one release. */
import { causeOf, ifPossible } from '../input/error.js'
import { fileOf } from './address.js'
import type { Build, Edition } from './build.js'
import { indexText } from './full-text.js'
import { indexedPage } from './indexed-page.js'
import { nameIndex, type Places } from './name-index.js'
import type { Files } from './output.js'
import type { Source } from './sources.js'

function* indexedPages(pages: Source[]): Generator<[string, string]> {
  for (const page of pages) {
    // A page that fails here is reported when it is written.
    const html = ifPossible(() => indexedPage(page.address, page.document()))
    if (html) yield [fileOf(page.address), html]
  }
}

/** Returns as soon as the indexer is running. Never rejects, and gives whether the site now has the index. */
export async function writeFullText(pages: Source[], prefix: string, build: Build): Promise<boolean> {
  if (pages.length === 0) return false
  const texts = pages.map(({ address, hash }) => [address, hash])
  try {
    await build.unlessCurrent(['full text', prefix, texts], async () => {
      const files: Files = {}
      for (const [name, content] of await indexText(indexedPages(pages))) {
        Object.assign(files, build.output.put(`${prefix}search/pagefind/${name}`, content))
      }
      return { files }
    })
    return true
  } catch (error) {
    build.result.warnings.push(`the site searches names but not the full text, since ${causeOf(error)}`)
    return false
  }
}

/** `places` has an entry for each page that was written. */
export function writeNameIndex(
  { catalog, prefix }: Edition,
  places: Map<Source, Places>,
  fullText: boolean,
  { output }: Build,
): void {
  for (const [name, content] of Object.entries(nameIndex(catalog, places, fullText))) {
    output.put(`${prefix}search/${name}`, content)
  }
}
