import { cpSync, mkdtempSync, rmSync } from 'node:fs'
import { cpus, tmpdir } from 'node:os'
import { join, relative } from 'node:path'
import { parseArgs } from 'node:util'
import { pagesIn } from '../scripts/conformance/formatters.js'
import { editor, typing } from './editor.js'
import { preview } from './preview.js'
import { growth, limits, markdown, ratios, size } from './suites.js'

const suites = { ratios, growth, size, markdown, limits, editor, typing, preview }

const USAGE = `Usage: npm run bench -- [--preset NAME] [--only SUITE]... FOLDER

Times manwright on a folder of pages. The suites:
  ratios   lint, render and site, against mandoc
  growth   time and memory at ten times the pages
  size     time and memory at ten times a large page, and for one long line
  markdown time and memory for long Markdown pages, and at four times the length
  limits   time and memory for pages that pass a limit
  editor   time from an edit to its findings in the editor server
  typing   the editor server's memory over 10,000 edits
  preview  time from a save to the page in Chromium, under site --serve`

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    preset: { type: 'string', default: 'man-pages' },
    only: { type: 'string', multiple: true, default: Object.keys(suites) },
  },
})
if (positionals.length !== 1 || !values.only.every((name) => name in suites)) {
  console.error(USAGE)
  process.exit(2)
}

const work = mkdtempSync(join(tmpdir(), 'manwright-bench-'))
try {
  const pages = join(work, 'pages')
  cpSync(positionals[0], pages, { recursive: true, verbatimSymlinks: true })
  process.env.XDG_CACHE_HOME = join(work, 'cache')
  const files = pagesIn(pages, Infinity).map(({ path }) => relative(pages, path))
  if (files.length === 0) throw new Error(`no page found in ${positionals[0]}`)
  console.log(`${files.length} pages; Node ${process.versions.node}; ${cpus().length} cores of ${cpus()[0]?.model}`)
  for (const name of values.only) {
    console.log()
    await suites[name]({
      work,
      files,
      preset: values.preset,
      lint: ['lint', '--preset', values.preset, '--format', 'gnu'],
    })
  }
} catch (error) {
  console.error(`bench: ${error.message}`)
  process.exitCode = 2
} finally {
  rmSync(work, { recursive: true, force: true })
}
