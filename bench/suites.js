/** Each suite prints a table. `work` is a scratch folder whose `pages` folder holds `files`. */
import { cpSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { hostilePages } from '../scripts/hostile-pages.js'
import { longMarkdown, markdownPastLimits } from './markdown-pages.js'
import { cost, manwright, median, seconds } from './measure.js'

export const row = (name, ...cells) => console.log(name.padEnd(30) + cells.map((cell) => cell.padStart(12)).join(''))
const time = (value) => `${value.toFixed(3)} s`
export const memory = (value) => `${value.toFixed(0)} MB`
const times = (value) => `${value.toFixed(2)}x`

/** The cache trusts a file's times only once they are a few seconds old. */
const SETTLING_MS = 3000

export async function ratios({ work, files, lint }) {
  const pages = join(work, 'pages')
  const loop = ['sh', '-c', 'for page; do mandoc -Thtml "$page" > ../peer.html; done', 'sh', ...files]
  const jobs = [
    ['lint, no cache', [...lint, '--no-cache', ...files], ['mandoc', '-Tlint', ...files], 5],
    ['lint again', [...lint, ...files], ['mandoc', '-Tlint', ...files], 5],
    ['lint one page', [...lint, '--no-cache', files[files.length >> 1]], [process.execPath, '-e', '0'], 15],
    ['render to HTML', ['render', '--out', '../out', ...files], ['mandoc', '-Thtml', ...files], 5],
    ['site with search', ['site', '--no-cache', '--out', '../out', '.'], loop, 3],
  ]
  await setTimeout(SETTLING_MS)
  row('Against a peer', 'manwright', 'peer', 'ratio')
  for (const [name, ours, peer, runs] of jobs) {
    const pair = () => {
      rmSync(join(work, 'out'), { recursive: true, force: true })
      return [seconds(manwright(...ours), pages), seconds(peer, pages, 4)]
    }
    const pairs = Array.from({ length: runs + 1 }, pair).slice(1)
    const of = (pick) => median(pairs.map(pick))
    row(name, time(of(([a]) => a)), time(of(([, b]) => b)), times(of(([a, b]) => a / b)))
  }
}

async function compare(name, work, small, large) {
  const [one, ten] = [await cost(small, work), await cost(large, work)]
  if (one.status > 1 || ten.status > 1) throw new Error(`${name} failed`)
  row(
    name,
    time(one.seconds),
    memory(one.megabytes),
    time(ten.seconds),
    memory(ten.megabytes),
    times(ten.seconds / one.seconds),
  )
}

/** Copies in language folders get URLs of their own; any others would be left out of a site as rivals. */
const LANGUAGES = 'cs da de es fi fr it nl pl sv'.split(' ')

export async function growth({ work, lint }) {
  for (const language of LANGUAGES) cpSync(join(work, 'pages'), join(work, 'ten', language), { recursive: true })
  row('Ten times the pages', 'once', '', 'ten times', '', 'growth')
  const jobs = {
    lint: (folder) => manwright(...lint, '--no-cache', folder),
    render: (folder) => manwright('render', '--out', `${folder}-html`, folder),
    site: (folder) => manwright('site', '--no-cache', '--out', `${folder}-site`, folder),
  }
  for (const [name, job] of Object.entries(jobs)) await compare(name, work, job('pages'), job('ten'))
}

const SENTENCE = 'The \\fBpot\\fP holds a descriptor of water. It  boils. '
const SHAPES = {
  'a page of 1.3 MB': (scale) =>
    `.TP\n.B \\-\\-tea\n${SENTENCE}\n.BR pot (1)\n${'Pour it out and wait a while.\n'.repeat(8)}`.repeat(4000 * scale),
  'a line of 1.3 MB': (scale) => SENTENCE.repeat(24_000 * scale),
}

export async function size({ work, lint }) {
  row('Ten times the page', 'once', '', 'ten times', '', 'growth')
  for (const [shape, body] of Object.entries(SHAPES)) {
    for (const scale of [1, 10]) writeFileSync(join(work, `x${scale}.1`), `.TH x 1\n.SH DESCRIPTION\n${body(scale)}\n`)
    for (const job of [[...lint, '--no-cache'], ['render']]) {
      await compare(`${job[0]}, ${shape}`, work, manwright(...job, 'x1.1'), manwright(...job, 'x10.1'))
    }
  }
}

export async function markdown({ work, lint }) {
  row('Lint Markdown of 250 KB', 'once', '', 'four times', '', 'growth')
  for (const [shape, make] of Object.entries(longMarkdown)) {
    for (const scale of [1, 4]) writeFileSync(join(work, `x${scale}.1.md`), make(scale))
    await compare(shape, work, manwright(...lint, '--no-cache', 'x1.1.md'), manwright(...lint, '--no-cache', 'x4.1.md'))
  }
}

export async function limits({ work, lint }) {
  row('Past a limit, 512 MB heap', 'lint', '', 'render', '')
  const inMarkdown = Object.entries(markdownPastLimits).map(([name, make]) => ({ name, make, file: 'hostile.1.md' }))
  for (const { name, make, file = 'hostile.1' } of [...hostilePages, ...inMarkdown]) {
    writeFileSync(join(work, file), make())
    const cells = []
    for (const job of [[...lint, '--no-cache'], ['render']]) {
      const spent = await cost(manwright(...job, file).toSpliced(1, 0, '--max-old-space-size=512'), work)
      if (spent.status !== 2) throw new Error(`${job[0]} gave status ${spent.status} for ${name}`)
      cells.push(time(spent.seconds), memory(spent.megabytes))
    }
    row(name, ...cells)
  }
}
