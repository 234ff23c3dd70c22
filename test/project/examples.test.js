import { expect, test } from 'vitest'
import { parseRoff } from '../../src/parse.ts'
import { diagnosticsIn } from '../../src/project/examples/compiler.ts'
import { unsafeLine } from '../../src/project/examples/directives.ts'
import { roffListings } from '../../src/project/examples/listings.ts'
import { examplesIn } from '../../src/project/examples/programs.ts'

function examplesOf(body) {
  const page = `.TH tea 3\n.SH EXAMPLES\n${body}\n`
  return examplesIn(page, roffListings(parseRoff(page), parseRoff), 'tea')
}

const namesIn = (body) => examplesOf(body).files.map(({ name }) => name)
const shown = (code) => `.EX\n${code}\n.EE`
const MAIN = 'int main(void)\n{\n}'

test('the text is what a reader sees, and each line knows its place', () => {
  const [{ lines }] = examplesOf(
    `.ds N cups\n${shown('int main(void) {\n.\\" gone\n.BI "int " \\*N ;\n.PP\nchar c = \\c\n\\[aq]\\e0\\[aq];\\ \\\n}')}`,
  ).files
  expect(lines.map(({ line, text }) => `${line} ${text}`)).toEqual([
    '5 int main(void) {',
    '7 int cups;',
    '8 ',
    "9 char c = '\\0'; }",
  ])
})

test.each([
  ['two programs', `${shown(MAIN)}\nText.\n${shown(MAIN)}`, ['tea.c', 'tea-2.c']],
  ['an old definition', shown('main(argc, argv)\nint argc;\nchar **argv;\n{\n}'), ['tea.c']],
  ['any number of arguments', shown(`int f(int n,\n      ...);\n${MAIN}`), ['tea.c']],
  ['a session', shown(`$ cat pot.c\n${MAIN}\n$ cc pot.c`), ['pot.c']],
  [
    'files in one listing',
    shown(`/* pot.h */\nint x;\n/*\n * File pot.c\n */\n#include "pot.h"\n${MAIN}`),
    ['pot.h', 'pot.c'],
  ],
  [
    'a header below its name',
    `.SS pot.h\n${shown('int x;')}\n${shown(`#include "pot.h"\n${MAIN}`)}`,
    ['pot.h', 'tea.c'],
  ],
  ['a prototype', shown('int main(int argc, char *argv[]);'), []],
  ['code left out', shown('int main(void)\n{\n    ...\n}'), []],
  ['C++', shown(`#include <vector>\n${MAIN}`), []],
  ['Go', shown('func main() {\n}'), []],
  ['roff', shown(`\\&.EX\n${MAIN}\n\\&.EE`), []],
  ['a marked script', `.\\" SRC BEGIN (tea.sh)\n${shown('main() {\n}')}\n.\\" SRC END`, []],
])('%s', (_, body, names) => {
  expect(namesIn(body)).toEqual(names)
})

test('a comment without its partner is a mistake', () => {
  const { mistakes } = examplesOf('.\\" SRC END\n.\\" SRC BEGIN (a.c)')
  expect(mistakes.map(({ message }) => message)).toEqual([
    'This SRC END has no SRC BEGIN',
    'This SRC BEGIN has no SRC END',
  ])
})

const isRefused = (code) =>
  Boolean(
    unsafeLine(
      code.split('\n').map((text) => ({ text, line: 1 })),
      ['own.c'],
    ),
  )

test.each([
  '#include "/etc/a.h"',
  '#include <../a.h>',
  '#include "sys/../../a.h"',
  '#include ".git/a.h"',
  '#include "notes.txt"',
  '#include NAME',
  '#include_next </a.h>',
  '#import "/a.h"',
  '#embed "a.h"',
  '#line 1 "/a"',
  '# 1 "/a"',
  '%:include "/a.h"',
  '??=include "/a.h"',
  '#inc\\\nlude "/a.h"',
  '#inc??/\nlude "/a.h"',
  '// ??/\n#include "/a.h"',
  '#/*\n*/include "/a.h"',
  '/*\n*/ #include "/a.h"',
  '\ufeff#include "/a.h"',
])('%j is not compiled', (code) => {
  expect(isRefused(code)).toBe(true)
})

test('ordinary directives are', () => {
  expect(isRefused('# include <sys/stat.h> /* A */\n#include "own.c"\n#define LINE 1\nputs("#include x");')).toBe(false)
})

test("a message in a header leads back to the program, in GCC's words and in Clang's", () => {
  const gcc =
    'In file included from /i/b.h:4,\n                 from /t/a.c:2:\n/i/c.h:9:1: error: bad\n    9 | x.c:1:1: error: quoted\n'
  const clang = "In file included from /t/a.c:2:\n\x1b[1m/i/b.h:4:10: fatal error: 'c.h' file not found\n"
  const read = (text) => diagnosticsIn(text).map(({ message, places }) => [message, places.at(-1)])
  expect(read(gcc)).toEqual([['bad', { file: '/t/a.c', line: 2, column: 1 }]])
  expect(read(clang)).toEqual([["'c.h' file not found", { file: '/t/a.c', line: 2, column: 1 }]])
})
