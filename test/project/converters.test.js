import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { chmodSync, existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test, vi } from 'vitest'
import { openProject } from '../../src/project/index.js'
import { bin, folderWith, manwright } from '../support/cli.js'
import { CONVERTER, sourcePage } from '../support/converter.js'
import { repositoryWith } from '../support/git.js'
import { configured, hookedRepository } from '../support/hook.js'
import { manPage } from '../support/pages.js'

const NODE = process.execPath
const ENTRY = { files: ['*.adoc', '!part.adoc'], command: [NODE, CONVERTER] }
const CONFIG = configured({ converters: [ENTRY] })
const DOUBLED = sourcePage('Warm the the pot.')

/** A configuration whose converter is this script, after the usual one. */
const running = (script, more = {}, ...args) => ({
  'convert.cjs': script,
  ...configured({ converters: [ENTRY, { files: ['bad*'], command: [NODE, 'convert.cjs', ...args], ...more }] }),
})
const placesOf = ({ findings }) => findings.map(({ file, line, rule }) => `${file}:${line} ${rule}`)
const read = (...path) => readFileSync(join(...path), 'utf8')

/** Linux keeps a process that nobody has waited for, so its state is what tells. */
const isRunning = (pid) => existsSync(`/proc/${pid}`) && !/\) Z/.test(read(`/proc/${pid}/stat`))
const HANGS = `const child = require('child_process').spawn(process.execPath, ['-e', 'setInterval(() => {}, 999)'])
  require('fs').writeFileSync('pid', String(child.pid)); console.error('thinking')`

describe('lint and fix', () => {
  test('take the sources in a folder, and not the pages built from them', async () => {
    const built = manPage('.XYZZY stale')
    const folder = folderWith({ ...CONFIG, 'doc/tea.1.adoc': DOUBLED, 'doc/tea.1': built, 'doc/git-tea.adoc': DOUBLED })
    expect(placesOf(await openProject(folder).lintFiles())).toEqual([
      'doc/git-tea.adoc:9 repeated-word',
      'doc/tea.1.adoc:9 repeated-word',
    ])
  })

  test('keep the line ends of a source', async () => {
    const crlf = (text) => text.replaceAll('\n', '\r\n')
    const folder = folderWith({ ...CONFIG, 'tea.1.adoc': crlf(sourcePage('Boil it. Pour it.')) })
    expect(await openProject(folder).fixFiles()).toMatchObject({ fixed: 1, failures: [] })
    expect(read(folder, 'tea.1.adoc')).toBe(crlf(sourcePage('Boil it.\nPour it.')))
  })

  test('see a change in an included file, though the cache is on', () => {
    const page = '= tea(1)\n\n== Name\n\ntea - brew a pot\n\ninclude::part.adoc\n'
    const repo = repositoryWith({ ...CONFIG, 'tea.1.adoc': page, 'part.adoc': '== Description\n\nPour.\n' })
    const env = { XDG_CACHE_HOME: folderWith() }
    const run = (...args) => manwright(args, { cwd: repo.folder, env })
    const states = () => [
      run('lint', '--rule', 'section-required', '--format', 'gnu').stdout.includes('no DESCRIPTION'),
      run('site').status === 0 && read(repo.folder, 'site/man1/tea.1.html').includes('Steep'),
    ]
    expect(states()).toEqual([false, false])
    repo.write({ 'part.adoc': '== Notes\n\nSteep.\n' })
    expect(states()).toEqual([true, true])
  })

  test('work with a baseline and with --since', () => {
    const repo = repositoryWith({ ...CONFIG, 'tea.1.adoc': DOUBLED })
    expect(repo.manwright('lint', '--write-baseline', 'known.json').status).toBe(0)
    repo.write({ 'tea.1.adoc': `${DOUBLED}\nAdd a a lemon.\n` })
    for (const flag of ['--baseline=known.json', '--since=HEAD']) {
      expect(repo.manwright('lint', flag, '--format', 'gnu').stdout).toMatch(/^tea.1.adoc:11:5: [^\n]*\n$/)
    }
  })
})

