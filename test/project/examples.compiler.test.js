import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { folderWith, manwright } from '../support/cli.js'

const HEAD = '.TH tea 3 2025-03-04\n.SH NAME\ntea \\- brew\n.SH EXAMPLES\n'
const marked = (name, code) => `.\\" SRC BEGIN (${name})\n.EX\n${code}\n.EE\n.\\" SRC END\n`
const program = (body) => `#include <stdio.h>\n\\&\nint\nmain(void)\n{\n${body}\n}`
const SOUND = program('    printf("%d\\en", \\-1);')

function examples(files, ...args) {
  const cwd = folderWith(files)
  const { status, stdout, stderr } = manwright(['examples', '--format', 'json', ...args], { cwd })
  const findings = stdout ? JSON.parse(stdout) : []
  return {
    cwd,
    status,
    stderr,
    findings,
    found: findings.map(({ line, severity, rule }) => `${line} ${severity} ${rule}`),
  }
}

test('a sound program passes, is not linked or run, and --out has its text', () => {
  const code = `void brew(void);\n${program('    brew();\n    fopen("ran", "w");')}`
  const { cwd, status, stderr } = examples(
    { 'man3/tea.3': HEAD + marked('tea.c', SOUND) + marked('pot.c', code) },
    '--out',
    'src',
  )
  expect([status, stderr]).toEqual([0, 'Found 2 programs.\n'])
  expect(readdirSync(cwd).sort()).toEqual(['man3', 'src'])
  expect(readFileSync(join(cwd, 'src/man3/tea.3/tea.c'), 'utf8')).toContain(
    '\n\nint\nmain(void)\n{\n    printf("%d\\n", -1);\n}\n',
  )
})

test("an error stands at the page's line and word", () => {
  const { status, findings } = examples({
    'tea.3': HEAD + marked('tea.c', program('.\\" A comment\n    return \\-1 \\- cups;')),
  })
  expect(status).toBe(1)
  expect(findings).toMatchObject([{ file: 'tea.3', line: 13, column: 19, endColumn: 23, severity: 'error' }])
})

test("a header's fault is told once, at the header", () => {
  const user = `#include "pot.h"\n${SOUND}`
  const page = HEAD + marked('pot.h', 'leaf green;') + marked('a.c', user) + marked('b.c', user)
  expect(examples({ 'tea.3': page }).found).toEqual(['7 error example-compile'])
})

test("another platform's header is a hint, and a misspelled one an error", () => {
  const including = (name) => examples({ 'tea.3': HEAD + marked('tea.c', `#include <${name}>\n${SOUND}`) })
  expect(including('sys/kettle.h')).toMatchObject({ status: 0, found: ['7 hint example-header'] })
  expect(including('stdoi.h').findings).toMatchObject([
    { severity: 'error', message: 'There is no stdoi.h; write stdio.h' },
  ])
})

test('a comment exempts one program', () => {
  const broken = program('    return cups;')
  const { found, stderr } = examples({
    'tea.3': `${HEAD}.\\" manwright-skip-example -- old\n${marked('a.c', broken)}${marked('b.c', broken)}`,
  })
  expect(found).toEqual(['24 error example-compile'])
  expect(stderr).toBe('Found 2 programs, 1 exempt.\n')
})

test('a sketch is a hint', () => {
  const { status, found } = examples({ 'tea.3': `${HEAD}.EX\nint main(void) { brew(CUPS); }\n.EE\n` })
  expect([status, found]).toEqual([0, ['6 hint example-source']])
})

test('mdoc and Markdown have examples too', () => {
  const code = 'int main(void)\n{\n\n\treturn cups;\n}'
  const { findings } = examples({
    'a.3': `.Dd March 4, 2025\n.Dt A 3\n.Os\n.Sh EXAMPLES\n.Bd -literal\n${code}\n.Ed\n`,
    'b.3.md': `# b(3)\n\n## EXAMPLES\n\n\`\`\`c\n${code}\n\`\`\`\n`,
  })
  expect(findings.map(({ file, line }) => `${file}:${line}`)).toEqual(['a.3:9', 'b.3.md:9'])
})

test('--cc and $CC take options, and a compiler that does not work is one failure', () => {
  const files = { 'tea.3': HEAD + marked('tea.c', program('    return CUPS;')), 'pot.3': HEAD + marked('pot.c', SOUND) }
  expect(examples(files, '--cc', 'cc "-DCUPS=1 + 1"').status).toBe(0)
  expect(manwright(['examples'], { cwd: folderWith(files), env: { CC: 'cc -DCUPS=1' } }).status).toBe(0)
  expect(examples(files, '--cc', 'cc --no-such-flag')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^.*no-such-flag.*\n$/),
  })
  expect(examples(files, '--cc', 'no-such-cc').stderr).toContain(
    '"no-such-cc" cannot be run: no-such-cc is not on the PATH',
  )
})

test('a page leads the compiler to no other file, and its names to no other folder', () => {
  const secret = join(folderWith({ 'secret.h': 'hidden_word x;\n' }), 'secret.h')
  const page = HEAD + marked('a.c', `#include "${secret}"`) + marked('../../b.c', SOUND) + marked('-ob.c', SOUND)
  const { cwd, found, findings } = examples({ '-@tea.3': page }, '--out', 'out')
  expect(found).toEqual(['7 error example-source', '10 error example-source', '21 error example-source'])
  expect(JSON.stringify(findings)).not.toContain('hidden_word')
  expect(existsSync(join(cwd, 'b.c'))).toBe(false)
})
