/** Whether a reader could tell two documents apart: the check behind every safe fix. */
import { NO_BREAK_SPACE, plainText, termOf } from './inline.js'
import type { Table } from './table.js'
import type { Block, Document, Inline, Spaced, Text } from './types.js'

/**
 * The same characters in the same fonts, in the same lines, at the same indents. A gap between words or paragraphs
 * may be wider or narrower, but must stay a gap. How the blocks are nested makes no difference.
 */
export function sameToReader(a: Document, b: Document): boolean {
  const [left, right] = [appearance(a), appearance(b)]
  return left.length === right.length && left.every((line, index) => line === right[index])
}

/** Marks that no page's text can fake: each one in it is doubled. */
const MARK = '\0'

function appearance({ title, aliasOf, children }: Document): string[] {
  const lines = [JSON.stringify([title.name, title.section, title.date, title.source, title.manual, aliasOf])]
  addBlocks(lines, children, 0)
  return lines
}

function addGap(lines: string[], { tight }: Spaced): void {
  if (!tight && lines.at(-1) !== '') lines.push('')
}

function addBlocks(lines: string[], blocks: readonly Block[], indent: number): void {
  for (const block of blocks) addBlock(lines, block, indent)
}

function addBlock(lines: string[], block: Block, indent: number): void {
  if (block.type === 'section') {
    if (lines.at(-1) === '') lines.pop()
    lines.push(`heading ${block.depth} ${filled(block.heading)}`)
    addBlocks(lines, block.children, 0)
  } else if (block.type === 'indent') addBlocks(lines, block.children, indent + block.amount)
  else if (block.type === 'taggedList' || block.type === 'bulletList') {
    for (const item of block.children) {
      addGap(lines, item)
      const terms = (item.type === 'bulletItem' ? [termOf(item)] : item.terms).map(filled)
      for (const term of terms) lines.push(`tag ${indent} ${term}`)
      if (item.type === 'taggedItem' && item.stacked) lines.push('stacked')
      addBlocks(lines, item.children, indent + item.indent)
    }
  } else {
    addGap(lines, block)
    if (block.type === 'table') addTable(lines, block, indent)
    else if (block.type === 'thematicBreak') lines.push(`rule ${indent}`)
    else if (block.type === 'preformatted') {
      for (const line of marked(block.children).split('\n')) {
        if (line.trim()) lines.push(`kept ${indent} ${block.lang ?? ''} ${line.trimEnd()}`)
        else addGap(lines, {})
      }
    } else {
      // The width of every gap moves a line that is centered or set flush right.
      const text = block.align ? marked(block.children) : filled(block.children)
      for (const [index, line] of text.split('\n').entries()) {
        const hang = block.hang ?? 0
        const later = indent + Math.max(hang, 0)
        lines.push(`filled ${index === 0 ? later - hang : later} ${later} ${block.align ?? ''} ${line}`)
      }
    }
  }
}

function addTable(lines: string[], { children: rows, tight: _, ...table }: Table, indent: number): void {
  lines.push(`table ${indent} ${JSON.stringify(table)}`)
  for (const { children: cells, ...row } of rows) {
    lines.push(JSON.stringify(row))
    for (const { children, ...cell } of cells) {
      lines.push(JSON.stringify(cell))
      const [first] = children
      if (cell.align && !cell.wraps && first?.type === 'paragraph')
        lines.push(`${plainText(first.children).length} wide`)
      addBlocks(lines, children, 0)
    }
  }
  lines.push('end of table')
}

/** Spaces that indent a line count one by one; any other run of them is one gap. */
function filled(inlines: readonly Inline[]): string {
  const lines = marked(inlines).split('\n')
  const squeeze = (gap: string, at: number) => (at === 0 ? gap : gap.includes(NO_BREAK_SPACE) ? NO_BREAK_SPACE : ' ')
  return lines.map((line) => line.trimEnd().replace(/[ \u00a0]{2,}/g, squeeze)).join('\n')
}

const fontOf = ({ bold, italic, code, shift }: Text) =>
  `${bold ? 'b' : ''}${italic ? 'i' : ''}${code ? 'c' : ''}${shift ?? ''}`

/** The text, with a mark wherever the font changes. The font of a space cannot be seen. */
function marked(inlines: readonly Inline[]): string {
  let result = ''
  let font = ''
  const add = (node: Inline): void => {
    if (node.type === 'text') {
      const value = node.value.replaceAll(MARK, MARK + MARK)
      const start = fontOf(node) === font ? -1 : value.search(/\S/)
      if (start !== -1) font = fontOf(node)
      result += start === -1 ? value : `${value.slice(0, start)}${MARK}${font};${value.slice(start)}`
    } else if (node.type === 'break') result += '\n'
    else if (node.type === 'equation') result += `${MARK}=${JSON.stringify(node.math)}`
    else {
      if (node.type === 'link') result += `${MARK}<${JSON.stringify(node.url)}`
      node.children.forEach(add)
      if (node.type === 'link') result += `${MARK}>`
    }
  }
  inlines.forEach(add)
  return result
}