describe('the hook', () => {
  test('fixes what is staged, and the working copy only if the converter agrees there too', () => {
    const repo = hookedRepository({ ...CONFIG, 'tea.1.adoc': sourcePage('Wait.\n\nSip.\n\nRest.') })
    repo.stage({ 'tea.1.adoc': sourcePage('Boil it. Pour it.\n\nSip.\n\nRest.') })
    repo.write({ 'tea.1.adoc': sourcePage('Boil it. Pour it.\n\nSip.\n\nRest well.') })
    expect(repo.commit().status).toBe(0)
    expect(repo.committed('tea.1.adoc')).toBe(sourcePage('Boil it.\nPour it.\n\nSip.\n\nRest.'))
    expect(repo.working('tea.1.adoc')).toBe(sourcePage('Boil it.\nPour it.\n\nSip.\n\nRest well.'))
  })

  test('names a staged source that has no converter', async () => {
    const repo = repositoryWith()
    repo.stage({ 'tea.1.scd': 'tea(1)\n' })
    expect((await openProject(repo.folder).checkStaged()).warnings).toEqual([expect.stringMatching(/^tea.1.scd: not/)])
  })
})

describe('render, site and diff', () => {
  const PAGES = {
    ...CONFIG,
    'tea.1.adoc': sourcePage('See *Git-Pot*(8).'),
    'Git-Pot.adoc': sourcePage('Pour.', 'Git-Pot', 8),
  }

  test('name a page by its file, or else by its title line', () => {
    const cwd = folderWith(PAGES)
    expect(manwright(['render', '.', '--to', 'text', '--out', 'out'], { cwd })).toMatchObject({ status: 0, stderr: '' })
    expect(read(cwd, 'out/Git-Pot.8.txt')).toContain('Pour.')
    expect(manwright(['site'], { cwd })).toMatchObject({ status: 0, stderr: '' })
    expect(read(cwd, 'site/man1/tea.1.html')).toContain('href="../man8/Git-Pot.8.html"')
    expect(read(cwd, 'site/man1/tea.1.txt')).toBe(PAGES['tea.1.adoc'])
  })

  test('show Markdown as its converter makes it', () => {
    const converters = [{ ...ENTRY, files: ['*.md'] }]
    const cwd = folderWith({ ...configured({ converters }), 'tea.1.md': sourcePage('Use {pot} now.') })
    expect(manwright(['render', 'tea.1.md', '--to', 'text'], { cwd }).stdout).toContain('Use the the teapot now.')
  })

  test('compare converted pages, deleted ones too', () => {
    const repo = repositoryWith(PAGES)
    repo.git('rm', 'Git-Pot.adoc')
    repo.write({ 'tea.1.adoc': sourcePage('// Unseen.\nSee *kettle*(8).') })
    const { status, stdout } = repo.manwright('diff', '--since', 'HEAD')
    expect(status).toBe(1)
    expect(stdout).toMatch(/kettle.*Git-Pot.adoc.*page removed/s)
    expect(stdout).not.toContain('Unseen')
  })
})

