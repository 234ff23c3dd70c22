import { type Argument, defineRule, type Edit, type Page, type Report, type SourceLine } from '../../src/lint/rule.js'
import { escapeAt } from '../shared/escapes.js'
import { standardCalls } from '../shared/font-macros.js'
import { namedGlyph } from '../shared/shown-text.js'

const MAKESHIFT_CHARACTERS = new Set('-*+o•')
const MAKESHIFT_GLYPHS = new Set(['em', 'en', '**'])
const BARE_NUMBER = /^(\d{1,2}|[a-z])[.)]$/

export default defineRule({
  id: 'list-marker',
  severity: 'warning',
  appliesTo: (style) => style.listMarkers,
  summary: 'List items are marked \\[bu] with a width of 3, (1), or (a).',
  reason:
    'The marker tells the kind of list: bullets, steps in order, or alternatives. Positions and notes in square ' +
    'brackets are a kind of their own, and a sign that stands among other terms is a term.',
  source: 'man-pages(7), "Lists"',
  examples: [
    {
      bad: '.IP * 2\nGreen.\n.IP *\nBlack.',
      reports: {
        '*': 'Write \\[bu] for a bullet, not *',
        '«*»\nBlack.': 'Write \\[bu] for a bullet, not *',
      },
      fixed: '.IP \\[bu] 3\nGreen.\n.IP \\[bu]\nBlack.',
    },
    { bad: '.IP \\[bu] 2\nGreen.', reports: { '2': 'Give a bullet the width 3' }, fixed: '.IP \\[bu] 3\nGreen.' },
    {
      bad: '.IP 1. 4\nWarm the pot.\n.IP 2.\nPour.',
      reports: { '1.': 'Write (1), not 1.', '2.': 'Write (2), not 2.' },
    },
    { good: '.IP (1) 5\nWarm the pot.\n.IP (1.1)\nEmpty it.' },
    { good: '.IP [1] 5\nThe name of the blend.' },
    { good: '.IP + 3\nAdds sugar.\n.IP =\nKeeps it as it is.' },
  ],
  check(page, report) {
    if (!standardCalls(page, 'IP').some((line) => mayBeWrong(page, line))) return
    const outer: SourceLine[][] = []
    let items: SourceLine[] = []
    for (const line of page.calls('IP', 'TP', 'P', 'PP', 'LP', 'SH', 'SS', 'RS', 'RE')) {
      if (line.name === 'IP') {
        if (line.args[0]?.text) items.push(line)
      } else if (line.name === 'RS') {
        outer.push(items)
        items = []
      } else {
        checkList(page, items, report)
        items = (line.name === 'RE' && outer.pop()) || []
      }
    }
    for (const list of [items, ...outer]) checkList(page, list, report)
  },
})

function markerKind(page: Page, { text, start, quoted }: Argument): 'bullet' | 'makeshift' | undefined {
  const sequence = escapeAt(page, quoted ? start + 1 : start)
  if (sequence?.source !== text) return MAKESHIFT_CHARACTERS.has(text) ? 'makeshift' : undefined
  const glyph = sequence.kind === '(' ? sequence.argument : ''
  if (glyph === 'bu') return 'bullet'
  return sequence.kind === '-' || MAKESHIFT_GLYPHS.has(glyph) ? 'makeshift' : undefined
}

function mayBeWrong(page: Page, { args: [marker, width] }: SourceLine): boolean {
  if (!marker) return false
  return markerKind(page, marker) === 'makeshift' || BARE_NUMBER.test(marker.text) || (width?.text ?? '3') !== '3'
}

function checkList(page: Page, items: SourceLine[], report: Report): void {
  const markers = new Set(
    items.flatMap(({ args: [marker] }) => (marker && markerKind(page, marker) !== 'bullet' ? marker.text : [])),
  )
  const bullet = namedGlyph(page, 'bu')
  for (const { args } of items) {
    const [marker, width] = args
    if (!marker) continue
    const number = BARE_NUMBER.exec(marker.text)?.[1]
    const resize: Edit[] = width && !/^3n?$/.test(width.text) ? [{ start: width.start, end: width.end, text: '3' }] : []
    if (number) report(marker, `Write (${number}), not ${marker.text}`)
    else if (markers.size === 1 && markerKind(page, marker) === 'makeshift') {
      const text = !width && args === items[0]?.args ? `${bullet} 3` : bullet
      const edits = [{ start: marker.start, end: marker.end, text }, ...resize]
      report(marker, `Write ${bullet} for a bullet, not ${marker.text}`, { unsafe: edits })
    } else if (width && resize.length > 0 && markerKind(page, marker) === 'bullet') {
      report(width, 'Give a bullet the width 3', { unsafe: resize })
    }
  }
}
