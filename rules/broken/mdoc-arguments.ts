import { defineRule, type Page, type Report, type SourceLine } from '../../src/lint/rule.js'
import { standardCalls } from '../shared/font-macros.js'

const WITHOUT_HEADS = new Set(['-bullet', '-dash', '-hyphen', '-enum', '-item'])
const WITH_HEADS = new Set(['-tag', '-hang', '-ohang', '-inset', '-diag'])
/** mandoc shows these as words among a macro's arguments, but groff calls them. */
const NOT_CALLABLE = new Set('Bf Bk Bl Bt D1 Dl Dt Ef Ek El Ex Fd It Lb Lp Nd Os Pp Rv Sh Sm Ss Ud'.split(' '))
const PARSED = 'Aq Ar Bq Cm D1 Dl Dq Dv Em Ic It Li No Op Pa Pq Ql Qq Sq Sx Sy Va'.split(' ')
const DELIMITER = /^[.,:;()[\]?!|]$/

const list = (type: string, item: string) => `.Bl ${type}\n${item}\n.El`

export default defineRule({
  id: 'mdoc-arguments',
  severity: 'warning',
  recommended: true,
  languages: ['mdoc'],
  alsoOn: ['generated'],
  yieldsTo: ['mdoc-punctuation'],
  summary: "An mdoc macro's arguments leave out what the macro adds, and hold nothing that it drops.",
  reason:
    'Otherwise the reader sees doubled parentheses or commas, a reference without a section, an item without ' +
    'its tag, or cells that run together, or loses words.',
  source:
    'mandoc, "parenthesis in function name", "comma in function argument", "missing section argument", ' +
    '"macro neither callable nor escaped", "missing -std argument", "first macro on line", ' +
    '"list type is not the first argument", ' +
    '"skipping all arguments", "empty head in list item" and "wrong number of cells"',
  examples: [
    {
      bad: 'Call\n.Fn steep()\nonce.',
      reports: { 'steep()': '.Fn adds the parentheses, so steep() gets two pairs; write steep' },
      fixed: 'Call\n.Fn steep\nonce.',
    },
    {
      bad: '.Fn steep leaves, minutes',
      reports: { 'leaves,': '.Fn adds the commas, so "leaves," gets two; remove this one' },
      fixed: '.Fn steep leaves minutes',
    },
    {
      bad: 'See\n.Xr kettle(1) .',
      reports: { 'kettle(1)': '.Xr has no section for kettle(1); write .Xr kettle 1' },
      fixed: 'See\n.Xr kettle 1 .',
    },
    { bad: 'See\n.Xr kettle .', reports: { kettle: '.Xr has no section for kettle; write .Xr kettle SECTION' } },
    {
      bad: 'Warm.\n.Pp Then pour.',
      reports: { 'Then pour.': '.Pp takes no argument, so "Then pour." is dropped; put it on a line of its own' },
    },
    {
      bad: list('-bullet', '.It Warm the pot.'),
      reports: {
        'Warm the pot.': '.It has no tag in a -bullet list, so "Warm the pot." is dropped; put it on a line of its own',
      },
    },
    {
      bad: list('-tag -width Ds', '.It\nSteamed.'),
      reports: { '.It': 'This item of a -tag list has no tag; give it after .It' },
    },
    {
      bad: list('-column green', '.It green Ta steamed Ta cool'),
      reports: {
        '.It green Ta steamed Ta cool': 'This row has 3 cells, but .Bl gives widths for 2; add a width for each column',
      },
    },
    {
      bad: list('-column green', '.It green\n.Ta steamed'),
      reports: { Ta: 'groff drops a line that starts with .Ta; put its cells on the line of .It' },
    },
    {
      bad: list('-compact -bullet', '.It\nWarm the pot.'),
      reports: { '-bullet': 'groff sets no list unless -bullet is the first argument of .Bl; move it there' },
      fixed: list('-bullet -compact', '.It\nWarm the pot.'),
    },
    {
      bad: '.Dq It boils',
      reports: { It: 'groff takes "It" for a macro here, and does not show it; write \\&It' },
      fixed: '.Dq \\&It boils',
    },
    {
      bad: '.Ex',
      reports: { Ex: 'Without -std, groff leaves out the sentence of .Ex; write .Ex -std' },
      fixed: '.Ex -std',
    },
    { good: '.Dq "It boils"' },
    { good: '.Fn (*steep) "int minutes"' },
    { good: list('-column green', '.It green Ta steamed') },
  ],
  check(page, report) {
    for (const line of standardCalls(page, 'Fn', 'Fo')) checkFunction(page, line, report)
    for (const line of standardCalls(page, 'Xr')) checkReference(line, report)
    for (const line of standardCalls(page, 'Pp', 'El', 'Ed')) reportDropped(page, line, 'takes no argument', report)
    for (const line of standardCalls(page, 'Ex', 'Rv')) {
      if (line.args[0]?.text === '-std') continue
      const message = `Without -std, groff leaves out the sentence of .${line.name}; write .${line.name} -std`
      report(line.nameSpan, message, { unsafe: `${line.name} -std` })
    }
    for (const word of standardCalls(page, ...PARSED).flatMap(({ args }) => args)) {
      if (!NOT_CALLABLE.has(word.text)) continue
      const unsafe = `\\&${word.text}`
      report(word, `groff takes "${word.text}" for a macro here, and does not show it; write ${unsafe}`, { unsafe })
    }
    for (const { nameSpan } of standardCalls(page, 'Ta')) {
      report(nameSpan, 'groff drops a line that starts with .Ta; put its cells on the line of .It')
    }
    for (const line of standardCalls(page, 'Bl')) checkListType(line, report)
    checkItems(page, report)
  },
})

