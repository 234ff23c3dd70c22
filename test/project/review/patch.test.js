import { chmodSync, mkdirSync, symlinkSync } from 'node:fs'
import { gzipSync } from 'node:zlib'
import { describe, expect, test } from 'vitest'
import { openProject } from '../../../src/project/index.ts'
import { folderWith, manwright } from '../../support/cli.js'
import { repositoryWith } from '../../support/git.js'

const page = (name, body = '') => `.TH ${name} 1 2025-03-04\n.SH NAME\n${name} \\- brew\n.SH DESCRIPTION\n${body}`
const TEA = page('tea', 'An old old fault.\n')
const POUR = 'Pour the the water.\n'
const FOUND = ['man1/tea.1:6 repeated-word']

/** A tree, and the mail for the commits that `steps` make. A step is files to write, or a function. */
function mailed(steps, { files = {}, flags = [] } = {}) {
  const repo = repositoryWith({ 'man1/tea.1': TEA, ...files })
  for (const [index, step] of steps.entries()) {
    if (typeof step === 'function') step(repo)
    else repo.write(step)
    repo.git('add', '--all')
    repo.git('commit', '-m', `Thé ${index + 1}\n\nFrom now on, brew.`)
  }
  const mail = repo.tryGit(['format-patch', '--stdout', ...flags, `HEAD~${steps.length}`], {
    encoding: 'latin1',
  }).stdout
  repo.git('reset', '--hard', `HEAD~${steps.length}`)
  return { repo, mail }
}

const pour = (options) => mailed([{ 'man1/tea.1': TEA + POUR }], options)

const run = (cwd, mail, ...args) => manwright([...args, '--patch', '-'], { cwd, input: Buffer.from(mail, 'latin1') })

function lint(cwd, mail, ...args) {
  const { stdout, stderr } = run(cwd, mail, 'lint', '--format', 'json', ...args)
  if (!stdout) throw new Error(stderr)
  return JSON.parse(stdout).map(({ file, line, rule }) => `${file}:${line} ${rule}`)
}

const messagesOf = (mail) => mail.split(/^(?=From \w{40} )/m)

function withBody(mail, headers, encode) {
  const cut = mail.indexOf('\n\n')
  return `${mail.slice(0, cut).replace(/\n(?:Content-|MIME).*/g, '')}\n${headers}\n\n${encode(mail.slice(cut + 2))}`
}

const base64 = (text) => `${Buffer.from(text, 'latin1').toString('base64').replace(/.{76}/g, '$&\n')}\n`
const crlf = (text) => text.replaceAll('\n', '\r\n')
const quotedPrintable = (text) =>
  text.replace(/=| $|[\x80-\xff]/gm, (c) => `=${c.charCodeAt(0).toString(16).toUpperCase()}`)

