// Usage: node scripts/round-trip.js FOLDER [LEAST_PERCENT]
// The share of a folder's pages that keep every word, as groff shows them, from man to Markdown to man.
import { readdirSync, readFileSync, statSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { join } from 'node:path'
import { gunzipSync } from 'node:zlib'
import { parse, render } from 'manwright'
import { differences, shownWords } from '../test/support/words.js'

const [folder, least = '95'] = process.argv.slice(2)
if (!folder || !statSync(folder, { throwIfNoEntry: false })?.isDirectory() || Number.isNaN(Number(least))) {
  console.error('usage: node scripts/round-trip.js FOLDER [LEAST_PERCENT]')
  process.exit(2)
}

const files = readdirSync(folder, { recursive: true, withFileTypes: true })
  .filter((entry) => entry.isFile() && /\.(?:\d\w*|n)(?:\.gz)?$/.test(entry.name))
  .map((entry) => join(entry.parentPath, entry.name))
  .sort()

/** The words that the page loses or gains; undefined for one that needs another file. */
async function changesIn(file) {
  const name = file.replace(/\.gz$/, '')
  const source = String(name === file ? readFileSync(file) : gunzipSync(readFileSync(file)))
  if (/^\.so /m.test(source)) return undefined
  const markdown = render(parse(source, { name }), { to: 'markdown' })
  const roff = render(parse(markdown, { name: `${name}.md` }), { to: 'man' })
  return differences(...(await Promise.all([shownWords(source), shownWords(roff)])))
}

let pages = 0
let kept = 0
const waiting = files.values()
async function work() {
  for (const file of waiting) {
    const changed = await changesIn(file)
    if (!changed) continue
    pages++
    if (changed.length === 0) kept++
    else console.log(`${file}: ${changed.slice(0, 10).join(' ')}`)
  }
}
await Promise.all(Array.from({ length: availableParallelism() }, work))

const percent = pages === 0 ? 0 : (100 * kept) / pages
console.log(`${kept} of ${pages} pages keep every word: ${percent.toFixed(1)}%`)
process.exitCode = percent >= Number(least) ? 0 : 1
