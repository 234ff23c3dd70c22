/** The editor server, driven as an editor drives it: one edit, and then a wait for its findings. */
import { rmSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { startEditor } from '../test/support/editor.js'
import { median } from './measure.js'
import { memory, row } from './suites.js'

const PROBE = fileURLToPath(new URL('heap-probe.cjs', import.meta.url))
const TIMED_EDITS = 101
const MANY_EDITS = 10_000
const MEASUREMENTS = 5

const milliseconds = (value) => `${value.toFixed(0)} ms`

/** Gives `work` a server on the pages, and their names from the smallest to the largest, less the link pages. */
async function withServer({ work: folder, files, preset }, nodeArgs, work) {
  const pages = join(folder, 'pages')
  const sizes = new Map(files.map((file) => [file, statSync(join(pages, file)).size]))
  const bySize = files.filter((file) => sizes.get(file) > 200).sort((a, b) => sizes.get(a) - sizes.get(b))
  writeFileSync(join(folder, 'manwright.config.json'), JSON.stringify({ preset }))
  const editor = await startEditor(pages, { nodeArgs, args: ['--untrusted'] })
  try {
    await work(editor, bySize)
  } finally {
    await editor.quit()
    rmSync(join(folder, 'manwright.config.json'))
  }
}

/** Rewrites the line after the middle heading. Each time it has a new word and a new reference, which no cache has seen. */
function typist(file) {
  const headings = file.text.split('\n').flatMap((text, line) => (/^(?:\.S[HhSs]|#)/.test(text) ? line : []))
  const line = (median(headings) ?? 0) + 1
  const start = { line, character: 0 }
  file.change('\n', { start, end: start })
  return async (count) => {
    const word = [...String(count)].map((digit) => 'etaoinsrhl'[digit]).join('')
    const range = { start, end: { line: line + 1, character: 0 } }
    const found = await file
      .change(`Fill the the teapot${word} as in \\fBbrewing_notes_${word}\\fP(3)\\[tea].\n`, range)
      .codes()
    // Generated pages get this rule too.
    if (!found.includes('unknown-escape')) throw new Error(`the edit of ${file.uri} gave no finding`)
    file.published.length = 0
  }
}

async function timed(work) {
  const start = performance.now()
  await work()
  return performance.now() - start
}

export const editor = (setting) =>
  withServer(setting, [], async (editor, bySize) => {
    row('From an edit to its findings', 'opening', 'median', 'slowest')
    for (const name of [bySize.at(-1), bySize.at(-2), bySize[bySize.length >> 1]]) {
      const file = editor.open(name)
      const opening = await timed(() => file.diagnostics())
      const type = typist(file)
      const times = []
      for (let count = 0; count < TIMED_EDITS; count++) times.push(await timed(() => type(count)))
      row(name, ...[opening, median(times), Math.max(...times)].map(milliseconds))
    }
  })

async function memoryOf(editor) {
  editor.stderr = ''
  editor.server.kill('SIGUSR2')
  while (!editor.stderr.endsWith('\n')) await editor.nextEvent()
  const { heapUsed, rss } = JSON.parse(editor.stderr)
  return [`${(heapUsed / 2 ** 20).toFixed(1)} MB`, memory(rss / 2 ** 20)]
}

export const typing = (setting) =>
  withServer(setting, ['--expose-gc', '--require', PROBE], async (editor, bySize) => {
    const name = bySize[bySize.length >> 1]
    const file = editor.open(name)
    const type = typist(file)
    row(`Edits of ${name}`, 'live heap', 'resident')
    for (let count = 1; count <= MANY_EDITS; count++) {
      await type(count)
      if (count % 10 === 0) await file.ask('documentSymbol')
      if (count % 100 === 0) await file.ask('formatting')
      if (count === 100 || count % (MANY_EDITS / MEASUREMENTS) === 0) row(String(count), ...(await memoryOf(editor)))
    }
  })
