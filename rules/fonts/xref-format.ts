import { defineRule, type Edit, type Mention, type Page } from '../../src/lint/rule.js'
import { faceAt, isQuoted, isRunningText, runAt } from '../shared/prose-fonts.js'

/** A macro line that holds just a reference, with the punctuation around it. */
const WHOLE_LINE = /^([\w\\%.:+@-]{1,200}) ?(\(\w+\)[.,;:)]{0,3})$/

export default defineRule({
  id: 'xref-format',
  severity: 'warning',
  languages: ['man', 'mdoc', 'markdown'],
  yieldsTo: ['single-font-macro', 'self-reference'],
  summary: 'A reference has the name in bold and, with no space, the section in roman.',
  reason:
    'Readers know references by this shape, and converters make links of it. In mdoc it is written with .Xr. ' +
    'The rule leaves NAME, headings, code, and calls with a number, such as exit(1).',
  source: 'man-pages(7), "Formatting conventions (general)"; the man-pages script markup_check.sh',
  examples: [
    {
      bad: 'See\n.IR kettle (1).',
      reports: { 'kettle (1)': 'This reference has its name in italic; write .BR kettle (1)' },
      fixed: 'See\n.BR kettle (1).',
    },
    {
      bad: 'See\n.B kettle (1)\nfirst.',
      reports: { 'kettle (1)': 'This reference has a space before its section; write .BR kettle (1)' },
      fixed: 'See\n.BR kettle (1)\nfirst.',
    },
    { bad: 'See kettle(1) first.', reports: { 'kettle(1)': 'This reference is plain text; write .BR kettle (1)' } },
    { good: 'See\n.BR \\%cup_t (3type).' },
    { good: 'It ends with\n.IR exit(1) .' },
    { good: '.TP\n.BR TEA_GREEN " (1)"\nSteamed.' },
    {
      file: 'tea.1.md',
      bad: 'See *kettle*(1).',
      reports: { 'kettle*(1)': 'This reference has its name in italic; write **kettle**(1)' },
    },
    { file: 'tea.1.md', good: 'See **kettle**(1).' },
  ],
  check(page, report) {
    for (const mention of page.references) {
      const fault = faultOf(page, mention)
      if (!fault) continue
      const { name, section } = mention
      const wanted = {
        man: `.BR ${name} (${section})`,
        mdoc: `.Xr ${name} ${section}`,
        markdown: `**${name}**(${section})`,
        converted: `${name}(${section}) with just the name in bold`,
      }
      report(mention, `This reference ${fault}; write ${wanted[page.language]}`, { unsafe: rewrite(page, mention) })
    }
  },
})

function faultOf(page: Page, { name, section, from, to }: Mention): string | undefined {
  const { prose } = page
  const open = to - section.length - 2
  const nameFace = faceAt(prose, from)
  const sectionFace = faceAt(prose, open + 1)
  const spaced = from + name.length < open
  if ((nameFace === 'bold' && sectionFace === 'roman' && !spaced) || !isRunningText(prose, from)) return undefined
  const line = prose.lineAt(from)
  if (line.callee === 'user' || line.name === 'MR') return undefined
  if (page.language === 'mdoc') return line.type === 'text' ? 'is plain text' : undefined
  if (nameFace === sectionFace && isCall(page, name, from, to)) return undefined
  // A constant with its value, as in "SIGHUP (1)", only looks like one.
  if (spaced) return /^[A-Z\d_]+ \d$/.test(`${name} ${section}`) ? undefined : 'has a space before its section'
  if (nameFace === 'bold') return 'has its section in the wrong font'
  return nameFace === 'roman' ? 'is plain text' : `has its name in ${nameFace}`
}

/** Set all in one font, this may be an expression or a quoted command. */
function isCall({ prose }: Page, name: string, from: number, to: number): boolean {
  const face = faceAt(prose, from)
  if (face === 'code' || isQuoted(prose, from) || /^_?exit$|^sleep$|^.$|^man:/.test(name)) return true
  if (/[-+*/=^]$/.test(prose.text.slice(from - 1, from)) || /^[+*=^]/.test(prose.text.slice(to, to + 1))) return true
  return face === 'italic' && runAt(prose, from).length > to - from + 1
}

function rewrite(page: Page, { from, name, section }: Mention): Edit[] | undefined {
  const line = page.prose.lineAt(from)
  if (!/^(?:[BI]|[BI][BIR])$/.test(line.name) || line.state.bold || line.state.italic) return undefined
  const [, source, rest] = WHOLE_LINE.exec(line.args.map(({ text }) => text).join('')) ?? []
  const last = line.args.at(-1)
  if (!last || !rest || !page.lineText(line).replaceAll(' ', '').startsWith(`${name}(${section})`)) return undefined
  return [{ start: line.start, end: last.end, text: `.BR ${source} ${rest}` }]
}
