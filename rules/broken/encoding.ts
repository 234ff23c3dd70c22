import { defineRule, type Page, type Report } from '../../src/lint/rule.js'

/** Most pages have none of these, and one search settles that. */
const SUSPECT = /[\0-\x08\x0b-\x1f\x7f-\x9f\udc80-\udcff]/
const INVALID_BYTES = /[\udc80-\udcff]+/gu
const CONTROLS = /[\0-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f]+|\r(?!\n)/g
/** These stand for nothing that a reader was meant to see: NUL, a form feed, DOS's end of file, DEL. */
const MEANINGLESS = /^[\0\x0c\x1a\x7f]+$/

const hex = (code: number, digits: number) => code.toString(16).toUpperCase().padStart(digits, '0')

function checkBytes(page: Page, report: Report): void {
  for (const { 0: bytes, index: start } of page.text.matchAll(INVALID_BYTES)) {
    const line = page.lineAt(start)
    const hidden = line.type === 'comment' || start >= line.contentEnd
    const byte = hex(bytes.charCodeAt(0) - 0xdc00, 2)
    const message = `The byte 0x${byte} is not valid in ${page.encoding}; write the character in that encoding`
    report({ start, end: start + bytes.length }, message, { severity: hidden ? 'warning' : undefined })
  }
}

function checkControls(page: Page, report: Report): void {
  for (const { 0: controls, index: start } of page.text.matchAll(CONTROLS)) {
    const line = page.lineAt(start)
    // Old macros use controls as delimiters, since no text holds them.
    if (line.callee === 'request' || line.role === 'definition' || line.role === 'skipped') continue
    if (line.type === 'comment' || start >= line.contentEnd) continue
    const end = start + controls.length
    const alone = start === line.start && end === line.end
    const removal = [{ start, end: alone ? end + line.newline.length : end, text: '' }]
    const message = `U+${hex(controls.charCodeAt(0), 4)} is a control character; remove it, or write what it stands for`
    report({ start, end }, message, { unsafe: MEANINGLESS.test(controls) ? removal : undefined })
  }
}

/** Line ends that are all alike have become newlines by now, so any CRLF here is one of a mix. */
function checkLineEnds({ text }: Page, report: Report): void {
  const unsafe = Array.from(text.matchAll(/\r\n/g), ({ index }) => ({ start: index, end: index + 1, text: '' }))
  const [first] = unsafe
  if (!first || !/(?<!\r)\n/.test(text)) return
  const lines = unsafe.length === 1 ? 'This line ends' : `${unsafe.length} lines from here on end`
  report(first, `${lines} in CRLF and others in LF; end all lines in LF`, { unsafe })
}

const PAGE = '.TH tea 1 2024-03-04\n.SH NAME\ntea \\- brew a pot\n'

export default defineRule({
  id: 'encoding',
  severity: 'error',
  recommended: true,
  languages: ['man', 'mdoc', 'markdown'],
  readsSource: true,
  alsoOn: ['generated'],
  summary: 'A page is clean text: valid bytes, no controls or byte-order mark, one kind of line end, a last newline.',
  reason:
    'Formatters drop such characters or show others in their place, and a byte-order mark can hide the ' +
    'first line from them. A page in an older encoding, or with CRLF throughout, is not at fault. Controls in ' +
    'comments, requests and macro definitions are left alone.',
  source: 'groff(7), input characters; mandoc, "skipping bad character"',
  examples: [
    {
      bad: 'Pour\x7f slowly.',
      reports: { '\x7f': 'U+007F is a control character; remove it, or write what it stands for' },
      fixed: 'Pour slowly.',
    },
    {
      bad: 'Pour \x1b[1mslowly.',
      reports: { '\x1b': 'U+001B is a control character; remove it, or write what it stands for' },
    },
    {
      bad: 'Boil.\r\nPour.',
      reports: { 'Boil.«\r»': 'This line ends in CRLF and others in LF; end all lines in LF' },
      fixed: 'Boil.\nPour.',
    },
    {
      whole: true,
      bad: `\ufeff${PAGE}`,
      reports: { '\ufeff': 'The page starts with a byte-order mark; save it without one' },
      fixed: PAGE,
    },
    { good: 'Serve the thé at 80 °C.' },
  ],
  check(page, report) {
    const { text } = page
    if (text.startsWith('\ufeff')) {
      const message = 'The page starts with a byte-order mark; save it without one'
      report({ start: 0, end: 1 }, message, { unsafe: '', severity: 'warning' })
    }
    if (SUSPECT.test(text)) {
      checkBytes(page, report)
      checkControls(page, report)
      checkLineEnds(page, report)
    }
    if (page.lines.length > 0 && !text.endsWith('\n')) {
      // After a backslash, a newline would continue the line.
      const safe = text.endsWith('\\') ? undefined : '\n'
      const end = text.length
      report({ start: end, end }, 'The last line has no newline; add one', { safe, severity: 'warning' })
    }
  },
})
