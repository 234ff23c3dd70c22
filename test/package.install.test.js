/** Installs the package as users do, outside the checkout, and uses it there. Needs the npm registry. */
import { execFileSync, spawnSync } from 'node:child_process'
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { folderWith } from './support/cli.js'
import { checkoutAt } from './support/git.js'
import { manPage } from './support/pages.js'

const INSTALLING_MS = 600_000
const UNTIDY = manPage('Boil the water. Pour it.')
const TIDY = manPage('Boil the water.\nPour it.')

const packed = mkdtempSync(join(tmpdir(), 'manwright-pack-'))
const npm = (cwd, ...args) => execFileSync('npm', [...args, '--no-audit', '--no-fund'], { cwd, stdio: 'pipe' })
const tarball = () => join(packed, readdirSync(packed)[0])

beforeAll(() => void npm('.', 'pack', '--pack-destination', packed), INSTALLING_MS)
afterAll(() => rmSync(packed, { recursive: true }))

function expectCommandWorks(command, folder) {
  const { git, write } = checkoutAt(folder)
  const run = (...args) => spawnSync(command, args, { cwd: folder, encoding: 'utf8' })
  git('init')
  write({ 'tea.1': UNTIDY, 'pot.1.md': '# pot(1) -- hold tea\n\n## DESCRIPTION\n\nSee tea(1).\n' })
  expect(run('lint', 'tea.1')).toMatchObject({ status: 1, stdout: expect.stringContaining('sentence-per-line') })
  expect(run('fix', 'tea.1').status).toBe(0)
  expect(readFileSync(join(folder, 'tea.1'), 'utf8')).toBe(TIDY)

  expect(run('hook', 'install').status).toBe(0)
  write({ 'tea.1': UNTIDY })
  git('add', 'tea.1')
  git('commit', '-m', 'Add a page')
  expect(git('show', 'HEAD:tea.1')).toBe(TIDY)

  expect(run('site', '--out', 'public', 'tea.1', 'pot.1.md')).toMatchObject({ status: 0, stderr: '' })
  expect(readFileSync(join(folder, 'public/man1/pot.1.html'), 'utf8')).toContain('tea.1.html')
}

function expectLibraryWorks(folder) {
  checkoutAt(folder).write({
    'use.mts': `import { buildSite, type Finding, lint, parse, render } from 'manwright'
      const findings: Finding[] = lint(${JSON.stringify(UNTIDY)})
      // @ts-expect-error: the types must be real ones
      const wrong: number = render(parse(''))
      const { warnings } = await buildSite(['tea.1'], { out: 'built', cache: false })
      export const result = [findings[0]?.rule, typeof wrong, ...warnings]`,
  })
  const options = ['--strict', '--module', 'nodenext', '--target', 'es2022', 'use.mts']
  expect(spawnSync(resolve('node_modules/.bin/tsc'), options, { cwd: folder, encoding: 'utf8' }).stdout).toBe('')
  const script = "import('./use.mjs').then(({ result }) => console.log(...result))"
  expect(execFileSync(process.execPath, ['-e', script], { cwd: folder, encoding: 'utf8' })).toBe(
    'sentence-per-line string\n',
  )
  expect(existsSync(join(folder, 'built/search/words/0.js'))).toBe(true)
}

test.each([
  ['the tarball', tarball],
  ['a git URL', () => `git+${pathToFileURL('.')}`],
])(
  'from %s, into a project',
  (_, source) => {
    const folder = folderWith({ 'package.json': '{}' })
    npm(folder, 'install', '--save-dev', source())
    expectCommandWorks(join(folder, 'node_modules/.bin/manwright'), folder)
    expectLibraryWorks(folder)
  },
  INSTALLING_MS,
)

test(
  'from the tarball, globally',
  () => {
    const prefix = folderWith()
    npm(prefix, 'install', '--global', '--prefix', prefix, tarball())
    expectCommandWorks(join(prefix, 'bin/manwright'), folderWith())
    expect(existsSync(join(prefix, 'share/man/man1/manwright.1'))).toBe(true)
  },
  INSTALLING_MS,
)

test('the tarball holds only what users need', () => {
  const files = execFileSync('tar', ['-tzf', tarball()], { encoding: 'utf8' }).trim().split('\n')
  const top = [...new Set(files.map((file) => file.split('/')[1]))].sort()
  expect(top).toEqual(['LICENSE', 'NOTICE', 'README.md', 'dist', 'manwright.schema.json', 'package.json', 'pages'])
})
