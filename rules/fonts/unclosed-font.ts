import { defineRule, type Escape, type Page, type Report, type SourceLine } from '../../src/lint/rule.js'
import { endsFont, hasEscape, isFontChange } from '../shared/escapes.js'

const STYLED_FONT = /[BI234]/
/** Fewer words than this, up to the end of a paragraph, were most likely all meant to have the font. */
const MIN_WORDS = 3

const isStyled = ({ state }: SourceLine) => state.bold || state.italic

export default defineRule({
  id: 'unclosed-font',
  severity: 'warning',
  recommended: true,
  languages: ['man', 'mdoc'],
  summary: 'A font that an escape turns on is turned off again within the paragraph.',
  reason:
    'Otherwise all the text up to the next macro is bold or italic. \\fP goes back just one font, so after two ' +
    'changes it does not lead to roman. The rule leaves tags, headings, tables, no-fill text, and a font that ' +
    'reaches only over a last word or a line of its own.',
  source: 'groff_man_style(7), font selection escapes',
  examples: [
    {
      bad: 'Use \\fBgreen leaves only.\nBlack ones are too strong.\n.P\nPour.',
      reports: { '\\fB': '\\fB before "green" is left on for the text that follows; end it with \\fR' },
    },
    {
      bad: 'Give \\fB\\-\\-cups=\\fIcount\\fP to brew\nmore than one.',
      reports: {
        '\\fB':
          '\\fB before "--cups=count" is left on for the text that follows; \\fP goes back just one font, so write \\fR',
      },
    },
    { good: 'See \\fILeaf and Pekoe,\n\\fIBrewing\\fP\n3(6).\\fP' },
    { good: 'Use \\fBgreen\nleaves\\fP only.' },
    { good: '\\fBBrewing green tea\n.P\nPour.' },
  ],
  check(page, report) {
    const { lines } = page
    for (let first = 0; first < lines.length; first++) {
      const line = lines[first] as SourceLine
      if (line.plain || line.type !== 'text') continue
      const next = lines[first + 1]
      if ((next && !isStyled(next)) || isStyled(line)) continue
      let last = first
      while (last + 1 < lines.length && isStyled(lines[last + 1] as SourceLine)) last++
      checkRun(page, lines.slice(first, last + 1), report)
      first = last
    }
  },
})

/** `run` goes from the line that turns a font on to the one that ends it, or to the page's last. */
function checkRun(page: Page, run: readonly SourceLine[], report: Report): void {
  const { role, state } = run[0] as SourceLine
  if (role !== 'body' || !state.filled || state.table) return
  // A request, a macro of the page's own, or an escape in the macro that ends the run may well be meant to end it.
  const isMeant = (line: SourceLine) =>
    line.type === 'call' && (line.name === 'ft' || line.callee === 'user' || hasEscape(page, line, 'f'))
  if (run.some(isMeant)) return
  const text = run.filter(({ type }) => type === 'text')
  const changes = text.flatMap((line) => page.escapesIn(line).filter(isFontChange))
  const opener = unclosed(changes)
  if (!opener) return

  const { line } = opener
  const textAfter = (change: Escape) => page.textOf({ start: change.end, end: change.line.contentEnd }).trim()
  const last = changes.findLast((change) => change.line === line) as Escape
  if (line === text.at(-1)) {
    const isWholeLine = last === opener && page.textOf({ start: line.start, end: opener.start }).trim() === ''
    if (isWholeLine || textAfter(last).split(/ +/).length < MIN_WORDS) return
  }
  // The author has ended the font just where it ends, if in the wrong way.
  const final = changes.at(-1) as Escape
  const isSecondEnd = changes.length > 1 && changes.slice(-2).every(endsFont)
  if (isSecondEnd && final.line === text.at(-1) && textAfter(final) === '') return

  const [word] = textAfter(opener).split(' ', 1)
  const advice = last === opener ? 'end it with \\fR' : `${last.source} goes back just one font, so write \\fR`
  report(opener, `${opener.source}${word && ` before "${word}"`} is left on for the text that follows; ${advice}`)
}

/** The change that leaves roman for the last time, unless a later one leads back. */
function unclosed(changes: readonly Escape[]): Escape | undefined {
  let current: Escape | undefined
  let previous: Escape | undefined
  for (const change of changes) {
    const { argument } = change
    const styled = STYLED_FONT.test(argument) ? change : undefined
    ;[current, previous] = [argument === 'P' || argument === '' ? previous : styled, current]
  }
  return current
}
