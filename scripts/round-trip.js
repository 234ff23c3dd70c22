// Usage: node scripts/round-trip.js FOLDER [MIN_PERCENT]
// The share of a folder's pages that keep every word, as groff shows them, from man to Markdown to man.
import { statSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { parse, render } from 'manwright'
import { differences, shownWords } from '../test/support/words.js'
import { pagesIn } from './conformance/formatters.js'

const [folder, least = '95'] = process.argv.slice(2)
if (!folder || !statSync(folder, { throwIfNoEntry: false })?.isDirectory() || Number.isNaN(Number(least))) {
  console.error('usage: node scripts/round-trip.js FOLDER [MIN_PERCENT]')
  process.exit(2)
}

/** The words that the page loses or gains. */
async function changesIn(path, source) {
  const name = path.replace(/\.gz$/, '')
  const markdown = render(parse(source, { name }), { to: 'markdown' })
  const roff = render(parse(markdown, { name: `${name}.md` }), { to: 'man' })
  return differences(...(await Promise.all([shownWords(source), shownWords(roff)])))
}

let pages = 0
let kept = 0
const waiting = pagesIn(folder, Infinity).values()
async function work() {
  for (const { path, source } of waiting) {
    const changed = await changesIn(path, String(source))
    pages++
    if (changed.length === 0) kept++
    else console.log(`${path}: ${changed.slice(0, 10).join(' ')}`)
  }
}
await Promise.all(Array.from({ length: availableParallelism() }, work))

const percent = pages === 0 ? 0 : (100 * kept) / pages
console.log(`${kept} of ${pages} pages keep every word: ${percent.toFixed(1)}%`)
process.exitCode = percent >= Number(least) ? 0 : 1