describe('mail as it is delivered', () => {
  test.each(
    Object.entries({
      'as written': (mail) => mail,
      'with CRLF': crlf,
      'without its From line': (mail) => mail.replace(/.*\n/, ''),
      'in base64': (mail) => withBody(mail, 'Content-Transfer-Encoding: base64', (body) => base64(crlf(body))),
      'in quoted-printable': (mail) =>
        crlf(
          withBody(mail, 'Content-Transfer-Encoding: quoted-printable', (body) =>
            quotedPrintable(body).replace('the the', 'the t=\nhe'),
          ),
        ),
      flowed: (mail) => withBody(mail, 'Content-Type: text/plain; format=flowed', (body) => body.replace(/^ /gm, '  ')),
      "with a list's footer": (mail) => `${mail}-- \nTo leave the list, write to its owner.\n`,
      twice: (mail) => mail + mail,
      attached: (mail) =>
        `Subject: A patch\nContent-Type: multipart/mixed; boundary=b\n\n--b\n\nHere it is.\n--b\nContent-Type: application/octet-stream\nContent-Transfer-Encoding: base64\n\n${base64(mail)}--b--\n`,
      'beside HTML': (mail) =>
        withBody(
          mail,
          'Content-Type: multipart/alternative; boundary=b',
          (body) => `--b\n\n${body}--b\nContent-Type: text/html\n\n<pre>${body}</pre>\n--b--\n`,
        ),
      'as a bare diff': (mail) => mail.slice(mail.indexOf('diff --git'), mail.lastIndexOf('-- \n')),
    }),
  )('%s', (_, deliver) => {
    const { repo, mail } = pour()
    expect(lint(repo.folder, deliver(mail))).toEqual(FOUND)
    expect(repo.status()).toBe('')
  })

  test.each(['--attach', '--inline', '--no-prefix', '-U0', '--base=HEAD^'])('format-patch %s', (flag) => {
    const { repo, mail } = pour({ flags: [flag] })
    expect(lint(repo.folder, mail)).toEqual(FOUND)
  })

  test('a mailbox\'s ">From" is unquoted, also after a soft line break', () => {
    const { repo, mail } = mailed([{ 'man1/tea.1': `${TEA}From the the pot.\n` }])
    const quoted = withBody(mail, 'Content-Transfer-Encoding: quoted-printable', (body) =>
      quotedPrintable(body)
        .replace('+From', '+=\nFrom')
        .replace(/^From /gm, '>From '),
    )
    expect(run(repo.folder, quoted, 'lint', '--format', 'review').stdout).toContain('> +From the the pot.')
  })

  test.each([
    ['Latin-1', (text) => Buffer.from(text, 'latin1')],
    ['UTF-8', (text) => text],
    ['CRLF', crlf],
  ])('a page in %s', (_, save) => {
    const old = page('tea', 'Thé is tea.\n')
    const { repo, mail } = mailed([{ 'man1/tea.1': save(`${old}Café. And more.\n`) }], {
      files: { 'man1/tea.1': save(old) },
    })
    expect(run(repo.folder, mail, 'lint', '--format', 'review').stdout).toContain('\tCafé.\n\tAnd more.\n')
  })
})

describe('a series', () => {
  const steps = [
    { 'man1/tea.1': `${TEA}${POUR}Wait a a while.\n` },
    { 'man1/tea.1': `${page('tea', 'Boil it. Do so first.\nAn old old fault.\n')}${POUR}Wait a while.\n` },
  ]
  const found = ['man1/tea.1:5 sentence-per-line', 'man1/tea.1:7 repeated-word']

  test('is judged as it ends, in whichever order it came', () => {
    const { repo, mail } = mailed(steps, { flags: ['--cover-letter'] })
    const [cover, ...patches] = messagesOf(mail)
    const interdiff = `${cover}\n${patches[0].slice(patches[0].indexOf('diff --git'))}`
    expect(lint(repo.folder, mail)).toEqual(found)
    expect(lint(repo.folder, [...patches.reverse(), interdiff].join(''))).toEqual(found)
  })

  test('leaves out replies and earlier versions, and says so', () => {
    const { repo, mail } = mailed(steps)
    const [first] = messagesOf(mail)
    const thread = mail + first.replace('[PATCH', 'Re: [PATCH') + mail.replaceAll('[PATCH', '[PATCH v2')
    expect(lint(repo.folder, thread)).toEqual(found)
    expect(run(repo.folder, thread, 'lint').stderr).toMatch(/1 diff in replies\n.*2 diffs of earlier versions/)
  })

  test('gets a reply in which each line stands under the patch that added it', () => {
    const { repo, mail } = mailed(steps)
    const { status, stdout } = run(repo.folder, mail, 'lint', '--format', 'review')
    expect(status).toBe(1)
    expect(stdout.match(/^[>\t].*/gm)).toEqual([
      '> Subject: [PATCH 1/2] Thé 1',
      '> +Pour the the water.',
      '> Subject: [PATCH 2/2] Thé 2',
      '> +Boil it. Do so first.',
      '\tBoil it.',
      '\tDo so first.',
    ])
  })
})

