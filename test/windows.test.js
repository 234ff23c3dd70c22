/** The project layer and the site on `path.win32`. What is stored or published must be as on other systems. */
import { beforeEach, expect, test, vi } from 'vitest'
import { createReporter } from '../src/cli/reporters/sarif.ts'
import { pageName } from '../src/document/page-name.ts'
import { buildSite, openProject } from '../src/index.ts'
import { writeBaseline } from '../src/project/baseline/write.ts'
import { fixPages } from '../src/project/fix.ts'
import { patchOf } from '../src/project/patch.ts'
import { openWorkspace } from '../src/project/workspace.ts'
import { manPage } from './support/pages.js'
import { drive } from './support/windows.js'

vi.mock('node:path', async () => (await import('./support/windows.js')).windowsPath())
vi.mock('node:fs', async (real) => (await import('./support/windows.js')).windowsFs(await real()))
vi.mock('node:child_process', async (real) => (await import('./support/windows.js')).windowsProcesses(await real()))
vi.mock('../src/site/read-asset.ts', () => ({ readAsset: () => Buffer.of() }))

const fs = await vi.importActual('node:fs')
const { execFileSync } = await vi.importActual('node:child_process')
const { tmpdir } = await vi.importActual('node:os')

const UNTIDY = manPage('Boil the water. Pour it.')
const OPTIONS = { cache: false }
const strict = { warn: expect.unreachable, fail: expect.unreachable, page() {} }

beforeEach(() => {
  drive.root = fs.realpathSync(fs.mkdtempSync(`${tmpdir()}/manwright-test-`))
  const cwd = vi.spyOn(process, 'cwd').mockReturnValue('C:\\work')
  return () => {
    cwd.mockRestore()
    fs.rmSync(drive.root, { recursive: true })
  }
})

const inWork = (name) => `${drive.root}/work/${name}`
const read = (name) => fs.readFileSync(inWork(name), 'utf8')
const git = (...args) => execFileSync('git', args, { cwd: inWork(''), stdio: 'pipe' })

function write(files) {
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(inWork(name).replace(/[^/]*$/, ''), { recursive: true })
    fs.writeFileSync(inWork(name), typeof content === 'string' ? content : JSON.stringify(content))
  }
}

test('a page is named by the last part of its path', () => {
  expect(pageName('C:\\tea-1.2\\man1\\tea.1.gz')).toEqual({ name: 'tea', section: '1' })
})

test.each([
  ['git', () => git('init')],
  ['.gitignore', () => {}],
])('pages are found as the configuration and %s say', async (_, prepare) => {
  write({
    'doc/man/man1/tea.1': UNTIDY,
    'doc/man/man1/plain.1': 'Known by its folder alone.\n',
    'doc/man/old/tea.1': UNTIDY,
    'doc/man/build/tea.1': UNTIDY,
    'other/tea.1': UNTIDY,
    '.gitignore': 'doc/man/build/\n',
    'manwright.config.json': { pages: ['doc/man', '*.8'], ignores: ['doc/man/old'] },
  })
  prepare()
  const { files } = await openProject('.', OPTIONS).lintFiles()
  expect(files).toEqual(['doc\\man\\man1\\plain.1', 'doc\\man\\man1\\tea.1'])
})

test('a baseline and a patch name pages with slashes', async () => {
  write({ 'man/man1/tea.1': UNTIDY })
  const workspace = openWorkspace('.', OPTIONS)
  await writeBaseline(workspace, [], 'known.json', strict)
  expect(Object.keys(JSON.parse(read('known.json')).pages)).toEqual(['man/man1/tea.1'])
  const known = await openProject('.', { ...OPTIONS, baseline: 'known.json' }).lintFiles(['man\\man1\\tea.1'])
  expect(known).toMatchObject({ findings: [], failures: [] })

  let patch = ''
  const page = (fixed) => {
    patch += patchOf(workspace, fixed)
  }
  await fixPages(workspace, { operands: [], dryRun: true }, { ...strict, page })
  expect(patch).toContain('diff --git a/man/man1/tea.1 b/man/man1/tea.1\n')
})

test('staged pages are fixed', async () => {
  write({ 'man/man1/tea.1': UNTIDY })
  git('init')
  git('add', '.')
  const report = await openProject('.', OPTIONS).checkStaged([], { fix: true })
  expect(report).toMatchObject({ changed: ['man\\man1\\tea.1'], failures: [] })
  expect(`${git('show', ':man/man1/tea.1')}`).toBe(manPage('Boil the water.\nPour it.'))
})

test.each([[['doc']], [['doc\\man1\\tea.1', 'C:\\work\\doc\\de\\man1', 'doc/man3type', 'doc\\man1\\chai.1']]])(
  'a site of %j has its usual URLs',
  async (paths) => {
    write({
      'doc/man1/tea.1': manPage('See\n.BR cup (3type).'),
      'doc/man1/chai.1': '.so man1/tea.1\n',
      'doc/de/man1/tea.1': manPage('Kochen.'),
      'doc/man3type/cup.3type': '.TH cup 3type 2024-03-04\n.SH NAME\ncup \\- holds tea\n',
    })
    const sourceUrl = 'https://forge.example/{path}'
    const result = await buildSite(paths, { ...OPTIONS, out: 'C:\\work\\site', sourceUrl })
    expect(result).toMatchObject({ pages: 3, aliases: 1, failures: [] })
    expect(read('site/man1/tea.1.html')).toContain('href="../man3type/cup.3type.html"')
    expect(read('site/man1/chai.1.html')).toContain('url=tea.1.html')
    expect(read('site/de/man1/tea.1.html')).toContain('href="https://forge.example/doc/de/man1/tea.1"')

    // A second build knows the first one's files, and takes away those of a page that is gone.
    await buildSite(['doc\\man1'], { ...OPTIONS, out: 'site' })
    expect(fs.existsSync(inWork('site/man3type/cup.3type.html'))).toBe(false)
  },
)

test.each([
  ['C:/my man/tea.1', 'file:///C:/my%20man/tea.1'],
  ['//server/share/tea.1', 'file://server/share/tea.1'],
])('SARIF gives %s as a file URI', (name, uri) => {
  const findings = [{ rule: 'spelling', severity: 'warning', message: '' }]
  expect([...createReporter({}).page({ name, findings, text: () => '' })].join('')).toContain(`"uri":"${uri}"`)
})
