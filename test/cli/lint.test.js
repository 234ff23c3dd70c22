import { spawnSync } from 'node:child_process'
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { bin, findingsOf, folderWith, manwright } from '../support/cli.js'
import { repositoryWith } from '../support/git.js'
import { manPage } from '../support/pages.js'

const CLEAN = manPage('Boil the water.')
const UNTIDY = manPage('Boil the water. Pour it.')
const BROKEN = manPage('Boil the water.\n.Boil it')

describe('exit status', () => {
  test.each([
    [0, CLEAN, []],
    [1, UNTIDY, []],
    [0, UNTIDY, ['--fail-on', 'error']],
    [1, BROKEN, ['--fail-on', 'error']],
  ])('is %i for case %#', (status, page, flags) => {
    expect(manwright(['lint', ...flags], { cwd: folderWith({ 'tea.1': page }) }).status).toBe(status)
  })

  test('is 2 for a page that cannot be read, and the others are still done', () => {
    const cwd = folderWith({ 'man1/bad.1.gz': Buffer.of(0x1f, 0x8b, 8, 0), 'man1/tea.1': UNTIDY })
    const { status, stdout, stderr } = manwright(['lint', '--format', 'json', 'man1', 'gone.1'], { cwd })
    expect(status).toBe(2)
    expect(JSON.parse(stdout)).toMatchObject([{ file: 'man1/tea.1' }])
    expect(stderr).toContain('manwright: gone.1: cannot read: no such file or folder\n')
    expect(stderr).toContain('manwright: man1/bad.1.gz: cannot read: its gzip data is damaged')
  })

  test('is 2 where there is no page', () => {
    const result = manwright(['lint'], { cwd: folderWith({ 'README.md': '' }) })
    expect(result).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining('no page found') })
  })
})

test('a clean run has no results, only a remark', () => {
  const result = manwright(['lint'], { cwd: folderWith({ 'tea.1': CLEAN }) })
  expect(result).toEqual({ status: 0, stdout: '', stderr: 'Checked 1 page: no findings.\n' })
})

test('colour is for terminals only', () => {
  const { stdout } = manwright(['lint'], { cwd: folderWith({ 'tea.1': UNTIDY }) })
  expect(stdout).toContain('[sentence-per-line]')
  expect(stdout).not.toContain('\x1b')
})

test('the summary names the fix command that has the same reach', () => {
  const args = ['lint', '--no-cache', '--rule', 'sentence-per-line', 'my man']
  const { stdout } = manwright(args, { cwd: folderWith({ 'my man/tea.1': UNTIDY }) })
  expect(stdout).toContain(`"manwright fix --rule sentence-per-line 'my man'" would mend 1.`)
})

test('a rule that the style lacks is not passed over in silence', () => {
  const args = ['lint', '--rule', 'example-blank-line', '--preset', 'man-pages@5.13', '-']
  expect(manwright(args, { input: CLEAN }).stderr).toContain('does not apply in the style of man-pages@5.13')
})

test('--rule runs just those rules', () => {
  const cwd = folderWith({ 'tea.1': manPage('Boil the water. Pour it. ') })
  expect(findingsOf(cwd)).toHaveLength(2)
  expect(findingsOf(cwd, '--rule', 'trailing-whitespace')).toEqual(['tea.1:5 warning trailing-whitespace'])
  expect(findingsOf(cwd, '--rule', 'trailing-whitespace,sentence-per-line')).toHaveLength(2)
})

test.each([
  [['-'], '<stdin>'],
  [['-', '--stdin-name', 'man/tea.1'], 'man/tea.1'],
  [['--stdin-name', 'man/tea.1'], 'man/tea.1'],
])('standard input is read for %j', (args, file) => {
  const { stdout } = manwright(['lint', '--format', 'json', ...args], { cwd: folderWith(), input: UNTIDY })
  expect(JSON.parse(stdout)).toMatchObject([{ file, rule: 'sentence-per-line' }])
})

test("standard input takes the configuration of its name's folder", () => {
  const cwd = folderWith({ 'man/manwright.config.json': '{"rules": {"sentence-per-line": "off"}}' })
  expect(manwright(['lint', '--stdin-name', 'man/tea.1'], { cwd, input: UNTIDY }).status).toBe(0)
})

test("annotations name pages from the top of GitHub's workspace", () => {
  const top = folderWith({ 'man/tea.1': UNTIDY })
  const { stdout } = manwright(['lint', '--format', 'github'], {
    cwd: join(top, 'man'),
    env: { GITHUB_WORKSPACE: top },
  })
  expect(stdout).toMatch(/^::warning file=man\/tea.1,line=5,/)
})

test('--since reports and fixes only the changed lines', () => {
  const { folder: cwd } = repositoryWith({ 'tea.1': UNTIDY, 'pot.1': manPage('Warm it. Dry it.', 'pot') })
  writeFileSync(join(cwd, 'tea.1'), `${UNTIDY}Wait a while. Drink it.\n`)
  expect(findingsOf(cwd, '--since', 'HEAD')).toEqual(['tea.1:6 warning sentence-per-line'])
  expect(manwright(['fix', '--since', 'HEAD'], { cwd }).status).toBe(0)
  expect(readFileSync(join(cwd, 'tea.1'), 'utf8')).toBe(`${UNTIDY}Wait a while.\nDrink it.\n`)
})

test('--since says so when no page has changed, and keeps its scope in the command that it suggests', () => {
  const { folder: cwd } = repositoryWith({ 'tea.1': CLEAN })
  const lint = () => manwright(['lint', '--since', 'HEAD'], { cwd })
  expect(lint()).toEqual({ status: 0, stdout: '', stderr: 'No page has changed since HEAD.\n' })
  writeFileSync(join(cwd, 'tea.1'), UNTIDY)
  expect(lint().stdout).toContain('"manwright fix --since HEAD" would mend 1.')
})

test("a project's own copy suggests a command that finds it", () => {
  const cwd = folderWith({ 'tea.1': UNTIDY })
  const link = join(cwd, 'node_modules/.bin/manwright')
  mkdirSync(join(link, '..'), { recursive: true })
  symlinkSync(bin, link)
  const { stdout } = spawnSync(process.execPath, [link, 'lint'], { cwd, encoding: 'utf8' })
  expect(stdout).toContain('"npx manwright fix" would mend 1.')
})

test('the summary does not call a run clean that could not read a page', () => {
  const { stderr } = manwright(['lint', 'tea.1', 'gone.1'], { cwd: folderWith({ 'tea.1': CLEAN }) })
  expect(stderr).toContain('no findings.\nThe run is incomplete: see 1 failure above.\n')
})