describe('a converter', () => {
  async function failureOf(files) {
    const folder = folderWith({ ...files, 'bad.1.adoc': DOUBLED, 'tea.1.adoc': DOUBLED })
    const report = await openProject(folder).lintFiles()
    expect(placesOf(report)).toEqual(['tea.1.adoc:9 repeated-word'])
    expect(report.failures).toHaveLength(1)
    return { folder, failure: report.failures[0].replace(NODE, 'node') }
  }

  test('that is missing is named', async () => {
    const { failure } = await failureOf(running('', { command: ['no-such-converter', '-x'] }))
    expect(failure).toBe(
      'bad.1.adoc: the converter "no-such-converter -x" cannot be run: no-such-converter is not on the PATH; install it',
    )
  })

  test.each([
    ['console.error("\\x1b[31mline 3: bad"); process.exit(3)', 'failed with exit status 3: ^[[31mline 3: bad'],
    ['', 'wrote no roff to standard output'],
    ['for (;;) try { require("fs").writeSync(1, Buffer.alloc(1e6, 97)) } catch {}', 'wrote more than 32 MiB'],
  ])('that does %j fails its page alone', async (script, message) => {
    expect((await failureOf(running(script))).failure).toBe(`bad.1.adoc: the converter "node convert.cjs" ${message}`)
  })

  test('that hangs is ended, with all that it started', async () => {
    const { folder, failure } = await failureOf(running(HANGS, { timeout: 4 }))
    expect(failure).toBe('bad.1.adoc: the converter "node convert.cjs" did not end within 4 s, its "timeout": thinking')
    await vi.waitFor(() => expect(isRunning(read(folder, 'pid'))).toBe(false), 10_000)
  })

  test('ends when manwright is interrupted', async () => {
    const cwd = folderWith({ ...running(HANGS), 'bad.1.adoc': DOUBLED })
    const child = spawn(NODE, [bin, 'lint'], { cwd })
    await vi.waitFor(() => expect(isRunning(read(cwd, 'pid') || 'none')).toBe(true), 25_000)
    child.kill('SIGINT')
    expect((await once(child, 'exit'))[1]).toBe('SIGINT')
    await vi.waitFor(() => expect(isRunning(read(cwd, 'pid'))).toBe(false), 10_000)
  })

  test('runs beside others', async () => {
    const meets = `const fs = require('fs'); fs.writeFileSync('here-' + process.argv[2], '')
      const timer = setInterval(() => fs.existsSync('here-bad1') && fs.existsSync('here-bad2') &&
        (console.log('.TH a 1'), clearInterval(timer)), 20)`
    const folder = folderWith({ ...running(meets, {}, '{name}'), 'bad1.1.adoc': 'a\n', 'bad2.1.adoc': 'a\n' })
    expect((await openProject(folder).lintFiles()).failures).toEqual([])
  })

  test('gets its placeholders as single arguments, and no name as an option', () => {
    const echoes = 'console.log(".TH a 1\\n.nf\\n" + JSON.stringify([process.cwd(), ...process.argv.slice(2)]))'
    const name = 'bad; $(x) {folder}'
    const files = running(echoes, { files: ['-doc/*'] }, '{name}', '-s{section}', '{folder}', '{other}')
    const cwd = folderWith({ ...files, [`-doc/${name}.8.adoc`]: 'a\n', '-doc/--help.1.adoc': 'a\n' })
    const { stdout, stderr } = manwright(['render', '.', '--to', 'text'], { cwd: join(cwd, '-doc') })
    expect(stdout).toContain(JSON.stringify([cwd, name, '-s8', './-doc', '{other}']))
    expect(stderr).toContain('--help.1.adoc: not converted, since the converter would take "--help" for an option')
  })

  test('may run in the folder of its page', async () => {
    const converters = [{ ...ENTRY, cwd: '{folder}' }]
    const page = sourcePage('include::part.adoc')
    const folder = folderWith({ ...configured({ converters }), 'doc/tea.1.adoc': page, 'doc/part.adoc': 'Pour.\n' })
    expect(await openProject(folder).lintFiles()).toMatchObject({ files: ['doc/tea.1.adoc'], failures: [] })
  })
})

