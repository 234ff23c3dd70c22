import { mkdirSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { parseArgs } from 'node:util'
import { parse, render } from 'manwright'
import { pagesIn } from './conformance/formatters.js'
import { check } from './fuzz/check.js'
import { JUDGES } from './fuzz/judges.js'
import { markdownPage } from './fuzz/markdown.js'
import { mutate, randomFrom } from './fuzz/mutate.js'

const JUDGE_NAMES = Object.values(JUDGES).flatMap(Object.keys)
const USAGE = `Usage: npm run fuzz -- [--runs N] [--seed N] [--groff] [--judge NAME]... [--out DIR] FOLDER...

Runs damaged copies of the folders' pages, as roff and as Markdown, through the parsers, the fixer and the renderers.
Some cases are made-up Markdown. Each --judge also judges each safe fix; --groff is short for --judge groff.
The judges are ${JUDGE_NAMES.join(', ')}, or all.
Failing cases are saved in DIR. Exit status 1 if there are any.`

/** Before the title line groff has loaded no macros, and a page with no heading gets no footer. */
const OPENS_WITH_TITLE = /^(?:'\\" t\n)?\.(?:TH .*\n\.SH|Dd .*\n\.Sh NAME)/s
const PAGES_A_FOLDER = 400
/** A case is about ten runs: each renderer, lint, and several fixes. */
const SLOW_MS = 10_000
/** A loop in a short page can make a megabyte of Markdown, which is slow to read until it meets its own limit. */
const SLOW_MS_A_CHARACTER = 0.05

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    runs: { type: 'string', default: '10000' },
    seed: { type: 'string', default: '0' },
    groff: { type: 'boolean' },
    judge: { type: 'string', multiple: true, default: [] },
    out: { type: 'string', default: 'fuzz-finds' },
  },
})
const pages = positionals.flatMap((folder) => pagesIn(folder, PAGES_A_FOLDER))
const judges = values.judge.includes('all') ? JUDGE_NAMES : values.judge.concat(values.groff ? 'groff' : [])
if (pages.length === 0 || judges.some((name) => !JUDGE_NAMES.includes(name))) {
  console.error(USAGE)
  process.exit(2)
}

function caseFor(seed) {
  const random = randomFrom(seed)
  const { path, source } = pages[random(pages.length)]
  const name = basename(path, '.gz')
  const kind = random(8)
  if (kind > 1) return { name, text: mutate(source.toString(), random) }
  if (kind === 1) return { name: 'tea.1.md', text: markdownPage(random) }
  const markdown = render(parse(mutate(source.toString(), random)), { to: 'markdown' })
  return { name: `${name}.md`, text: mutate(markdown, random) }
}

function run({ name, text }) {
  const before = process.cpuUsage()
  const fixed = check(text, name)
  const over = process.cpuUsage(before).user / 1000 - SLOW_MS
  const markdownLength = () => Math.max(text.length, render(parse(text, { name }), { to: 'markdown' }).length)
  if (over > 0 && over > SLOW_MS_A_CHARACTER * markdownLength()) throw new Error('the case is slow')
  const isMarkdown = name.endsWith('.md')
  if (fixed === text || !(isMarkdown || OPENS_WITH_TITLE.test(text))) return
  for (const [judge, shown] of Object.entries(isMarkdown ? JUDGES.markdown : JUDGES.roff)) {
    const original = judges.includes(judge) && shown(text)
    if (original && shown(fixed) !== original) throw new Error(`${judge} shows a safe fix`)
  }
}

let finds = 0
for (let seed = Number(values.seed); seed < Number(values.seed) + Number(values.runs); seed++) {
  const page = caseFor(seed)
  try {
    run(page)
  } catch (error) {
    const path = join(values.out, `${seed}-${page.name}`)
    mkdirSync(values.out, { recursive: true })
    writeFileSync(path, page.text)
    console.log(`${path}: ${error.message}`)
    finds++
  }
}
console.log(`${values.runs} cases from ${pages.length} pages: ${finds} failed`)
process.exitCode = finds > 0 ? 1 : 0
