import { defineRule, type Page, type Report, type SourceLine, type Span } from '../../src/lint/rule.js'
import { addressOf, breakEdits, type Word, widestPart } from '../shared/word-breaks.js'

/** What man(1) fills of a terminal of 80 columns. */
const LINE_LENGTH = 78
/** Shorter words are not looked at: they fit at any indent that leaves room for text. */
const SHORTEST = 32

function quoted(text: string): string {
  const shown = text.replaceAll('\u00a0', ' ').replaceAll('\ufffc', '')
  return `"${shown.length > 50 ? `${shown.slice(0, 30)}…${shown.slice(-18)}` : shown}"`
}

function checkWord(page: Page, report: Report, word: Word, where: Span, line: SourceLine, indent: number): void {
  if (!line.state.filled || line.state.table) return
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

/** The long words, each with its index. Stepping over the short ones is much cheaper than a pattern is. */
function longWords(text: string): [number, string][] {
  const found: [number, string][] = []
  const isGap = (at: number) => text.charCodeAt(at) === 32 || text.charCodeAt(at) === 10
  for (let start = 0; start + SHORTEST <= text.length; ) {
    let at = start + SHORTEST - 1
    while (at >= start && !isGap(at)) at--
    if (at < start) {
      at = start + SHORTEST
      while (at < text.length && !isGap(at)) at++
      found.push([start, text.slice(start, at)])
    }
    start = at + 1
  }
  return found
}

function checkProse(page: Page, report: Report): void {
  const { prose } = page
  const mdoc = page.language === 'mdoc'
  for (const [index, text] of longWords(prose.text)) {
    const kind = prose.kindAt(index)
    // The margin of an mdoc tag is not known.
    if (kind !== 'text' && (kind !== 'tag' || mdoc)) continue
    const line = prose.lineAt(index)
    const word = {
      text,
      start: index === 0 ? line.start : Math.max(line.start, prose.offsetAt(index - 1)),
      offsetAt: (at: number) => prose.offsetAt(index + at),
      hyphenates: line.state.hyphenates,
      guarded: mdoc && line.callee === 'macro' && line.name !== 'Nd',
    }
    checkWord(page, report, word, prose.span(index, index + text.length), line, indentOf(page, index, text.length))
  }
}

/** The address of a link is no part of the prose, but groff shows it. */
function checkAddresses(page: Page, report: Report): void {
  // www.tmac breaks the address of .URL at its slashes, unless .MTO has taken its place, as Asciidoctor has it do.
  const asciidoctor = page.calls('als').some(({ args }) => args[0]?.text === 'MTO' && args[1]?.text === 'URL')
  const calls = asciidoctor ? page.calls('UR', 'UE', 'URL') : page.calls('UR', 'UE')
  for (const [index, line] of calls.entries()) {
    const { name, args, state, role } = line
    const [address] = args
    const closer = calls[index + 1]
    if (!address || address.text.length < SHORTEST) continue
    if (name !== 'URL' && (name !== 'UR' || line.callee !== 'macro' || closer?.name !== 'UE')) continue
    const word = addressOf(page, address, name === 'URL' ? args[2] : closer?.args[0])
    const indent = role === 'tag' ? state.margin : state.indent
    checkWord(page, report, { ...word, guarded: name === 'URL' }, address, line, indent)
  }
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
    checkProse(page, report)
    checkAddresses(page, report)
  },
})
