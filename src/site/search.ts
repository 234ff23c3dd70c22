/** Writes the files behind the search dialog, for one release. */
import { join } from 'node:path'
import { causeOf } from '../input/error.js'
import { fileOf } from './address.js'
import type { Build, Edition } from './build.js'
import { indexText } from './full-text.js'
import { nameIndex, type Places } from './name-index.js'
import type { Files } from './output.js'
import type { Source } from './sources.js'

/** Gives whether the site now has the index. */
async function writeFullText(pages: Source[], prefix: string, build: Build): Promise<boolean> {
  const { output, options } = build
  const texts = pages.map(({ address, hash }) => [address, hash])
  try {
    await build.unlessCurrent(['full text', prefix, texts], async () => {
      options.onProgress?.({ stage: 'indexing', done: 0, total: pages.length })
      const written = pages.map(({ address }) => fileOf(address)).filter((file) => output.has(prefix + file))
      const files: Files = {}
      for (const [name, content] of await indexText(join(options.out, prefix), written)) {
        Object.assign(files, output.put(`${prefix}search/pagefind/${name}`, content))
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
export async function writeSearch({ catalog, prefix }: Edition, places: Map<Source, Places>, build: Build) {
  const fullText = places.size > 0 && (await writeFullText([...places.keys()], prefix, build))
  for (const [name, content] of Object.entries(nameIndex(catalog, places, fullText))) {
    build.output.put(`${prefix}search/${name}`, content)
  }
}
