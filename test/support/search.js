import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { runInNewContext } from 'node:vm'

/** Loads the search index of a built site as a browser would, and tells `onLoad` of each file's bytes. */
export const searchLoader = (site, onLoad) => async (name) => {
  const bytes = readFileSync(join(site, 'search', `${name}.js`))
  onLoad?.(bytes)
  return runInNewContext(bytes.toString(), { manwrightSearch: (data) => data })
}

export const urlOfResult = ({ page, id }) => `${page.file}.html${id ? `#${id}` : ''}`
