/** Markdown pages that are long, or slow for a careless parser. Each takes a scale; at 1 it is about 250 KB. */
const HEAD = '% tea 1\n\n# NAME\n\ntea - brew a pot\n\n# OPTIONS\n\n'
const WORDS = 'Steep the *leaves* for so many seconds, as `kettle` does with its own water.'

const each = (count, make) => (scale) =>
  HEAD + Array.from({ length: Math.floor(count * scale) }, (_, index) => make(index)).join('')
const repeated = (piece) => each(250_000 / piece.length, () => piece)

export const longMarkdown = {
  '2,400 options, defined': each(2400, (index) => `**--tea${index}** *seconds*\n: ${WORDS}\n\n`),
  '2,400 options, listed': each(2400, (index) => `* \`--tea${index}\` *seconds*:\n  ${WORDS}\n\n`),
  'a paragraph of 3,200 lines': repeated(`${WORDS}\n`),
  'a table of 2,400 rows': each(2400, (index) => `| \`--tea${index}\` | ${WORDS} |\n${index ? '' : '|-|-|\n'}`),
  'unpaired brackets': repeated('[a] b] [[c '),
  'unclosed links': repeated('[a]('),
  'unpaired emphasis': repeated('*a b_ '),
  'unclosed comments': repeated('a <!-- '),
  placeholders: repeated('<a> b '),
}

export const markdownPastLimits = {
  'Markdown, over 1 MiB': () => longMarkdown['2,400 options, defined'](4.3),
  'Markdown, too many lines': () => each(40_000, () => '- a *cup*\n')(1),
  'Markdown, deep quotes': () => repeated('> ')(4),
  'Markdown, deep emphasis': () => `${HEAD}${'*'.repeat(400_000)}a${'*'.repeat(400_000)}`,
}
