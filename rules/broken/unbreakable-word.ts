import { type Argument, defineRule, type Page, type Report, type SourceLine, type Span } from '../../src/lint/rule.js'
import { breakEdits, type Word, widestPart } from '../shared/word-breaks.js'

/** What man(1) fills of a terminal of 80 columns. */
const LINE_LENGTH = 78
/** Shorter words are not looked at: they fit at any indent that leaves room for text. */
const LONG_WORD = /[ \n]([^ \n]{32,})/g

function quoted(text: string): string {
  const shown = text.replaceAll('\u00a0', ' ')
  return `"${shown.length > 50 ? `${shown.slice(0, 30)}…${shown.slice(-18)}` : shown}"`
}

function checkWord(page: Page, report: Report, word: Word, where: Span, line: SourceLine, indent: number): void {
  const room = LINE_LENGTH - indent
  const width = word.text.length > room ? widestPart(page, word) : 0
  if (width <= room) return
  const safe = line.state.section === 'NAME' ? undefined : breakEdits(page, word, room)
  const advice = word.text.includes('\u00a0') ? 'let one of its spaces break' : 'put \\: where it may break'
  const fault = `${quoted(word.text)} has ${width} columns with no break, and a terminal of 80 leaves it ${room}`
  report(where, `${fault}; ${advice}`, { safe })
}

/** A tag stands at the margin, and so does the first line of a paragraph that hangs. */
function indentOf({ prose }: Page, index: number, length: number): number {
  const { indent, margin, item } = prose.lineAt(index).state
  if (prose.kindAt(index) === 'tag') return margin
  const room = Math.max(0, LINE_LENGTH - margin - length)
  const inFirstLine = prose.text.slice(Math.max(0, index - 1 - room), index).includes('\n')
  return inFirstLine && !item ? Math.min(indent, margin) : indent
}

/** groff shows a link's address in angle brackets, and does not hyphenate it. */
function addressOf(page: Page, { start, end, quoted, unclosed }: Argument, trailer: string): Word {
  const inside = { start: start + Number(quoted), end: end - Number(quoted && !unclosed) }
  const offsets = [inside.start]
  let text = '⟨'
  let at = inside.start
  const copyUpTo = (stop: number) => {
    for (; at < stop; at++) text += page.text.charAt(offsets[offsets.push(at) - 1] as number)
  }
  for (const sequence of page.escapesIn(inside)) {
    copyUpTo(sequence.start)
    const shown = page.textOf(sequence).charAt(0)
    if (shown) offsets.push(at)
    text += shown
    at = sequence.end
  }
  copyUpTo(inside.end)
  return { text: `${text}⟩${trailer}`, start: inside.start, offsetAt: (i) => offsets[i] ?? at, hyphenates: false }
}

const LONG_PATH = '/usr/share/tea/2026/0123456789/0123456789/0123456789/0123456789/0123456789/list'
const LONG_URL = 'https://example.org/varieties/darjeeling/firstflush/temperatures/steeping.html'

export default defineRule({
  id: 'unbreakable-word',
  severity: 'warning',
  recommended: true,
  languages: ['man', 'mdoc'],
  summary: 'Every word of filled text fits a terminal of 80 columns, or can be broken.',
  reason:
    'A longer one runs over the edge, and groff warns, which package checks pass on. groff breaks after a hyphen ' +
    'between letters, at \\:, and between syllables unless hyphenation is off, as it is for the address of a link. ' +
    'It does not break at \\- or an escaped space. The fix puts \\:, which shows nothing, after the slashes of a path ' +
    'or URL. Words in tables, and pages that set their own line length, are left alone.',
  source: 'groff, "cannot break line"',
  examples: [
    {
      bad: `See\n.I ${LONG_PATH}`,
      reports: {
        [LONG_PATH]:
          '"/usr/share/tea/2026/0123456789…89/0123456789/list" has 72 columns with no break, and a terminal of 80 leaves it 71; put \\: where it may break',
      },
      fixed: `See\n.I ${LONG_PATH.replace(/(?<=\w)\//g, '/\\:')}`,
    },
    {
      bad: `.UR ${LONG_URL}\n.UE .`,
      reports: {
        [LONG_URL]:
          '"⟨https://example.org/varieties…es/steeping.html⟩." has 81 columns with no break, and a terminal of 80 leaves it 71; put \\: where it may break',
      },
      fixed: `.UR ${LONG_URL.replace(/\/+/g, '$&\\:')}\n.UE .`,
    },
    { good: `Hyphenation can break\n${LONG_URL}` },
    { good: `.EX\n${LONG_PATH}\n.EE` },
  ],
  check(page, report) {
    if (page.calls('ll').length > 0 || page.calls('nr').some(({ args }) => args[0]?.text === 'LL')) return
    const { prose } = page
    for (const { index: gap, 1: text = '' } of prose.text.matchAll(LONG_WORD)) {
      const index = gap + 1
      const kind = prose.kindAt(index)
      const line = prose.lineAt(index)
      // mdoc gives a tag the margin of the item before it.
      if (!line.state.filled || line.state.table || (kind !== 'text' && (kind !== 'tag' || page.language === 'mdoc'))) {
        continue
      }
      const start = Math.max(line.start, prose.offsetAt(gap))
      const word = {
        text,
        start,
        offsetAt: (i: number) => prose.offsetAt(index + i),
        hyphenates: line.state.hyphenates,
        guarded: page.language === 'mdoc' && line.callee === 'macro' && line.name !== 'Nd',
      }
      checkWord(page, report, word, prose.span(index, index + text.length), line, indentOf(page, index, text.length))
    }
    const links = page.calls('UR', 'UE')
    for (const [index, line] of links.entries()) {
      const { args, state } = line
      const closer = links[index + 1]
      if (!args[0] || line.name !== 'UR' || line.callee !== 'macro' || closer?.name !== 'UE') continue
      if (!state.filled || state.table || args[0].text.length < 32) continue
      const trailer = closer.args[0] ? page.textOf(closer.args[0]).replace(/^"| .*|"$/g, '') : ''
      const indent = line.role === 'tag' ? state.margin : state.indent
      checkWord(page, report, addressOf(page, args[0], trailer), args[0], line, indent)
    }
  },
})
