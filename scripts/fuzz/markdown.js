/** Makes Markdown pages of the shapes on which converters disagree. The same seed gives the same page. */

const words = (text) => text.split(' ')

const OPENERS = ['The pot', 'Green tea', 'Wait for', 'It is', 'Then pour']
const ODD_OPENERS = [
  ...words(`**Bold** *Slanted* _Under_ [Link](http://a.example) "Quoted" 'Single' (Aside) --long /etc/tea`),
  ...words(
    String.raw`.tearc <Arg> <b>Tag</b> #Hash >Quote |Bar ~Tilde :Colon %Cent 1. 2) A. iv. (a) - + * : ~ # > \-x`,
  ),
  '`Code`',
  '`.rc`',
  '[Ref]:',
]
const MIDDLES = [
  ...words('warm leaves and the water slowly warm leaves and the water slowly'),
  ...words('**bold** *slanted* `code` a|b <arg> [x] e.g. note: "so" -x * _ $1 a_b'),
  ...words('pot* pot_ [k]_n() $x y$ ^a b^ ~a b~ ~~a b~~ (a b) "a b" Dr. p. @x {a b} & ! \\'),
  '`a. Bc`',
  '**one. Two**',
  '[one. Two](http://a.example)',
]
const LINE_ENDS = ['', '', '', '', '', '', ' ', ' ', '  ', '\t', ':', ': ', '\\']
const INDENTS = ['', '', '', '', ' ', '  ', '  ', '   ', '    ', '    ', '\t', '      ', '        ']
const MARKS = [
  '',
  '',
  '',
  '',
  '',
  '- ',
  '- ',
  '* ',
  '* ',
  '-   ',
  '-\t',
  '1. ',
  '10. ',
  '1) ',
  'a. ',
  ': ',
  ':   ',
  '> ',
]
const ODD_LINES = [
  ...words('--- === *** - : > <div> </div> +---+ -|- **-x** `-y`:'),
  '### Heading',
  '### Heading ###',
  '#Heading one. Two',
  '---- ----',
  '~ Meaning',
  '% Title one. Two',
  '| a. Bc | d |',
  '<!-- note -->',
  '[ref]: http://a.example',
  '```\ncode one. Two\n```',
  '```sh\ncode one. Two\n\nmore. Code\n```',
]

export function markdownPage(random, blocks = 12) {
  const pick = (list) => list[random(list.length)]
  const some = (most, make) => Array.from({ length: 1 + random(most) }, make)
  const sentence = () =>
    `${pick(random(4) ? OPENERS : ODD_OPENERS)} ${some(random(4) ? 2 : 24, () => pick(MIDDLES)).join(' ')} now.`
  const text = () => pick(MARKS) + some(3, sentence).join(random(6) ? ' ' : '  ')
  const line = () => {
    const indent = pick(INDENTS)
    return indent + (random(8) ? text() : pick(ODD_LINES).replaceAll('\n', `\n${indent}`)) + pick(LINE_ENDS)
  }
  const block = (_, index) => (index % 4 ? '' : `## PART ${index}\n\n`) + some(3, line).join('\n')
  const body = Array.from({ length: blocks }, block).reduce((page, next) => `${page}\n${random(8) ? '' : ' '}\n${next}`)
  return `tea(1) -- brew a pot\n====\n\n${body}\n`
}