test('new, moved and deleted pages, beside other files', () => {
  const { repo, mail } = mailed(
    [
      (repo) => {
        repo.git('mv', 'man1/tea.1', 'man1/my thé.1')
        repo.git('rm', 'man1/cup.1')
        repo.write({
          'man1/pot.1': page('pot', POUR),
          README: 'the the\n',
          logo: Buffer.from([0, 1]),
          'man1/z.1.gz': gzipSync(TEA),
        })
        symlinkSync('/etc/passwd', repo.path('man1/link.1'))
      },
      { 'man1/my thé.1': TEA + POUR, 'man1/urn.1': '.so man1/pot.1\n', 'man1/mug.1': '.so man1/cup.1\n' },
    ],
    { files: { 'man1/cup.1': '.TH cup 1\n' } },
  )
  expect(lint(repo.folder, mail).sort()).toEqual([
    'man1/mug.1:1 so-target',
    'man1/my thé.1:6 repeated-word',
    'man1/pot.1:5 repeated-word',
  ])
  expect(lint(repo.path('man1'), mail, 'pot.1')).toEqual(['pot.1:5 repeated-word'])

  const { status, stdout, stderr } = run(repo.folder, mail, 'diff')
  expect(status).toBe(1)
  expect(stderr).toContain('man1/z.1.gz: not checked, since the patch for it is binary')
  expect(stdout).toContain('=== man1/cup.1 (page removed)')
  expect(stdout).toContain('=== man1/pot.1 (new page)')
  expect(stdout).toMatch(/=== man1\/tea.1 → man1\/my thé.1\n[^=]*\{\+Pour the the water.\+\}/)
})

const plainDiff = (from, to) => `--- ${from}\n+++ ${to}\n@@ -5 +5,2 @@\n An old old fault.\n+${POUR}`

test.each([
  ['man1/tea.1.orig\t2025-03-04 12:00:00', 'man1/tea.1\t2025-03-05 12:00:00'],
  ['man1/tea.1', 'man1/tea.1.new'],
  ['old/man1/tea.1', 'new/man1/tea.1'],
  ['a/man1/tea.1', 'b/man1/tea.1'],
])('a plain diff from %s, outside git', (from, to) => {
  expect(lint(folderWith({ 'man1/tea.1': TEA }), plainDiff(from, to))).toEqual(FOUND)
})

test('the library gives the same findings', async () => {
  const { repo, mail } = pour()
  const { findings } = await openProject(repo.folder).lintPatch(Buffer.from(mail, 'latin1'))
  expect(findings.map(({ file, line, rule }) => `${file}:${line} ${rule}`)).toEqual(FOUND)
})

test('a hunk may have moved', () => {
  expect(lint(folderWith({ 'tea.1': `.\\" A comment\n${TEA}` }), plainDiff('tea.1', 'tea.1'))).toEqual([
    'tea.1:7 repeated-word',
  ])
})

describe('errors', () => {
  const failure = (cwd, mail) => {
    const { status, stderr } = run(cwd, mail, 'lint')
    expect(status).toBe(2)
    return stderr
  }

  test('a patch that does not apply names the mail, the file and the hunk', () => {
    const { repo, mail } = pour()
    repo.write({ 'man1/tea.1': page('tea', 'Other text.\n') })
    expect(failure(repo.folder, mail)).toContain(
      '"[PATCH] Thé 1": the patch does not apply: man1/tea.1:3: hunk 1 of 1 does not match',
    )
    repo.write({ 'man1/tea.1': TEA + POUR })
    expect(failure(repo.folder, mail)).toContain('seems to be applied already')
    expect(failure(folderWith(), mail)).toContain('man1/tea.1: there is no such file')
  })

  test('a damaged patch, and none', () => {
    const { repo, mail } = pour()
    expect(failure(repo.folder, mail.replace(' An old old', ' An old\nold'))).toContain('the patch is damaged')
    expect(failure(repo.folder, 'Subject: Hello\n\nNo patch.\n')).toContain('<stdin>: no patch found')
    expect(failure(repo.folder, '')).toContain('no patch found')
  })

  test('a path outside the tree is not read', () => {
    const outer = folderWith({ 'tea.1': TEA })
    const tree = `${outer}/tree`
    mkdirSync(tree)
    symlinkSync('..', `${tree}/up`)
    symlinkSync('../tea.1', `${tree}/link.1`)
    for (const name of ['../tea.1', 'a/../tea.1', `${outer}/tea.1`, `a/${outer}/tea.1`, 'up/tea.1', 'a/.git/tea.1']) {
      expect(failure(tree, plainDiff(name, name))).toContain('names a path outside the tree')
    }
    expect(failure(tree, plainDiff('link.1', 'link.1'))).toContain('link.1: it is a symbolic link')
  })
})