function checkFunction(page: Page, { name: macro, args }: SourceLine, report: Report): void {
  const [name, ...rest] = args
  if (name && !name.quoted && /\w\(\)$/.test(name.text)) {
    const unsafe = name.text.slice(0, -2)
    report(name, `.${macro} adds the parentheses, so ${name.text} gets two pairs; write ${unsafe}`, { unsafe })
  }
  for (const [index, argument] of rest.entries()) {
    const next = rest[index + 1]
    if (!next || DELIMITER.test(next.text) || (!next.quoted && page.knownCalls.includes(next.text))) return
    if (argument.text.length < 2 || !argument.text.endsWith(',')) continue
    const end = argument.end - (argument.quoted ? 1 : 0)
    const unsafe = [{ start: end - 1, end, text: '' }]
    report(argument, `.${macro} adds the commas, so "${argument.text}" gets two; remove this one`, { unsafe })
  }
}

function checkReference({ args: [name, section] }: SourceLine, report: Report): void {
  if (!name || DELIMITER.test(name.text) || (section && !DELIMITER.test(section.text))) return
  const [, page, number] = /^(\S+)\((\d\w*)\)$/.exec(name.text) ?? []
  const unsafe = page && `${page} ${number}`
  report(name, `.Xr has no section for ${name.text}; write .Xr ${unsafe ?? `${name.text} SECTION`}`, { unsafe })
}

function reportDropped(page: Page, { name, args }: SourceLine, cause: string, report: Report): void {
  const [first] = args
  if (!first) return
  const words = { start: first.start, end: (args.at(-1) ?? first).end }
  report(words, `.${name} ${cause}, so "${page.textOf(words)}" is dropped; put it on a line of its own`)
}

function checkListType({ args }: SourceLine, report: Report): void {
  const index = args.findIndex(({ text }) => WITH_HEADS.has(text) || WITHOUT_HEADS.has(text) || text === '-column')
  const [first] = args
  const type = args[index]
  if (!first || !type || type === first) return
  const unsafe = [
    { start: first.start, end: first.start, text: `${type.text} ` },
    { start: (args[index - 1] ?? first).end, end: type.end, text: '' },
  ]
  report(type, `groff sets no list unless ${type.text} is the first argument of .Bl; move it there`, { unsafe })
}

function checkItems(page: Page, report: Report): void {
  const lists: SourceLine[] = []
  for (const line of page.calls('Bl', 'El', 'It')) {
    if (line.name === 'Bl') lists.push(line)
    else if (line.name === 'El') lists.pop()
    else {
      const options = lists.at(-1)?.args.map(({ text }) => text) ?? []
      const type = options.find((option) => WITH_HEADS.has(option) || WITHOUT_HEADS.has(option)) ?? ''
      if (WITHOUT_HEADS.has(type)) reportDropped(page, line, `has no tag in a ${type} list`, report)
      else if (type && line.args.length === 0) report(line, `This item of a ${type} list has no tag; give it after .It`)
      else if (options.includes('-column')) checkCells(line, options, report)
    }
  }
}

/** The last column needs no width. */
function checkCells(line: SourceLine, options: readonly string[], report: Report): void {
  const isWidth = (option: string, index: number) =>
    !/^-(?:column|compact|offset|width)$/.test(option) && !/^-(?:offset|width)$/.test(options[index - 1] ?? '')
  const columns = options.filter(isWidth).length + 1
  const cells = line.args.filter(({ text, quoted }) => text === 'Ta' && !quoted).length + 1
  if (columns > 1 && cells > columns) {
    report(line, `This row has ${cells} cells, but .Bl gives widths for ${columns}; add a width for each column`)
  }
}
