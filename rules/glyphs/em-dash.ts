import { defineRule, type Edit, type Page, type Prose } from '../../src/lint/rule.js'
import { lastWordBefore, textAfter, textBefore } from '../shared/context.js'
import { withoutEscapes } from '../shared/escapes.js'
import { matchesIn } from '../shared/matches.js'
import { faceAt, isQuoted, isRunningText } from '../shared/prose-fonts.js'
import { namedGlyph } from '../shared/shown-text.js'

/** Words after which two hyphens are the thing spoken of. */
const NAMES_THE_SIGN = /\b(?:the|an?|by|with|of|or|and|to|is|option|argument|after|before|use) $/i

export default defineRule({
  id: 'em-dash',
  severity: 'warning',
  languages: ['man', 'markdown'],
  summary: 'A dash is an em dash, with no space on either side.',
  reason:
    'That is the American usage, and a line end in the source counts as a space. The rule leaves NAME, a term with ' +
    'its gloss, the parts of a cited title, tables and code, and -- as an option.',
  source: 'man-pages(7), "Em-dashes"',
  examples: [
    {
      bad: 'Pour it \\[em] slowly.',
      reports: { '\\[em]': 'Remove the space or line end beside the em dash after "it"' },
      fixed: 'Pour it\\[em]slowly.',
    },
    {
      bad: 'Pour it -- slowly.',
      reports: { '--': 'Write \\[em] for the dash after "it", with no spaces' },
      fixed: 'Pour it\\[em]slowly.',
    },
    {
      bad: 'Pour it with\n.B care\n\\[em]slowly.',
      reports: { '\\[em]': 'Remove the space or line end beside the em dash after "care"' },
    },
    { good: 'Options end at the -- argument.' },
    { good: '.P\n/dev/tea \\[em] the kettle' },
    {
      file: 'tea.1.md',
      bad: 'Pour it — slowly.',
      reports: { '—': 'Remove the space or line end beside the em dash after "it"' },
      fixed: 'Pour it—slowly.',
    },
  ],
  check(page, report) {
    const { prose } = page
    if (!prose.text.includes('--') && !/—/.test(prose.text)) return
    const glyph = page.language === 'markdown' ? '—' : namedGlyph(page, 'em')
    for (const { 0: dash, index } of matchesIn(prose.text, /—|-{2,}/g)) {
      if (dash.length > 3 || prose.kindAt(index) !== 'text' || !isRunningText(prose, index)) continue
      const end = index + dash.length
      const before = textBefore(prose, index)
      const after = textAfter(prose, end)
      const from = index - (before.length - before.trimEnd().length)
      const to = end + (after.length - after.trimStart().length)
      const isGloss = !/\S\s+\S/.test(before) && from < index && to > end
      const inTitle = from < index && /^ [A-Z][a-z]/.test(after)
      if (before.trim() === '' || after.trim() === '' || isGloss || inTitle) continue
      if (dash === '—' ? from === index && to === end : !isDash(prose, index, before, after)) continue
      const fault =
        dash === '—'
          ? `Remove the space or line end beside the em dash after "${lastWordBefore(prose, index)}"`
          : `Write ${glyph} for the dash after "${lastWordBefore(prose, index)}", with no spaces`
      report(prose.span(index, end), fault, { unsafe: closeUp(page, from, to, glyph) })
    }
  },
})

function isDash(prose: Prose, index: number, before: string, after: string): boolean {
  if (faceAt(prose, index) !== 'roman' || isQuoted(prose, index)) return false
  if (/[a-z]{2}$/.test(before)) return /^[a-z]{2}/.test(after)
  return before.endsWith(' ') && after.startsWith(' ') && !NAMES_THE_SIGN.test(before)
}

/** Only within one text line; beside a macro, words would have to move. */
function closeUp(page: Page, from: number, to: number, glyph: string): Edit[] | undefined {
  const { prose, text } = page
  const line = prose.lineAt(from - 1)
  if (line.type !== 'text' || prose.lineAt(to) !== line) return undefined
  const span = prose.span(from, to)
  const source = text.slice(span.start, span.end).trim()
  const rest = withoutEscapes(page, span, ({ kind, argument }) => kind === '-' || (kind === '(' && argument === 'em'))
  if (!/^[-—]*$/.test(rest.trim())) return undefined
  return [{ ...span, text: source.endsWith('-') ? glyph : source }]
}