test("a reply holds none of the mail's control characters", () => {
  const { repo, mail } = mailed([{ 'man1/tea.1': `${TEA}\x1b[2J the the\n` }])
  const { stdout } = run(repo.folder, mail.replace('[PATCH]', '[PATCH] =?UTF-8?q?=1B?='), 'lint', '--format', 'review')
  expect(stdout).toContain('> +^[[2J the the')
  expect(stdout).not.toContain('\x1b')
})

describe('a patch as people save it', () => {
  const diff = `diff --git a/tea.1 b/tea.1\nindex 1234567..89abcde 100644\n--- a/tea.1\n+++ b/tea.1\n@@ -5,0 +6 @@\n+${POUR}`
  const lintAlone = (text) => run(folderWith({ 'tea.1': TEA }), text, 'lint')

  test('a compressed mailbox is read', () => {
    const { repo, mail } = pour()
    expect(lint(repo.folder, gzipSync(Buffer.from(mail, 'latin1')).toString('latin1'))).toEqual(FOUND)
  })

  test.each(['index ', '--- a/', '+++ b/', '@@ '])('one that is cut off before "%s" does not pass', (start) => {
    const stderr = expect.stringContaining('The diff of b/tea.1 ends after its header')
    expect(lintAlone(diff.slice(0, diff.indexOf(start)))).toMatchObject({ status: 2, stderr })
  })

  test.each([
    ['it is empty', '\n'],
    ['--color=never', diff.replace(/.+/g, '\x1b[1m$&\x1b[m')],
    ['indented or quoted', diff.replace(/^/gm, '> ')],
    ['a context diff', '*** tea.1\n--- tea.1\n***************\n*** 1 ****\n! Tea\n--- 1 ----\n! Pot\n'],
  ])('the cause is named: %s', (cause, text) => {
    expect(lintAlone(text)).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) })
  })

  test('a damaged line is quoted as it was written', () => {
    expect(lintAlone(diff.replace('+Pour', 'Th\xc3\xa9')).stderr).toContain('Thé the the')
  })

  test('a mail of a series that has lost its diff is named', () => {
    const { repo, mail } = mailed([{ 'man1/tea.1': TEA + POUR }, { 'man1/pot.1': page('pot') }])
    const { stderr } = run(repo.folder, mail.slice(0, mail.lastIndexOf('diff --git')), 'lint')
    expect(stderr).toContain('"[PATCH 2/2] Thé 2" holds no diff')
  })

  test('an empty file and a new mode are no damage, with no prefixes either', () => {
    const step = (repo) => {
      repo.write({ 'man1/tea.1': TEA + POUR, 'man1/empty': '' })
      chmodSync(repo.path('build'), 0o755)
    }
    for (const flags of [[], ['--no-prefix']]) {
      const { repo, mail } = mailed([step], { files: { build: 'make\n' }, flags })
      expect(lint(repo.folder, mail)).toEqual(FOUND)
    }
  })

  test('a page whose lines end in CR is checked to its end', () => {
    const { repo, mail } = mailed([{ 'man1/pot.1': page('pot', POUR).replaceAll('\n', '\r') }])
    expect(lint(repo.folder, mail)).toContain('man1/pot.1:5 repeated-word')
  })
})

test('a link page may lead to a page whose source the patch adds', () => {
  const { repo, mail } = mailed([{ 'man1/urn.1': '.so man1/pot.1\n', 'man1/pot.1.md': '# pot(1) -- hold tea\n' }])
  expect(lint(repo.folder, mail, '--rule', 'so-target')).toEqual([])
})
