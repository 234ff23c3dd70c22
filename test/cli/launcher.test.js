import { spawnSync } from 'node:child_process'
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { bin, folderWith } from '../support/cli.js'
import { manPage } from '../support/pages.js'

test.each([
  ['empty', () => ''],
  ['cut short', (bytes) => bytes.subarray(0, 5001)],
  ['overwritten in part', (bytes) => bytes.fill(0xff, 1000, 50000)],
])('the command runs though its compiled code is %s', (_, damage) => {
  const cwd = folderWith({ 'tea.1': manPage('Boil the water. Pour it.') })
  cpSync(dirname(bin), join(cwd, 'dist'), { recursive: true })
  const name = readdirSync(dirname(bin)).find((each) => each.endsWith('.v8'))
  writeFileSync(join(cwd, 'dist', name), damage(readFileSync(join(cwd, 'dist', name))))
  const result = spawnSync(process.execPath, ['dist/manwright.js', 'lint', 'tea.1'], { cwd, encoding: 'utf8' })
  expect(result).toMatchObject({ status: 1, stdout: expect.stringContaining('[sentence-per-line]') })
})
