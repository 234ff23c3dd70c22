import { execFileSync, spawnSync } from 'node:child_process'
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'
import { folderWith, manwright } from '../support/cli.js'

const root = fileURLToPath(new URL('../..', import.meta.url))

/** A page's code blocks in these languages, two by two: an input and what must come of it. */
function examples(page, languages) {
  const blocks = [...readFileSync(join(root, 'docs', page), 'utf8').matchAll(/^```(\w*)\n(.*?)^```$/gms)]
  const wanted = blocks.filter(([, language]) => languages.includes(language))
  return wanted.flatMap(([, language, input], index) =>
    index % 2 ? [] : [{ language, input, output: wanted[index + 1][2] }],
  )
}

/** A project of its own that depends on the built package. */
function project(files) {
  const folder = folderWith(files)
  mkdirSync(join(folder, 'node_modules'))
  symlinkSync(root, join(folder, 'node_modules', 'manwright'))
  for (const name of ['unified', 'rehype-stringify', 'remark-parse', 'remark-stringify', '@types']) {
    symlinkSync(join(root, 'node_modules', name), join(folder, 'node_modules', name))
  }
  return folder
}

test.each(examples('library.md', ['js', 'text']))('library.md: example %#', ({ input, output }) => {
  const cwd = project({ 'example.mjs': input })
  const { stdout, stderr } = spawnSync(process.execPath, ['example.mjs'], { cwd, encoding: 'utf8' })
  expect({ stdout: stdout.trimEnd(), stderr }).toEqual({ stdout: output.trimEnd(), stderr: '' })
})

test.each(examples('markdown.md', ['markdown', 'roff']))('markdown.md: example %#', ({ language, input, output }) => {
  const [name, to] = language === 'roff' ? ['tea.1', 'markdown'] : ['tea.1.md', 'man']
  expect(manwright(['render', '--to', to, name], { cwd: folderWith({ [name]: input }) }).stdout).toBe(output)
})

test('the declarations type a pipeline, and refuse wrong uses', () => {
  execFileSync(process.execPath, ['scripts/declarations.js'], { cwd: root })
  const cwd = project({ 'use.mts': readFileSync(new URL('fixtures/use.mts', import.meta.url)) })
  const options = ['--noEmit', '--strict', '--module', 'nodenext', '--types', 'node', 'use.mts']
  expect(spawnSync(join(root, 'node_modules/.bin/tsc'), options, { cwd, encoding: 'utf8' })).toMatchObject({
    stdout: '',
    status: 0,
  })
})
