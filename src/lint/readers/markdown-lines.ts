/** Where the lines of a Markdown page stand for go-md2man, pandoc, ronn and lowdown, none of which is CommonMark. */
import type { SourceLine } from '../../roff/source.js'
import type { Page } from '../page/types.js'
import { ITEM, Lists } from './markdown-lists.js'
import { placeholdersOf } from './placeholders.js'

export interface LineReading {
  /** To some converter the line is code, a table row, a term or a title, so its breaks and gaps show. */
  rigid: boolean
  /** go-md2man garbles the text here, by a count of bytes, so that any edit at all shows. */
  garbled: boolean
  /** The columns of indent that go-md2man takes away. It passes on any more, and roff breaks the line there. */
  listIndent: number
  /** The marks of the quotes that all converters see. To most, a quote needs an empty line before it. */
  quotes: string
  /** Some converter may take the line to be in a list item. */
  nearItem: boolean
}

export const DEFINITION = /^[ \t>]*[:~](?:[ \t]|$)/
export const FENCE = /^(?:[ \t>]|[-+*:] |\d+\. )*(`{3,}|~{3,})([^`]*)$/

const QUOTE_MARKS = /^(?: {0,3}> ?)*/
const ANY_ITEM = /^[ \t>]*[-+*](?:[ \t]|$)/
/** The indent, and the marks of the quotes and items, before a line's text. */
const MARKS = /^(?:[ \t>]|(?:[-+*:]|\(?(?:\d+|[A-Za-z])[.)])[ \t])*/
/** A heading even with no space after its marks, or a line that go-md2man hands to roff as a call. */
const RIGID_LINE = new RegExp(`${MARKS.source}[#.']`)
/** A title block, a line block, a link's definition, HTML, or the rule of a grid table or of one of pandoc's plain tables. */
const RIGID_BLOCK = new RegExp(
  MARKS.source + /(?:[%|]|\[[^\]]*\]:|<\/?(?:div|p|table|[dou]l)\b|\+[-=:]|-+[ \t]+-[- \t]*$)/.source,
)
const DEEP_QUOTE = /^(?: {0,3}\t| {4})[ \t]*>/
const RULE = /^[ \t>]*(?:-[- \t]*|=+[ \t]*)$/
const CODE_SPAN = /(`+)[^`]*\1/g
const LIQUID_CODE = /^\s*\{%\s*(end)?(?:highlight|raw)\b/

export function readLines(page: Page): LineReading[] {
  const { lines } = page
  const { fenced, disputedFrom } = findFences(lines)
  const readings = lines.map(({ state }, index) => ({
    rigid: state.example || fenced[index] === true,
    garbled: false,
    listIndent: 0,
    quotes: '',
    nearItem: false,
  }))
  const freeze = (from: number, to: number) => {
    for (const reading of readings.slice(from, to)) reading.rigid = true
  }
  // After a term of several lines, go-md2man shows the end of the list of definitions a second time.
  const garble = (from: number, definition: number) => {
    let to = definition
    while (to < lines.length && !(lines[to]?.role === 'heading' && lines[to - 1]?.type === 'blank')) to++
    for (const reading of readings.slice(from, to)) reading.garbled = true
  }
  freeze(disputedFrom, lines.length)
  const values = withoutPlaceholders(page)
  const lists = new Lists()
  let openRule: number | undefined
  let nearItem = false
  // To go-md2man, a line with a carriage return is not empty, so no list or quote is sure to open after it.
  const seesContainers = !page.text.includes('\r')

  for (const [from, to] of blocksOf(lines, fenced)) {
    let rigid = false
    let hasItem = false
    let unsettled = from
    const quotes = QUOTE_MARKS.exec(values[from] as string)?.[0] ?? ''
    for (let index = from; index < to; index++) {
      const value = values[index] as string
      const reading = readings[index] as LineReading
      const opens = index === from
      const wasInList = lists.isOpen
      if (lists.isCode(value, opens)) rigid = true
      reading.listIndent = seesContainers ? lists.indent : 0
      reading.quotes = seesContainers && value.startsWith(quotes) ? quotes : ''
      // In a list, go-md2man garbles what follows a heading or a definition with no empty line before it.
      if (hasItem && /^[ \t]*#|^:[ \t]/.test(value)) rigid = true
      hasItem ||= value[0] !== ':' && ITEM.test(value.trimStart())
      nearItem = ANY_ITEM.test(value) || (nearItem && (!opens || /^[ \t>]/.test(value)))
      reading.nearItem = nearItem
      if (lines[index]?.state.example) continue
      // To ronn, a line with a bar in it is a table.
      if (RIGID_LINE.test(value) || value.replace(CODE_SPAN, '').includes('|')) reading.rigid = true
      // Only a rule that underlines a heading is sure to end what stands above it, and to start nothing.
      if (RIGID_BLOCK.test(value) || (RULE.test(value) && (opens || /^[ \t]/.test(value)))) rigid = true
      // Within a quote, pandoc takes a mark so far in for text.
      if (!opens && DEEP_QUOTE.test(value)) reading.rigid = true
      // To lowdown, a colon in the first line makes metadata of the first block.
      if (index === 0 && value.includes(':')) rigid = true
      if (value[0] === ':' && !wasInList && !reading.garbled) {
        const term = opens ? blockStart(lines, from) : from
        if (lines[term + 1]?.type !== 'blank' && term + 1 < index) garble(term, index)
      }
      // To pandoc, a last tab is a hard break or not, by the column that it stands in.
      if (index < to - 1 && value.endsWith('\t')) reading.rigid = true
      // What stands above a definition is its term, even across an empty line; what stands above a rule is a heading.
      if (DEFINITION.test(value) && opens) freeze(blockStart(lines, from), from)
      if (DEFINITION.test(value) || RULE.test(value)) {
        freeze(unsettled, index)
        unsettled = index
      }
    }
    if (rigid) freeze(from, to)
    // pandoc's multiline tables and metadata run from a rule that opens a block to one that ends a block.
    if (to - from > 1 && RULE.test(values[from] as string)) openRule ??= from
    if (openRule !== undefined && openRule < to - 1 && RULE.test(values[to - 1] as string)) {
      freeze(openRule, to)
      openRule = undefined
    }
  }
  return readings
}

function withoutPlaceholders(page: Page): string[] {
  let text = ''
  for (const { start, end } of page.view(placeholdersOf)) {
    text += page.text.slice(text.length, start) + 'x'.repeat(end - start)
  }
  text += page.text.slice(text.length)
  return page.lines.map(({ start, end }) => text.slice(start, end))
}

/** Runs of lines, as index ranges. An empty line, the end of fenced code, or a heading after either parts two. */
function blocksOf(lines: readonly SourceLine[], fenced: readonly boolean[]): [number, number][] {
  const blocks: [number, number][] = []
  let open: [number, number] | undefined
  for (const [index, { type, role, value }] of lines.entries()) {
    const inFence = fenced[index] && fenced[index - 1]
    if (type === 'blank' || inFence) open = undefined
    else if (open) open[1] = index + 1
    else {
      open = [index, index + 1]
      blocks.push(open)
    }
    if (role === 'heading' && value[0] === '#' && open?.[0] === index) open = undefined
  }
  return blocks
}

/** The first line of the run of lines that comes before `index`. */
function blockStart(lines: readonly SourceLine[], index: number): number {
  let start = index
  while (lines[start - 1]?.type === 'blank') start--
  while (start > 0 && lines[start - 1]?.type !== 'blank') start--
  return start
}

/** If one converter misses a fence, it takes the next for its partner, and the rest of the page is inside out. */
function findFences(lines: readonly SourceLine[]): { fenced: boolean[]; disputedFrom: number } {
  const fenced = lines.map(() => false)
  let disputedFrom = lines.length
  let open: string | undefined
  let inLiquid = false
  for (const [index, { value, state }] of lines.entries()) {
    const [, marks, info = ''] = FENCE.exec(value) ?? []
    const liquid = LIQUID_CODE.exec(value)
    if (liquid) inLiquid = !liquid[1]
    if (!state.example && (open || marks)) disputedFrom = Math.min(disputedFrom, index)
    if (!state.example) open = undefined
    fenced[index] = inLiquid || open !== undefined || marks !== undefined
    if (!marks || !state.example) continue
    if (open === undefined) {
      open = marks
      if (/\S\s+\S/.test(info)) disputedFrom = Math.min(disputedFrom, index)
    } else if (marks.startsWith(open) && info.trim() === '') {
      if (marks !== open || info !== '') disputedFrom = Math.min(disputedFrom, index)
      open = undefined
    }
  }
  return { fenced, disputedFrom }
}
