/** The fourth stage: the search index of a release is written. */
import type { Build } from '../build.js'
import type { Edition } from '../catalog/edition.js'
import type { Files } from '../output.js'
import { RECEIVER } from './format.js'
import { indexFiles } from './index-files.js'

export async function writeSearch(edition: Edition, build: Build): Promise<void> {
  const { prefix, catalog } = edition
  build.options.onProgress?.({ stage: 'indexing', done: 0, total: catalog.pages.length })
  const inputs = catalog.entries.map(({ address, page }) => [address, page.address, page.hash])
  await build.unlessCurrent(['search', prefix, inputs], async () => {
    const files: Files = {}
    for (const [name, json] of indexFiles(edition)) {
      Object.assign(files, build.output.put(`${prefix}search/${name}.js`, `${RECEIVER}(${json})\n`))
      await build.pause()
    }
    return files
  })
}
