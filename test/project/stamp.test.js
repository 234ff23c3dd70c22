import { existsSync, readFileSync, readlinkSync, symlinkSync } from 'node:fs'
import { gunzipSync, gzipSync } from 'node:zlib'
import { describe, expect, test } from 'vitest'
import { readDate } from '../../src/project/stamp/date-forms.ts'
import { folderWith, manwright } from '../support/cli.js'
import { checkoutAt, repositoryWith, shallowCloneOf } from '../support/git.js'

delete process.env.SOURCE_DATE_EPOCH
const EPOCH = { SOURCE_DATE_EPOCH: '1900000000' }

const page = (body = 'Brew.\n', date = '(date)') =>
  `.TH tea 1 ${date} "Teaware (unreleased)"\n.SH NAME\ntea \\- brew\n.SH DESCRIPTION\n${body}`
const shipped = (text, day) => text.replace('(date)', day).replace('(unreleased)', '1.2')
const on = (day) => ({ GIT_COMMITTER_DATE: day.length > 10 ? day : `${day}T12:00:00Z` })

function history(commits) {
  const repo = repositoryWith()
  for (const [day, files] of Object.entries(commits)) repo.record(files, on(day))
  return repo
}

const release = ({ folder }, env, version = '1.2') =>
  manwright(['stamp', '--release', version, '--out', 'dist'], { cwd: folder, env })
const update = ({ folder }, env) => manwright(['stamp', '--update'], { cwd: folder, env })
const dateIn = (repo, name) => repo.working(name).split(' ')[3]

describe('--release', () => {
  test('fills in the title line alone, keeps links, and gives the same each time', () => {
    const text = page('Write (date) and (unreleased).\n')
    const repo = history({
      '2020-02-03': { 'man1/tea.1': text, 'man1/pot.1': '.so man1/tea.1' },
      '2021-04-05': { 'man1/cup.1': page() },
    })
    symlinkSync('tea.1', repo.path('man1/urn.1'))
    for (const _ of [1, 2]) {
      expect(release(repo, EPOCH)).toEqual({ status: 0, stdout: '', stderr: 'Wrote 4 pages to dist.\n' })
      expect(repo.working('dist/man1/tea.1')).toBe(shipped(text, '2020-02-03'))
      expect(repo.working('dist/man1/cup.1')).toBe(shipped(page(), '2021-04-05'))
      expect(repo.working('dist/man1/pot.1')).toBe('.so man1/tea.1')
      expect(readlinkSync(repo.path('dist/man1/urn.1'))).toBe('tea.1')
    }
    expect(repo.working('man1/tea.1')).toBe(text)
  })

  test('keeps the encoding, the line ends and the compression', () => {
    const save = (text) => Buffer.from(text.replaceAll('\n', '\r\n'), 'latin1')
    const repo = history({ '2020-02-03': { 'tea.1.gz': gzipSync(save(page('Thé.\n'))) } })
    release(repo)
    expect(gunzipSync(readFileSync(repo.path('dist/tea.1.gz')))).toEqual(save(shipped(page('Thé.\n'), '2020-02-03')))
  })

  test('writes each language in its own way, with a COLOPHON', () => {
    const repo = history({
      '2020-02-03': {
        'manwright.config.json': JSON.stringify({ stamp: { colophon: ['Release (unreleased).'] } }),
        'a.1': '.TH a 1 (date) (unreleased) Tea\n.SH NAME\na \\- b',
        'b.1': '.Dd (date)\n.Dt B 1\n.Os Teaware (unreleased)\n.Sh COLOPHON\nOld.\n.Sh AUTHORS\nUs.\n',
        'c.1.md': '---\ntitle: c\nsection: 1\ndate: (date)\n---\n\n# NAME\n\nc - d\n',
        'd.1': '.ds D (date)\n.TH d 1 \\*D\n.SH "COLOPHON"\nOld.\n.SS More\nOld.\n.\\" vim: ft=nroff\n',
        'e.1': '.so a.1\n',
      },
    })
    expect(release(repo, {}, '2 beta').status).toBe(0)
    expect(['a.1', 'b.1', 'c.1.md', 'd.1', 'e.1'].map((name) => repo.working(`dist/${name}`))).toEqual([
      '.TH a 1 2020-02-03 "2 beta" Tea\n.SH NAME\na \\- b\n.SH COLOPHON\nRelease 2 beta.\n',
      '.Dd February 3, 2020\n.Dt B 1\n.Os Teaware 2 beta\n.Sh COLOPHON\nRelease 2 beta.\n.Sh AUTHORS\nUs.\n',
      '---\ntitle: c\nsection: 1\ndate: 2020-02-03\n---\n\n# NAME\n\nc - d\n\n# COLOPHON\n\nRelease 2 beta.\n',
      '.ds D 2020-02-03\n.TH d 1 \\*D\n.SH COLOPHON\nRelease 2 beta.\n.\\" vim: ft=nroff\n',
      '.so a.1\n',
    ])
  })

  test("takes the committer's day in any time zone", () => {
    const repo = history({ '2020-02-03T23:30:00-08:00': { 'tea.1': page() } })
    release(repo, { TZ: 'Asia/Tokyo' })
    expect(dateIn(repo, 'dist/tea.1')).toBe('2020-02-03')
  })

  test('counts a merge only where it changes a page, and no change that it drops', () => {
    const repo = history({ '2020-01-01': { 'a.1': page(), 'b.1': page(), 'c.1': page() } })
    repo.git('checkout', '-b', 'side')
    repo.record({ 'a.1': page('A.\n'), 'b.1': page('B.\n') }, on('2020-02-02'))
    repo.git('checkout', 'main')
    repo.record({ 'd.1': page('D.\n') }, on('2020-01-15'))
    repo.git('merge', '--no-commit', 'side')
    repo.record({ 'b.1': page(), 'c.1': page('C.\n') }, on('2020-03-03'))
    release(repo)
    expect(['a', 'b', 'c'].map((name) => dateIn(repo, `dist/${name}.1`))).toEqual([
      '2020-02-02',
      '2020-01-01',
      '2020-03-03',
    ])
  })

  test('a page without a commit needs SOURCE_DATE_EPOCH, and an edited one is named', () => {
    const repo = history({ '2020-02-03': { 'tea.1': page() } })
    repo.write({ 'new.1': page(), 'tea.1': page('Steep.\n'), 'dated.1': page('(date)\n', '2019-01-01') })
    const { status, stderr } = release(repo)
    expect([status, existsSync(repo.path('dist/new.1')), dateIn(repo, 'dist/dated.1')]).toEqual([
      2,
      false,
      '2019-01-01',
    ])
    expect(stderr).toMatch(/not committed.*tea\.1\n.*no commit of 1 page \(new\.1\)/)
    expect(release(repo, EPOCH).status).toBe(0)
    expect(dateIn(repo, 'dist/new.1')).toBe('2030-03-17')
    expect(release(checkoutAt(folderWith({ 'tea.1': page() })), EPOCH).status).toBe(0)
  })

  test('a shallow clone is named', () => {
    const clone = shallowCloneOf(history({ '2020-02-03': { 'tea.1': page() }, '2021-04-05': { README: '' } }))
    const named = expect.stringMatching(/is a shallow clone.*git fetch --unshallow/)
    expect(release(clone)).toMatchObject({ status: 2, stderr: named })
    expect(release(clone, EPOCH)).toMatchObject({ status: 0, stderr: named })
    expect(update(clone)).toMatchObject({ status: 2, stderr: named })
  })

  test('refuses to overwrite the sources, and a version that is markup', () => {
    const repo = history({ '2020-02-03': { 'tea.1': page() } })
    expect(repo.manwright('stamp', '--release', '1', '--out', '.').stderr).toContain('holds the pages themselves')
    expect(release(repo, {}, '1"\n.sy x').stderr).toContain('cannot stand in a title line')
    expect(repo.manwright('stamp', '--release', '1').status).toBe(2)
    expect(repo.status()).toBe('')
  })
})

