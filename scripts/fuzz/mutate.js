/** Damages pages in the ways that people, editors and attackers do. The same seed gives the same damage. */

/** Whole numbers below a bound, from Marsaglia's xorshift. */
export function randomFrom(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1) || 1
  return (bound) => {
    state ^= state << 13
    state ^= state >>> 17
    state ^= state << 5
    return Math.floor(((state >>> 0) / 2 ** 32) * bound)
  }
}

const words = (text) => text.split(' ')

const PIECES = [
  ...words(String.raw`\ \\ \" \c \& \fB \fI \fP \fR \f( \f[ \(aq \( \[ \* \*( \n \n+ \$1 \{ \} \e \- \~ \% \z \s-1 \u`),
  ...words(
    String.raw`\w' \h'-4' \h'2n' \o'e^' \l'30' \N'0' \[u202E] \# \p \E T{ T} " "" ' . , ( ) | _ = ^ ~ -- * # [ ] < >`,
  ),
  ...[' ', '  ', '\t', '\n', '\n\n', '\r', '\0', '\x1b[31m', '\ufeff', 'é', '漢', '😀', '\udc80', '`', '999999', '-1'],
  ...['. Next one', '.  Next one. ', ' descriptor ', ' open(2) ', ' e.g. ', ' file system ', ' https://example.org/a '],
  ...[' __proto__ ', ' constructor ', '<script>', 'javascript:x'],
]

const LINES = [
  ...words('SH SS PP LP TP TQ IP HP RS RE EX EE SY YS UR UE B I BR PD TS TE T& EQ EN').map((name) => `.${name}`),
  ...words(
    'br sp nf fi in ti ce ns ft ta el de ig di ev eo ec shift return . Pp It El Ed Xo Xc Oo Oc Sm Rs Re Fo Fc',
  ).map((name) => `.${name}`),
  ...[
    '',
    ' ',
    '.PD 0',
    '.in +4n',
    '.in -9',
    '.RS -4',
    '.ft B',
    '.de B',
    '.ds x \\\\*x',
    '.nr x +1',
    '.tr a',
    '.it 1 br',
    '.ul',
  ],
  ...[
    '.if n \\{',
    '.if t \\{',
    '.\\}',
    '.while 1 \\{',
    '.IP \\(bu 2',
    '.TP 0',
    '.B a. B',
    '.BR a',
    '.SH "A B"',
    '.rn PP P',
  ],
  ...[
    '.Bl -tag',
    '.Bl -column a b',
    '.Bd -literal',
    '.It a Ta b',
    'l l.',
    'c s ^.',
    'allbox;',
    'delim $$',
    '```',
    '- a',
    ': b',
  ],
]

const INDIRECTLY = [
  (line) => `.if n ${line}`,
  (line) => `.if n \\{\\\n${line}\n.\\}`,
  (line) => `.de Xx\n${line}\n..\n.Xx`,
]

const MUTATIONS = [
  (lines, at) => lines.splice(at, 1),
  (lines, at, random) => lines.splice(at, 0, lines[random(lines.length)]),
  (lines, at, random) => lines.splice(at, 0, LINES[random(LINES.length)]),
  (lines, at, random) => lines.splice(at, 0, LINES[random(LINES.length)]),
  (lines, at, random) => lines.splice(at, 0, INDIRECTLY[random(INDIRECTLY.length)](LINES[random(LINES.length)])),
  (lines, at) => lines.splice(at, 2, lines.slice(at, at + 2).join(' ')),
  (lines, at) => lines.splice(at, 1, `${lines[at]} `),
  (lines, at, random) => lines.splice(at, 1, lines[at].slice(0, random(lines[at].length))),
  ...Array(4).fill((lines, at, random) => {
    const place = random(lines[at].length + 1)
    lines[at] = lines[at].slice(0, place) + PIECES[random(PIECES.length)] + lines[at].slice(place + random(2))
  }),
]

const KEPT_HEAD = 4
/** In a short stretch the faults meet one another; a long one has more of the page's structure. */
const WINDOWS = [8, 20, 60]

/** A long page gives its first lines and a stretch from further down, so that each case stays quick. */
export function mutate(text, random) {
  const all = text.split('\n').filter((line) => !line.startsWith('.\\"'))
  const window = WINDOWS[random(WINDOWS.length)]
  const start = KEPT_HEAD + random(Math.max(1, all.length - KEPT_HEAD - window))
  const lines = [...all.slice(0, KEPT_HEAD), ...all.slice(start, start + window)]
  for (let count = 1 + random(8); count > 0 && lines.length > 0; count--) {
    MUTATIONS[random(MUTATIONS.length)](lines, random(lines.length), random)
  }
  return `${lines.join('\n')}\n`
}
