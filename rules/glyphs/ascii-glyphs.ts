import { defineRule, type Page, type Report, type SourceLine } from '../../src/lint/rule.js'
import { findInCode, isCode } from '../shared/code-text.js'
import { escapeAt, isFontChange, withoutEscapes } from '../shared/escapes.js'
import { anyOf, matchAt, matchesAt, type Search } from '../shared/matches.js'
import { findShown, namedGlyph } from '../shared/shown-text.js'

const C_ESCAPE_LETTERS = /\w{1,3}/y
const CLOSING_QUOTE = /'(?!\w)/y
const TEX_QUOTATION = /^(?:``[^`'\n]{1,80}''|`[^`'\s][^`'\n]{0,80}'(?!\w))/
const APOSTROPHE_OR_PRIME = /^[A-Za-z)\]]'(?:(?:s|t|d|m|re|ve|ll)\b|\(\w)/

export default defineRule({
  id: 'ascii-glyphs',
  severity: 'warning',
  yieldsTo: ['acute-accent'],
  summary: 'The ASCII tilde, caret and apostrophe are written \\[ti], \\[ha] and \\[aq].',
  reason:
    'Typed bare, they may be printed as accents and curly quotes, which look wrong in code and cannot be pasted. ' +
    "Apostrophes in English stay as they are. The escape \\' is left to acute-accent.",
  source: 'man-pages(7), "Generating optimal glyphs"',
  examples: [
    {
      bad: 'It reads\n.IR ~/.tea .',
      reports: { '~': 'Write \\[ti]; a bare ~ may be printed as an accent' },
      fixed: 'It reads\n.IR \\[ti]/.tea .',
    },
    {
      bad: 'At most 2^8 cups.',
      reports: { '^': 'Write \\(ha; a bare ^ may be printed as an accent' },
      fixed: 'At most 2\\(ha8 cups.',
      release: '5.13',
    },
    {
      bad: ".EX\nsep = ':';  /* the pot's own */\n.EE",
      reports: { "':'": "Write \\[aq]; a bare ' may be printed as a curly quote" },
      fixed: ".EX\nsep = \\[aq]:\\[aq];  /* the pot's own */\n.EE",
    },
    {
      bad: "Fields end with ':' here.",
      reports: { "':'": "Write \\[aq]; a bare ' may be printed as a curly quote" },
      fixed: 'Fields end with \\[aq]:\\[aq] here.',
    },
    {
      bad: "It is called ``first flush''.",
      reports: { "``first flush''": 'Write \\[lq] and \\[rq]; these quotes do not match on a terminal' },
    },
    { good: "The pot's lid holds 2\\~dl of r\\(^oti crumbs." },
  ],
  check(page, report) {
    checkAccents(page, report)
    checkCodeQuotes(page, report)
    checkProseQuotes(page, report)
  },
})

function checkAccents(page: Page, report: Report): void {
  const found = findShown(page, anyOf('~', '^'))
  if (found.length === 0) return
  const taken = markupCharacters(page)
  for (const accent of found) {
    if (taken.has(accent.source)) continue
    const glyph = namedGlyph(page, accent.source === '~' ? 'ti' : 'ha')
    report(accent, `Write ${glyph}; a bare ${accent.source} may be printed as an accent`, { unsafe: glyph })
  }
}

/** Those of the two that the page translates, parts its cells with, or may use in equations. */
function markupCharacters(page: Page): Set<string> {
  const redefines = ({ name, role, value }: SourceLine) =>
    name === 'tr' || name === 'char' || (role === 'table-layout' && /\btab ?\(/.test(value))
  if (page.lines.some(({ role, value }) => role === 'equation' && value.includes('delim'))) return new Set('~^')
  const written = (line: SourceLine) => withoutEscapes(page, { start: line.start, end: line.contentEnd })
  return new Set(page.lines.filter(redefines).flatMap((line) => written(line).match(/[~^]/g) ?? []))
}

function reportQuotes(page: Page, report: Report, first: number, last = first): void {
  const text = namedGlyph(page, 'aq')
  const unsafe = [...new Set([first, last])].map((start) => ({ start, end: start + 1, text }))
  report({ start: first, end: last + 1 }, `Write ${text}; a bare ' may be printed as a curly quote`, { unsafe })
}

function checkCodeQuotes(page: Page, report: Report): void {
  const isEnglish = (at: number) => APOSTROPHE_OR_PRIME.test(page.text.slice(at - 1, at + 4))
  const quotes = findInCode(page, anyOf("'")).filter(({ start }) => !isEnglish(start))
  for (let index = 0; index < quotes.length; index++) {
    const [open, close] = [quotes[index], quotes[index + 1]]
    if (!open) break
    if (close?.line === open.line && close.start > open.end) {
      reportQuotes(page, report, open.start, close.start)
      index++
    } else if (!open.inComment && open.line.state.example) reportQuotes(page, report, open.start)
  }
}

const isProse = (line: SourceLine) => !isCode(line)

function openingQuotes(): Search {
  const search = anyOf("'", '`')
  return (text, from) => {
    let at = search(text, from)
    while (at > 0 && /[\w'`]/.test(text.charAt(at - 1))) at = search(text, at + 1)
    return at
  }
}

/** One character or C escape in single quotes, perhaps in a font of its own. */
function characterConstantAt(page: Page, start: number): string | undefined {
  const { text } = page
  const afterFont = (offset: number) => {
    const sequence = escapeAt(page, offset)
    return isFontChange(sequence) ? sequence.end : offset
  }
  let at = afterFont(start + 1)
  const sequence = escapeAt(page, at)
  if (sequence ? sequence.argument !== '' && sequence.kind !== '(' : /['\\\n]/.test(text.charAt(at))) return undefined
  at = sequence?.end ?? at + 1
  if (sequence && page.textOf(sequence) === '\\') at += matchAt(text, at, C_ESCAPE_LETTERS)?.[0].length ?? 0
  at = afterFont(at)
  return matchesAt(text, at, CLOSING_QUOTE) ? text.slice(start, at + 1) : undefined
}

function checkProseQuotes(page: Page, report: Report): void {
  let done = 0
  for (const { start, line, source } of findShown(page, openingQuotes(), isProse)) {
    if (start < done) continue
    const rest = page.text.slice(start, Math.min(line.contentEnd, start + 90))
    const quoted = source === '`' ? TEX_QUOTATION.exec(rest)?.[0] : characterConstantAt(page, start)
    if (!quoted) continue
    done = start + quoted.length
    if (source === "'") reportQuotes(page, report, start, done - 1)
    else {
      const [left, right] = quoted.startsWith('``') ? ['lq', 'rq'] : ['oq', 'cq']
      report(
        { start, end: done },
        `Write ${namedGlyph(page, left)} and ${namedGlyph(page, right)}; these quotes do not match on a terminal`,
      )
    }
  }
}
