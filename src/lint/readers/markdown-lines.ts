/** Where the lines of a Markdown page stand for go-md2man, pandoc, ronn and lowdown, none of which is CommonMark. */
import type { SourceLine } from '../../roff/source.js'
import type { Page } from '../page/types.js'
import { placeholdersOf } from './placeholders.js'

export interface LineReading {
  /** To some converter the line is code, a table row, a term or a title, so its breaks and gaps show. */
  rigid: boolean
  /** The columns of indent that go-md2man takes away. It passes on any more, and roff breaks the line there. */
  listIndent: number
  /** The marks of the quotes that all converters see. To most, a quote needs an empty line before it. */
  quotes: string
  /** Some converter may take the line to be in a list item. */
  nearItem: boolean
}

const LIST_STEP = 4
export const DEFINITION = /^[ \t>]*[:~](?:[ \t]|$)/
export const FENCE = /^(?:[ \t>]|[-+*:] |\d+\. )*(`{3,}|~{3,})([^`]*)$/

const QUOTE_MARKS = /^(?: {0,3}> ?)*/
const ITEM = /^(?: {0,3}(?:[-+*]|\d+\.)|:)[ \t]/
const ANY_ITEM = /^[ \t>]*[-+*](?:[ \t]|$)/
const ONE_STEP = /^(?:\t| {0,4})/
const CODE_INDENT = /^(?: {0,3}\t| {4})/
/** A heading even with no space after its marks, a line that go-md2man hands to roff as a call, or a link's definition. */
const RIGID_LINE = /^(?:[ \t>]|[-+*:] |\d+\. )*(?:[#.']|\[[^\]]*\]:)/
/** A title block, a line block, a block of HTML, or the rule of a grid table or of one of pandoc's plain tables. */
const RIGID_BLOCK = /^(?:[ \t>]|[-+*:] |\d+\. )*(?:[%|]|<\/?(?:div|p|table|[dou]l)\b|\+[-=:]|-+[ \t]+-[- \t]*$)/
const RULE = /^[ \t>]*(?:-[- \t]*|=+[ \t]*)$/
const CODE_SPAN = /(`+)[^`]*\1/g
const LIQUID_CODE = /^\s*\{%\s*(end)?(?:highlight|raw)\b/

export function readLines(page: Page): LineReading[] {
  const { lines } = page
  const { fenced, disputedFrom } = findFences(lines)
  const readings = lines.map(({ state }, index) => ({
    rigid: state.example || fenced[index] === true,
    listIndent: 0,
    quotes: '',
    nearItem: false,
  }))
  const freeze = (from: number, to: number) => {
    for (const reading of readings.slice(from, to)) reading.rigid = true
  }
  freeze(disputedFrom, lines.length)
  const values = withoutPlaceholders(page)
  const lists = new Lists()
  let openRule: number | undefined
  let nearItem = false

  for (const [from, to] of blocksOf(lines, fenced)) {
    let rigid = false
    let hasItem = false
    let unsettled = from
    const quotes = QUOTE_MARKS.exec(values[from] as string)?.[0] ?? ''
    for (let index = from; index < to; index++) {
      const value = values[index] as string
      const reading = readings[index] as LineReading
      const opens = index === from
      if (lists.isCode(value, opens)) rigid = true
      reading.listIndent = LIST_STEP * lists.depth
      reading.quotes = value.startsWith(quotes) ? quotes : ''
      // In a list, go-md2man garbles what follows a heading or a definition with no empty line before it.
      if (hasItem && /^[ \t]*#|^:[ \t]/.test(value)) rigid = true
      hasItem ||= value[0] !== ':' && ITEM.test(value.trimStart())
      nearItem = ANY_ITEM.test(value) || (nearItem && (!opens || /^[ \t>]/.test(value)))
      reading.nearItem = nearItem
      if (lines[index]?.state.example) continue
      // To ronn, a line with a bar in it is a table.
      if (RIGID_LINE.test(value) || value.replace(CODE_SPAN, '').includes('|')) reading.rigid = true
      if (RIGID_BLOCK.test(value)) rigid = true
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

/** The lists that are surely open for go-md2man, which takes up to four columns of indent away for each. */
class Lists {
  private readonly open: { indent: number; isDefinition: boolean }[] = []
  private inQuote = false

  get depth(): number {
    return this.open.length
  }

  /** Is shown each line in turn, and says whether one that opens a block may open code. */
  isCode(line: string, opensBlock: boolean): boolean {
    const { open } = this
    let rest = line
    this.inQuote = /^[ \t]*>/.test(line) || (this.inQuote && !opensBlock)
    let mayOpenList = opensBlock || (line[0] === ':' && !this.inQuote)
    for (const [level, list] of open.entries()) {
      const step = ONE_STEP.exec(rest)?.[0] ?? ''
      const indent = step === '\t' ? LIST_STEP : step.length
      const isItem = ITEM.test(rest.slice(step.length))
      mayOpenList ||= isItem
      if (isItem ? indent <= list.indent : opensBlock && indent < LIST_STEP) {
        open.length = level
        break
      }
      rest = rest.slice(step.length)
    }
    if (mayOpenList && ITEM.test(rest)) open.push({ indent: rest.search(/\S/), isDefinition: rest[0] === ':' })
    if (!opensBlock) return false
    // pandoc's gfm knows no definitions, so their later paragraphs are code. Lists in quotes are not followed.
    if (open[0]?.isDefinition && CODE_INDENT.test(line)) return true
    return CODE_INDENT.test(rest) || /^[ \t]*>[ \t>]*(?: {3}|\t)/.test(line)
  }
}
