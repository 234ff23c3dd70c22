/** A page's text as the search knows it: words, and the headings and terms among them. */
import type { Element, ElementContent } from 'hast'
import { element, textNode } from '../../render/html/nodes.js'
import { serialize } from '../../render/html/serialize.js'

/** A heading or a term, with its place in the content. */
export interface Mark {
  tagName: string
  id: string
  start: number
  end: number
}

export interface IndexedText {
  title: string
  /** Words, each followed by one space. */
  content: string
  marks: Mark[]
}

const WITHIN_WORDS = new Set(['a', 'b', 'i', 'code', 'span', 'sub', 'sup'])
/** Passages are shown on one line, where only a full stop tells that one of these has ended. */
const SENTENCES = new Set(['h2', 'h3', 'h4', 'h5', 'h6', 'p', 'li', 'td', 'th'])
const UNFINISHED = /[\p{L}\p{M}\p{N}_'")$*]$/u

/** Pagefind's own markers start with three underscores and its name. */
const MARKER = /_{3,}((?:END_)?PAGEFIND)?/g
const NEEDS_TIDYING = /[^!-~ ]| {2}|___/

/** Leaves nothing that Pagefind would not count as a word, which would shift the words after it. */
function wordsOf(text: string): string {
  if (!NEEDS_TIDYING.test(text)) return text.trim()
  return text
    .replaceAll('\u200b', '')
    .replace(MARKER, (underscores, name) => (name ? `__${name}` : underscores))
    .replace(/\s{2,}|[^\S ]/g, ' ')
    .trim()
}

/** Of a term's several names, the last is usually the most telling: `-a, --all`. */
function lastId({ properties, children }: Element): string {
  const named = children.findLast((child) => child.type === 'element' && child.properties.id !== undefined)
  return String((named?.type === 'element' ? named.properties : properties).id)
}

class Collector {
  readonly blocks: string[] = []
  readonly marks: Mark[] = []
  private length = 0
  private pending = ''

  all(nodes: ElementContent[]): void {
    for (const node of nodes) {
      if (node.type !== 'element') this.pending += node.value
      else if (WITHIN_WORDS.has(node.tagName)) this.all(node.children)
      else this.block(node)
    }
  }

  block(node: Element): void {
    this.flush(false)
    const start = this.length
    this.all(node.children)
    this.flush(SENTENCES.has(node.tagName))
    if (node.properties.id !== undefined && this.length > start) {
      this.marks.push({ tagName: node.tagName, id: lastId(node), start, end: this.length })
    }
  }

  private flush(endsSentence: boolean): void {
    const words = this.pending.length > 0 && this.pending !== '\n' ? wordsOf(this.pending) : ''
    this.pending = ''
    if (!words) return
    const block = endsSentence && UNFINISHED.test(words.slice(-2)) ? `${words}. ` : `${words} `
    this.blocks.push(block)
    this.length += block.length
  }
}

export function indexedText(title: string, body: Element): IndexedText {
  const collector = new Collector()
  collector.block(body)
  return { title: wordsOf(title), content: collector.blocks.join(''), marks: collector.marks }
}

/** For Pagefind to read. */
export function asHtml({ title, content, marks }: IndexedText, lang: string): string {
  const nodes: ElementContent[] = []
  let done = 0
  for (const { tagName, id, start, end } of marks) {
    nodes.push(textNode(content.slice(done, start)), element(tagName, { id }, [textNode(content.slice(start, end))]))
    done = end
  }
  nodes.push(textNode(content.slice(done)))
  const body = [element('h1', {}, [textNode(title)]), element('span', { dataPagefindBody: '' }, nodes)]
  return serialize(element('html', { lang }, [element('body', {}, body)]))
}
