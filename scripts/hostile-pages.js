/** Pages that each pass one of the parser's limits. The tests check the message, and the benchmark the time. */
const page = (name, limit, body) => ({ name, limit, make: () => `.TH tea 1\n.SH TEA\n${body()}\n` })
const mdoc = (name, limit, body) => ({
  name,
  limit,
  make: () => `.Dd May 1, 2026\n.Dt TEA 1\n.Os\n.Sh TEA\n${body()}\n`,
})

export const hostilePages = [
  page('a macro that calls itself', 'macro depth', () => '.de X\n.X\n..\n.X'),
  page('a string that holds itself', 'macro depth', () => '.ds X \\\\*X\n\\*X'),
  page('conditions on one line', 'macro depth', () => `${'.if 1 '.repeat(1000)}text`),
  page('an endless loop', 'loop turns', () => '.while 1 .nr x +1'),
  page('a string that doubles', 'expanded size', () => `.ds X tea\n${'.as X \\*X\n'.repeat(40)}`),
  page('macros that multiply', 'expanded size', () => {
    const macros = Array.from({ length: 40 }, (_, level) => `.de M${level}\n.M${level + 1}\n.M${level + 1}\n..\n`)
    return `${macros.join('')}.de M40\ntea\n..\n.M0`
  }),
  page('wide tabs', 'expanded size', () => `.ta T 900n\n.nf\n${'\t'.repeat(10_000)}`),
  page('insets', 'nesting', () => '.RS 0\n'.repeat(1000)),
  page('indents', 'nesting', () => '.in +1n\ntext\n'.repeat(200)),
  page('parentheses', 'nesting', () => `.nr x ${'('.repeat(10_000)}1`),
  page('a huge indent', 'indent', () => '.in 90000n\ntext'),
  page('a huge motion', 'indent', () => "a\\h'90000n'b"),
  page('font changes', 'font runs', () => '\\fBa\\fIb'.repeat(600_000)),
  page('a wide, long table', 'table cells', () => `.TS\n${'l '.repeat(900)}.\n${'a\n'.repeat(2000)}.TE`),
  page('arguments', 'arguments in one call', () => `.B${' a'.repeat(200_000)}`),
  page('calls', 'lines and macro arguments', () => '.B a b c d e f g h i\n'.repeat(700_000)),
  page('lines', 'lines in a page', () => 'a\n'.repeat(8_000_000)),
  mdoc('enclosures', 'nesting', () => `.Op${' Op'.repeat(1000)}`),
  mdoc('lists', 'nesting', () => '.Bl -item\n.It\n'.repeat(1000)),
]
