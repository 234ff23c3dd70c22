/**
 * What ready-made search engines take to index the text of a built site, beside our own word index.
 * usage: node bench/search-engines.js SITE MODULES
 * MODULES is a folder in which `npm install pagefind lunr minisearch flexsearch` has been run.
 */
import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { importSource } from '../scripts/generate.js'
import { searchLoader } from '../test/support/search.js'

const [site, modules] = process.argv.slice(2).map((path) => resolve(path))
const require = createRequire(join(modules, 'index.js'))
const { SearchIndex, WordIndex } = await importSource([
  'src/site/search/query/search-index.ts',
  'src/site/search/postings.ts',
])
const built = await SearchIndex.open(searchLoader(site))
const passages = []
for (let id = 0; id < built.passages; id++) {
  const [, title, text] = await built.passage(id)
  passages.push({ id, title, text, opens: true })
}

/** Each gives its index as JSON. */
const ENGINES = {
  manwright() {
    const index = new WordIndex()
    for (const passage of passages) index.add(passage)
    return JSON.stringify(index.records())
  },
  minisearch() {
    const index = new (require('minisearch'))({ fields: ['title', 'text'] })
    index.addAll(passages)
    return JSON.stringify(index)
  },
  flexsearch() {
    const index = new (require('flexsearch').Index)()
    for (const { id, title, text } of passages) index.add(id, `${title} ${text}`)
    const parts = []
    index.export((_, json) => void parts.push(json))
    return parts.join('')
  },
  lunr() {
    const index = require('lunr')((builder) => {
      builder.field('title')
      builder.field('text')
      for (const passage of passages) builder.add(passage)
    })
    return JSON.stringify(index)
  },
}

for (const [name, index] of Object.entries(ENGINES)) {
  const before = process.cpuUsage()
  const { length } = index()
  const { user, system } = process.cpuUsage(before)
  console.log(`${name}: ${((user + system) / 1e6).toFixed(1)} s of CPU time, ${(length / 1e6).toFixed(1)} MB`)
}

// Pagefind is a program of its own, which reads the HTML. The shell's `times` tells what its children used.
const out = mkdtempSync(join(tmpdir(), 'pagefind-'))
const pagefind = join(modules, 'node_modules/.bin/pagefind')
const times = execFileSync('sh', [
  '-c',
  '"$@" >&2 && times',
  'sh',
  pagefind,
  '--silent',
  '--site',
  site,
  '--output-path',
  out,
])
const parts = [...times.toString().matchAll(/(\d+)m([\d.]+)s/g)].slice(2)
const seconds = parts.reduce((sum, [, minutes, rest]) => sum + 60 * minutes + Number(rest), 0)
console.log(`pagefind: ${seconds.toFixed(1)} s of CPU time`)
rmSync(out, { recursive: true })
