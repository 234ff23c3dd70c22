import { chmodSync, existsSync, readFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { openProject } from '../../src/project/index.js'
import { initProject } from '../../src/project/init/index.js'
import { openWorkspace } from '../../src/project/workspace.js'
import { folderWith } from '../support/cli.js'
import { CONVERTER, sourcePage } from '../support/converter.js'
import { manPage } from '../support/pages.js'

/** Only the given programs are on the PATH, and each is the tests' converter. */
async function init(files, ...programs) {
  const script = `#!/bin/sh\nexec "${process.execPath}" "${CONVERTER}"\n`
  const bin = folderWith(Object.fromEntries(programs.map((program) => [program, script])))
  for (const program of programs) chmodSync(join(bin, program), 0o755)
  vi.stubEnv('PATH', bin + delimiter)
  onTestFinished(vi.unstubAllEnvs)
  const folder = folderWith(files)
  const result = await initProject(openWorkspace(folder))
  expect(JSON.parse(readFileSync(join(folder, 'manwright.config.json')))).toEqual(result.settings)
  const lint = async () => (await openProject(folder, { cache: false }).lintFiles()).findings.map(({ rule }) => rule)
  return { ...result, folder, lint }
}

const commandsOf = ({ settings }) => settings.converters?.map(({ files, command }) => `${files} ${command.join(' ')}`)
const markdown = (title) => `${title}\n\n# NAME\n\ntea - brew a pot\n`
const pod = (more = '') => `=head1 NAME\n\ntea - brew a pot\n\n${more}`

describe('converters', () => {
  test.each([
    [{ Makefile: '%.1: %.1.md\n\t$(GOMD2MAN) -in $< -out $@\n' }, 'go-md2man'],
    [{ Makefile: '# Once made with ronn.\n%.1: %.1.md\n\tpandoc -s $< -o $@\n' }, 'pandoc -s -t man'],
    [
      { 'meson.build': "command: [pandoc,\n '-f', 'markdown-smart',\n '-t', 'man']" },
      'pandoc -s -t man -f markdown-smart',
    ],
    [{ 'config/md2roff.pl': 'open(OUT, "|$pandoc -s --from=gfm --to=man");\n' }, 'pandoc -s -t man -f gfm'],
    [{ justfile: 'lowdown -s -Tman --out-no-smarty x\n' }, 'lowdown -s -Tman --out-no-smarty'],
    [{ Makefile: 'pandoc -t html README.md\n' }, undefined],
    [{ Makefile: '\t./md2man.sh $<\n', 'md2man.sh': 'pandoc -s -t man "$1"\n' }, 'pandoc -s -t man'],
    [{ 'vendor/x/Makefile': 'go-md2man\n' }, undefined],
    [{ 'tea.1.md': markdown('% tea 1') }, 'go-md2man'],
    [{ 'tea.1.md': markdown('---\ntitle: tea\nsection: 1\n---') }, 'pandoc -s -t man'],
  ])('Markdown with %j gets %s', async (files, command) => {
    const result = await init({ 'tea.1.md': markdown('# tea(1)'), ...files })
    expect(commandsOf(result)).toEqual(command && [`*.[0-9]*.md ${command}`])
  })

  test("POD's sections come from the build, or else from the synopsis", async () => {
    const result = await init({
      'doc/tea.pod': pod(),
      'doc/tead.pod': pod(),
      'api/pour.pod': pod('=head1 SYNOPSIS\n\n#include <tea.h>\n'),
      'doc/tearc.pod': pod(),
      'doc/Makefile.am': 'POD5 = tearc.pod\ntead.8: tead.pod\n\tpod2man $<\n',
    })
    expect(result.settings.converters.map(({ files, command }) => `${files} ${command.at(-1)}`)).toEqual([
      '/api/pour.pod --section=3',
      '/doc/tea.pod --section=1',
      '/doc/tead.pod --section=8',
      '/doc/tearc.pod --section=5',
    ])
  })

  test('a missing program is named, and its entry still written', async () => {
    const { missing, settings } = await init({ 'tea.1.rst': 'tea\n===\n' })
    expect(missing).toEqual([{ program: 'rst2man', debianPackage: 'python3-docutils' }])
    expect(settings.converters).toHaveLength(1)
  })

  test.each([
    { 'doc/tea.rst': 'tea(1)\n======\n', 'doc/conf.py': 'man_pages = []\n' },
    { 'doc/tea.rst': 'tea(1)\n======\n\nSee :doc:`pot`.\n' },
  ])('pages that Sphinx builds are named, and get no converter: %#', async (files) => {
    const { readings, settings } = await init(files)
    expect(readings).toMatchObject([
      { readable: false, pages: ['doc/tea.rst'], why: expect.stringContaining('Sphinx') },
    ])
    expect(settings.converters).toBeUndefined()
  })

  test('other documents, release notes and models are no pages', async () => {
    const { settings, lint } = await init(
      {
        'doc/tea.1.adoc': sourcePage('Warm the the pot.'),
        'doc/guide.adoc': 'Warm the the pot.\n',
        'doc/notes/2.30.1.adoc': 'Warm the the pot.\n',
        'doc/page-stub.adoc': sourcePage('Warm the the pot.', 'foo'),
        'doc/tea-@kind@.1.adoc': sourcePage('Warm the the pot.', 'tea-@kind@'),
      },
      'asciidoctor',
    )
    expect(settings.ignores).toEqual(['/doc/page-stub.adoc', '/doc/tea-@kind@.1.adoc'])
    expect(await lint()).toEqual(['repeated-word'])
  })
})

describe('fragments', () => {
  test('includes are followed, but not into a listing', async () => {
    const result = await init({
      'man/tea.1.adoc': sourcePage('include::common/a.adoc[]\n\n----\ninclude::common/shown.adoc[]\n----'),
      'common/a.adoc': 'include::b.adoc[]\n',
      'common/b.adoc': 'Pour.\n',
      'common/shown.adoc': 'Pour.\n',
    })
    expect(result.settings.fragments).toEqual(['/common/a.adoc', '/common/b.adoc'])
    expect(commandsOf(result)).toEqual(['*.[0-9]*.adoc asciidoctor -b manpage -o - -'])
  })

  test('a folder of them is taken whole, less its README', async () => {
    const names = ['a', 'b', 'c', 'd']
    const { settings } = await init({
      'tea.1.md.in': markdown('# tea(1)') + names.map((name) => `\n@@option ${name}\n`).join(''),
      ...Object.fromEntries([...names, 'README'].map((name) => [`options/${name}.md`, 'Pour.\n'])),
    })
    expect(settings.fragments).toEqual(['/options/*.md', '!/options/README.md'])
  })
})

describe('habits', () => {
  const repeated = (line, count) => Array.from({ length: count }, (_, index) => line(index)).join('\n')

  test('a style that is not followed is turned off, a lapse is recorded, and faults stay', async () => {
    const body = [
      repeated((index) => `Boil pot ${index} now. Pour it.`, 20),
      repeated((index) => `Fill cup ${index} now. `, 6),
      repeated((index) => `Warm the the pot ${index} times.`, 30),
      '.broken line',
    ]
    const { settings, habits, lint } = await init({ 'tea.1': manPage(body.join('\n')) })
    expect(settings).toMatchObject({ rules: { 'sentence-per-line': 'off' }, baseline: 'manwright-baseline.json' })
    expect(habits).toMatchObject({ recorded: [{ rule: 'trailing-whitespace', findings: 6 }], errors: 1, warnings: 30 })
    expect(await lint()).toEqual([...Array(30).fill('repeated-word'), 'lost-line'])
  })

  test('a style that most of the text follows stays on', async () => {
    const { settings, lint } = await init({
      'tea.1': manPage(repeated((index) => `Boil pot ${index} now. Pour it.`, 20)),
      'pot.1': manPage(
        repeated((index) => `Boil pot ${index} now.`, 99),
        'pot',
      ),
    })
    expect(settings.rules).toEqual({})
    expect(await lint()).toEqual([])
  })

  test('a few findings need no baseline', async () => {
    const { folder, lint } = await init({ 'tea.1': manPage('Boil it. Pour it.') })
    expect(existsSync(join(folder, 'manwright-baseline.json'))).toBe(false)
    expect(await lint()).toEqual(['sentence-per-line'])
  })
})

test.each([
  ['.github/workflows/build.yml', '.github/workflows/manual.yml', false],
  ['.gitlab-ci.yml', '.gitlab-ci.yml', true],
  ['.forgejo/workflows/build.yml', '.forgejo/workflows/manual.yml', false],
  ['.builds/alpine.yml', '.builds/manual.yml', false],
])('beside %s, the CI file is %s and installs the converter', async (marker, path, exists) => {
  const { ci } = await init({ 'tea.1.scd': 'tea(1)\n', [marker]: '' })
  expect(ci).toMatchObject({ path, exists, text: expect.stringMatching(/scdoc.*manwright lint/s) })
})
