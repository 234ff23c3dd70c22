/** DocBook, Asciidoctor and scdoc write a tagged paragraph as a short paragraph with an indent right below it. */
import { plainText } from '../../document/inline.js'
import type { Block, Indent, Inline, Paragraph, TaggedItem, TaggedList } from '../../document/types.js'

const LONGEST_TERM = 200

/** The blocks, with each run of such pairs made the list that a reader takes it for. */
export function withImpliedLists(blocks: Block[]): Block[] {
  if (!blocks.some((block) => block.type === 'indent')) return blocks
  const result: Block[] = []
  let list: TaggedList | undefined
  for (const block of blocks) {
    const before = result.at(-1)
    const item = block.type === 'indent' && before?.type === 'paragraph' && impliedItem(before, block)
    if (!item) {
      result.push(block)
      continue
    }
    result.pop()
    if (!list || result.at(-1) !== list) {
      list = { type: 'taggedList', children: [] }
      result.push(list)
    }
    list.children.push(item)
  }
  return result
}

function impliedItem(paragraph: Paragraph, { amount, children }: Indent): TaggedItem | undefined {
  const [first] = children
  if (amount <= 0 || first?.type !== 'paragraph' || !first.tight || paragraph.align) return undefined
  const terms: Inline[][] = [[]]
  for (const node of paragraph.children) {
    if (node.type === 'break') terms.push([])
    else terms.at(-1)?.push(node)
  }
  if (!terms.every((term) => readsAsTerm(plainText(term).trim()))) return undefined
  return { type: 'taggedItem', terms, indent: amount, stacked: true, tight: paragraph.tight, children }
}

function readsAsTerm(text: string): boolean {
  if (!text || (text.length > LONGEST_TERM && !isListOfNames(text))) return false
  const leadsIn = /[^.][.:,]$/.test(text) && text.split(' ').length > 3
  return text.startsWith('-') || !leadsIn
}

/** Many settings may share one entry. */
const isListOfNames = (text: string) => text.split(/,\s+/).every((name) => !/\s/.test(name))
