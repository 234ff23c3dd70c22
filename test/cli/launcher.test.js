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

test('V8 takes the compiled code that the build saved', () => {
  const name = readdirSync(dirname(bin)).find((each) => each.endsWith('.v8'))
  const probe = `
    const both = fs.readFileSync(process.argv[1] + '.v8')
    const script = new vm.Script(fs.readFileSync(process.argv[1], 'latin1'), { cachedData: both.subarray(both.length / 2) })
    console.log(script.cachedDataRejected)`
  const bundle = join(dirname(bin), name.replace(/\.v8$/, ''))
  expect(spawnSync(process.execPath, ['-e', probe, bundle], { encoding: 'utf8' }).stdout).toBe('false\n')
})

test('a run that is long enough to be tuned says nothing of it', () => {
  const pages = Array.from({ length: 8 }, (_, index) => [`tea${index}.1`, manPage('Boil it. Pour it.', `tea${index}`)])
  const options = { cwd: folderWith(Object.fromEntries(pages)), encoding: 'utf8' }
  const { stdout, stderr } = spawnSync(process.execPath, [bin, 'lint', '--no-cache', '--format', 'gnu'], options)
  expect(stdout.trim().split('\n')).toHaveLength(8)
  expect(stderr).toBe('')
})