describe('--update', () => {
  const old = (body) => page(body, '2019-01-01')

  test('dates a page by its last visible change, across tidying and a rename', () => {
    const repo = history({
      '2020-01-01': { 'a.1': old('Brew. Pour.\n'), 'b.1': old('Boil. Wait.\n'), 'c.1': page('C.\n', '2025-01-01') },
      '2020-02-02': { 'a.1': old('Brew. Sip.\n'), 'c.1': page('See.\n', '2025-01-01'), 'd.1': page('D.\n') },
      '2020-03-03': { 'a.1': old('Brew.\nSip.\n'), 'b.1': old('Boil.\n.\\" Why\nWait.\n') },
    })
    repo.git('mv', 'a.1', 'z.1')
    repo.record({ README: '' }, on('2020-04-04'))
    expect(update(repo)).toMatchObject({
      status: 0,
      stdout: 'd.1: (date) → 2020-02-02\nz.1: 2019-01-01 → 2020-02-02\n',
    })
    expect(repo.working('z.1')).toBe(page('Brew.\nSip.\n', '2020-02-02'))
    expect(update(repo).stdout).toBe('')
    repo.git('commit', '-am', 'Date')
    expect(update(repo).stdout).toBe('')
  })

  test('gives a change that is not committed the present day', () => {
    const repo = history({ '2019-01-01': { 'a.1': old('A. B.\n'), 'b.1': old('B.\n') } })
    repo.write({ 'a.1': old('A.\nB.\n'), 'b.1': old('Bee.\n') })
    expect(update(repo, EPOCH).stdout).toBe('b.1: 2019-01-01 → 2030-03-17\n')
  })

  test("follows the side of a merge that the page's look came from", () => {
    const middle = 'One.\nTwo.\nThree.\nFour.\n'
    const repo = history({ '2019-01-01': { 'a.1': old(`A.\n${middle}Y. Z.\n`) } })
    repo.git('checkout', '-b', 'side')
    repo.record({ 'a.1': old(`B.\n${middle}Y. Z.\n`) }, on('2020-02-02'))
    repo.git('checkout', 'main')
    repo.record({ 'a.1': old(`A.\n${middle}Y.\nZ.\n`) }, on('2020-03-03'))
    repo.git('merge', 'side')
    expect(update(repo).stdout).toBe('a.1: 2019-01-01 → 2020-02-02\n')
  })

  test.each([
    ['2019\\-01\\-01', '2020\\-11\\-03'],
    ['January 21, 2019', 'November 3, 2020'],
    ['21 Jan 2019', '3 Nov 2020'],
    ['January 2019', 'November 2020'],
    ['@DATE@', undefined],
    ['$Mdocdate: May 1 2019 $', undefined],
  ])('%s keeps its form', (written, expected) => {
    expect(readDate(written, false)?.write('2020-11-03')).toBe(expected)
  })
})
