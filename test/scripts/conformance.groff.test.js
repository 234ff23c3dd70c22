import { spawnSync } from 'node:child_process'
import { expect, test } from 'vitest'
import { folderWith } from '../support/cli.js'
import { manPage } from '../support/pages.js'

const conformance = (...args) => spawnSync(process.execPath, ['scripts/conformance.js', ...args], { encoding: 'utf8' })

test('a threshold decides the exit status, and the page that differs is named', () => {
  // groff stacks a fraction, where manwright writes a slash.
  const differing = manPage('.EQ\na over b\n.EN')
  const folder = folderWith({ 'man1/same.1': manPage('Boil \\fBwater\\fP.'), 'man1/other.1': differing })
  const met = conformance('--min-order', '50', folder)
  expect(met.status).toBe(0)
  expect(met.stdout).toMatch(/other\.1: \d+ of \d+ words differ[\s\S]*manwright against groff +50\.00% +50\.00%/)
  expect(conformance('--min-order', '51', folder)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('below'),
  })
})

test('a folder without pages is an error, not a pass', () => {
  expect(conformance(folderWith())).toMatchObject({ status: 2, stderr: expect.stringContaining('no page') })
})
