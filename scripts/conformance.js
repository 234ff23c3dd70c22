import { parseArgs } from 'node:util'
import { compare, wordsOf } from './conformance/compare.js'
import { groff, mandoc, manwright, pagesIn } from './conformance/formatters.js'

const USAGE = `Usage: npm run conformance -- [OPTION...] FOLDER...

Compares the text that manwright shows of each page with groff's and mandoc's.

  --most N              take at most N pages from each folder, evenly spread
  --show N              list the N pages that are furthest from groff (10)
  --min-words PERCENT   fail unless this share of pages has groff's words
  --min-order PERCENT   fail unless this share has them in groff's order
  --min-either PERCENT  fail unless this share has groff's or mandoc's, in order

Exit status: 0 if every threshold is met, 1 if not, 2 if nothing could be measured.`

const THRESHOLDS = {
  'min-words': (page) => page.groff.sameWords,
  'min-order': (page) => page.groff.sameOrder,
  'min-either': (page) => page.groff.sameOrder || page.mandoc.sameOrder,
}

function readArguments() {
  const numbers = ['most', 'show', ...Object.keys(THRESHOLDS)]
  const options = {
    help: { type: 'boolean' },
    ...Object.fromEntries(numbers.map((name) => [name, { type: 'string' }])),
  }
  const { values, positionals } = parseArgs({ options, allowPositionals: true })
  const settings = { most: Infinity, show: 10, help: values.help, folders: positionals }
  for (const name of numbers.filter((name) => name in values)) {
    if (!/^\d+(?:\.\d+)?$/.test(values[name])) throw new Error(`--${name} needs a number, not "${values[name]}"`)
    settings[name] = Number(values[name])
  }
  return settings
}

function measure(pages) {
  const rendered = manwright(pages)
  return pages.flatMap((page, index) => {
    const [byGroff, byMandoc, ours] = [groff(page), mandoc(page), rendered[index]].map(wordsOf)
    // Where groff shows nothing, there is nothing to agree with.
    if (byGroff.length === 0) return []
    const between = compare(byGroff, byMandoc)
    return [{ path: page.path, groff: compare(byGroff, ours), mandoc: compare(byMandoc, ours), between }]
  })
}

const share = (items, holds) => (100 * items.filter(holds).length) / items.length
/** Rounded down, so that only all is 100%. */
const percent = (value) => `${(Math.floor(value * 100) / 100).toFixed(2)}%`

function printFigures(results) {
  const row = (label, ...cells) => console.log(label.padEnd(26) + cells.map((cell) => cell.padStart(17)).join(''))
  row(`${results.length} pages`, 'same words', 'in same order', 'words in order')
  const sides = {
    groff: 'manwright against groff',
    mandoc: 'manwright against mandoc',
    between: 'mandoc against groff',
  }
  for (const [side, label] of Object.entries(sides)) {
    const pages = results.map((result) => result[side])
    const sum = (field) => pages.reduce((total, page) => total + page[field], 0)
    const shares = [share(pages, (page) => page.sameWords), share(pages, (page) => page.sameOrder)]
    row(label, ...[...shares, (100 * sum('kept')) / sum('total')].map(percent))
  }
  row('manwright against either', '', percent(share(results, THRESHOLDS['min-either'])))
}

function printFurthest(results, count) {
  const lost = ({ groff }) => groff.total - groff.kept
  const differing = results.filter(({ groff }) => !groff.sameOrder).sort((a, b) => lost(b) - lost(a))
  for (const result of differing.slice(0, count)) {
    const { total, first } = result.groff
    const excuse = result.mandoc.sameOrder ? ', as with mandoc' : ''
    console.log(`${result.path}: ${lost(result)} of ${total} words differ${excuse}`)
    console.log(`  groff:     ${first.expected}\n  manwright: ${first.actual}\n`)
  }
}

function main() {
  const settings = readArguments()
  if (settings.help) {
    console.log(USAGE)
    return 0
  }
  if (settings.folders.length === 0) throw new Error(`no folder given\n\n${USAGE}`)
  const results = settings.folders.flatMap((folder) => {
    const measured = measure(pagesIn(folder, settings.most))
    if (measured.length === 0) throw new Error(`no page in ${folder} that groff can show`)
    return measured
  })
  printFurthest(results, settings.show)
  printFigures(results)
  const missed = Object.keys(THRESHOLDS).filter((name) => share(results, THRESHOLDS[name]) < (settings[name] ?? 0))
  for (const name of missed) {
    console.error(`conformance: ${percent(share(results, THRESHOLDS[name]))} is below --${name} ${settings[name]}`)
  }
  return missed.length > 0 ? 1 : 0
}

try {
  process.exitCode = main()
} catch (error) {
  console.error(`conformance: ${error.message}`)
  process.exitCode = 2
}
