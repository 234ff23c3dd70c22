import type { Element, ElementContent } from 'hast'
import { oneLine } from '../../document/inline.js'
import type { Block, Inline, Paragraph, Preformatted, Section, TaggedList } from '../../document/types.js'
import type { Target } from './anchors.js'
import type { Context } from './context.js'
import { withImpliedLists } from './implied-lists.js'
import { renderInlines } from './inline.js'
import { isLabel, phraseId, termNames } from './names.js'
import { classes, element, onLines } from './nodes.js'
import { renderTable } from './table.js'

/** Where in the page a block stands. */
interface Place {
  /** Of the nearest heading; the page's title is 1. */
  level: number
  parent: Target | undefined
  /** The rank of a term here: headings come first, then terms from the outermost in. */
  termRank: number
}

const TERM_RANK = 100
/** Readers look for `EINVAL` or `--all` here, whichever section mentions it first. */
const DEFINING_SECTIONS = new Set(['ERRORS', 'OPTIONS'])
/** Terms up to this length leave room for the text beside them. */
const LONGEST_SHORT_TERM = 4

export function renderBody(blocks: Block[], context: Context): ElementContent[] {
  return renderBlocks(blocks, context, { level: 1, parent: undefined, termRank: TERM_RANK })
}

function renderBlocks(blocks: Block[], context: Context, place: Place, into: ElementContent[] = []): ElementContent[] {
  for (const block of withImpliedLists(blocks)) {
    const tight = into.length > 0 && 'tight' in block && block.tight && 'tight'
    switch (block.type) {
      case 'section':
        into.push(renderSection(block, context, place))
        break
      case 'paragraph': {
        const children = renderInlines(block.children, context)
        if (children.length > 0) into.push(element('p', classes(tight, block.align, hangClass(block)), children))
        break
      }
      case 'preformatted':
        into.push(renderExample(block, context))
        break
      case 'indent':
        if (block.amount <= 0) renderBlocks(block.children, context, place, into)
        else {
          const [first] = block.children
          const properties = classes('indent', first?.type === 'paragraph' && first.tight && 'tight')
          const inner = { level: place.level, parent: place.parent, termRank: place.termRank + 2 }
          into.push(element('div', properties, renderBlocks(block.children, context, inner)))
        }
        break
      case 'taggedList':
        into.push(renderTaggedList(block, context, place))
        break
      case 'bulletList': {
        const items = block.children.map((item, index) =>
          element('li', classes(index > 0 && item.tight && 'tight'), renderBlocks(item.children, context, place)),
        )
        into.push(element('ul', {}, onLines(items)))
        break
      }
      case 'table':
        into.push(
          renderTable(block, {
            content: (cell) => renderCellContent(cell, context, place),
            define: (cell, name) => context.anchors.addRow(cell, name, place.parent),
          }),
        )
        break
      case 'thematicBreak':
        into.push(element('hr'))
    }
  }
  return into
}

function hangClass({ hang = 0 }: Paragraph): string | undefined {
  if (hang === 0) return undefined
  return hang > 0 ? 'hang' : 'first-indented'
}

function renderCellContent(blocks: Block[], context: Context, place: Place): ElementContent[] {
  const [only] = blocks
  if (blocks.length === 1 && only?.type === 'paragraph') return renderInlines(only.children, context)
  return renderBlocks(blocks, context, place)
}

function renderSection(section: Section, context: Context, place: Place): Element {
  const title = oneLine(section.heading)
  if (!title) return element('section', {}, onLines(renderBlocks(section.children, context, place)))
  const level = Math.min(place.level + 1, 6)
  const heading = element(`h${level}`, {}, renderInlines(section.heading, context, 'heading'))
  const names = [phraseId(title) || 'section']
  const parent = context.anchors.add(heading, names, place.parent, level, section.children)
  const termRank = DEFINING_SECTIONS.has(title) ? TERM_RANK - 1 : place.termRank
  const body = renderBlocks(section.children, context, { level, parent, termRank })
  return element('section', {}, onLines([heading, ...body]))
}

function renderExample(block: Preformatted, context: Context): ElementContent {
  let children = renderInlines(block.children, context, 'preformatted')
  const [first] = children
  const language = block.lang?.match(/^[\w+#.-]+/)?.[0]
  // HTML drops a newline that directly follows <pre>.
  if (language || (first?.type === 'text' && first.value.startsWith('\n'))) {
    children = [element('code', classes(language && `language-${language}`), children)]
  }
  const pre = element('pre', {}, children)
  context.hooks.example?.(pre, block)
  return pre
}

function renderTaggedList(list: TaggedList, context: Context, place: Place): Element {
  const children: Element[] = []
  let short = true
  for (const [index, item] of list.children.entries()) {
    let parent: Target | undefined
    for (const [position, term] of item.terms.entries()) {
      const text = oneLine(term)
      const tight = position === 0 && index > 0 && item.tight && 'tight'
      const dt = element('dt', classes(tight), renderInlines(term, context))
      short &&= position === 0 && !item.stacked && (text.length <= LONGEST_SHORT_TERM || isLabel(text))
      children.push(dt)
      if (!text) continue
      const target = context.anchors.add(dt, namesOf(term, text, place), place.parent, place.termRank, item.children)
      parent ??= target
    }
    // Terms that follow one another closely share what is said of the last.
    if (item.children.length === 0 && list.children[index + 1]?.tight) {
      short = false
      continue
    }
    const inner = { level: place.level, parent: parent ?? place.parent, termRank: place.termRank + 2 }
    children.push(element('dd', {}, renderBlocks(item.children, context, inner)))
  }
  return element('dl', classes(short && 'short'), onLines(children))
}

function namesOf(term: Inline[], text: string, { parent }: Place): string[] {
  const names = isLabel(text) ? [] : termNames(term)
  return names.length > 0 ? names : [`${parent?.names[0] ?? 'item'}.${phraseId(text) || 'item'}`]
}