describe('a source with no converter', () => {
  test('is named, with what to do, and other files are not', async () => {
    const folder = folderWith({
      'pot.1': manPage('Pour.', 'pot'),
      'tea.1.scd': 'tea(1)\n',
      'Tea.pod': '=head1 NAME\n\nTea - brew\n',
      'README.rst': 'Tea\n===\n',
      'notes.1.txt': 'Some notes.\n',
    })
    const { warnings, failures } = await openProject(folder).lintFiles()
    expect(failures).toEqual([])
    expect(warnings).toEqual([
      expect.stringMatching(/^Tea.pod: not read, since POD needs a converter; add .*"pod2man"/),
      expect.stringMatching(/^tea.1.scd: not read, since scdoc needs a converter; add .*"command": \["scdoc"\]/),
    ])
  })

  test('is an error where it is named outright, or is all that there is', async () => {
    const project = openProject(folderWith({ 'tea.1.scd': 'tea(1)\n\nBoil. Pour.\n' }))
    expect((await project.fixFiles(['tea.1.scd'])).failures).toEqual([expect.stringContaining('needs a converter')])
    await expect(project.lintFiles()).rejects.toThrow(/no page found.*tea.1.scd: not read/)
  })
})

describe('--untrusted', () => {
  const MARKS = "require('fs').writeFileSync('ran', '')"
  const UNTIDY = '# NAME\n\npot - hold tea\n\n# DESCRIPTION\n\nBoil it. Pour it.\n'

  test.each([
    ['lint', /rule module.*code.cjs/],
    ['lint --staged', /went unread: tea.1.adoc/],
    ['fix', /got no fixes.*pot.1.md/],
    ['hook run', /went unread: tea.1.adoc/],
    ['render .', /went unread: tea.1.adoc/],
    ['render tea.1.adoc', /went unread: tea.1.adoc/],
    ['site', /went unread: tea.1.adoc.*no layout, so code.cjs was skipped/s],
    ['diff --since HEAD', /went unread: tea.1.adoc/],
    ['diff tea.1.adoc pot.1.md', /went unread: tea.1.adoc/],
    ['rules', /rule module.*code.cjs/],
  ])('runs no code in %s, and says what it skipped', (command, said) => {
    const repo = repositoryWith({
      'code.cjs': MARKS,
      ...configured({
        converters: [{ files: ['*.adoc', '*.md'], command: [NODE, 'code.cjs'] }],
        ruleModules: ['code.cjs'],
        rules: { own: 'error' },
        site: { layout: 'code.cjs' },
      }),
    })
    repo.stage({ 'tea.1.adoc': DOUBLED, 'pot.1.md': UNTIDY })
    const { status, stderr } = repo.manwright(...command.split(' '), '--untrusted')
    expect(stderr).toMatch(said)
    expect(status).toBeLessThan(2)
    expect([existsSync(repo.path('ran')), repo.working('pot.1.md')]).toEqual([false, UNTIDY])
  })

  test('is an option of openProject', async () => {
    const folder = folderWith({ ...running(MARKS), 'bad.1.adoc': DOUBLED })
    const { warnings } = await openProject(folder, { untrusted: true }).lintText(DOUBLED, { path: 'bad.1.adoc' })
    expect([warnings.length, existsSync(join(folder, 'ran'))]).toEqual([1, false])
  })
})

test.each([
  ['a missing folder', { command: [NODE], cwd: 'gone' }, '', 'there is no such folder'],
  ['a command in one word', { command: ['convert --man'] }, '', 'each word of the command as an item'],
  ['a script with CRLF', { command: ['./script'] }, '#!/bin/sh\r\ncat\r\n', 'its #! line ends in CRLF'],
  ['a missing interpreter', { command: ['./script'] }, '#!./perl\n', 'its #! line names ./perl'],
  ['a script that is not executable', { command: ['./tea.adoc'] }, '', 'chmod +x'],
  ['HTML', { command: ['./script'] }, '#!/bin/sh\necho "<!DOCTYPE html>"\n', 'wrote HTML or XML, not roff'],
])('the cause is named for %s', async (_, entry, script, cause) => {
  const folder = folderWith({ 'tea.adoc': DOUBLED, script, ...configured({ converters: [{ ...ENTRY, ...entry }] }) })
  chmodSync(join(folder, 'script'), 0o755)
  expect((await openProject(folder).lintFiles()).failures).toEqual([expect.stringContaining(cause)])
})
