/**
 * Says for how many queries the first result is right, and how much a first search downloads.
 * usage: node scripts/search-score.js SITE QUERIES.json    Each query has a pattern for the right result's URL.
 */
import { readFileSync } from 'node:fs'
import { gzipSync } from 'node:zlib'
import { searchLoader, urlOfResult } from '../test/support/search.js'
import { importSource } from './generate.js'

const [site, file] = process.argv.slice(2)
const { search, SearchIndex } = await importSource([
  'src/site/search/query/search.ts',
  'src/site/search/query/search-index.ts',
])
const queries = Object.entries(JSON.parse(readFileSync(file, 'utf8')))
const downloads = []
let right = 0
for (const [query, wanted] of queries) {
  const loaded = []
  const { results } = await search(await SearchIndex.open(searchLoader(site, (bytes) => loaded.push(bytes))), query)
  const urls = results.map(urlOfResult)
  const place = urls.findIndex((url) => new RegExp(`/(${wanted})`).test(url))
  if (place === 0) right++
  else console.log(`${query}: ${urls[0] ?? 'nothing'}, not ${wanted} (${place < 0 ? 'absent' : `at ${place + 1}`})`)
  downloads.push(loaded)
}
console.log(`the first result is right for ${right} of ${queries.length} queries`)
for (const [form, pack] of Object.entries({ plain: (bytes) => bytes, gzipped: gzipSync })) {
  const sizes = downloads.map((files) => Math.round(files.reduce((sum, bytes) => sum + pack(bytes).length, 0) / 1000))
  sizes.sort((a, b) => a - b)
  console.log(
    `a first search loads ${sizes[sizes.length >> 1]} KB ${form} at the median, and ${sizes.at(-1)} KB at most`,
  )
}
