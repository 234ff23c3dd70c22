import type { Element, ElementContent } from 'hast'
import type { MathNode } from '../../document/equation.js'
import { NO_BREAK_SPACE, plainText } from '../../document/inline.js'
import { linkInlines } from '../../document/references.js'
import type { Inline, Link, Text } from '../../document/types.js'
import { hasSafeScheme, isSafeUrl } from '../links.js'
import type { Context } from './context.js'
import { classes, element, safeText, textNode } from './nodes.js'

/** A heading is bold already; preformatted text keeps its spaces and is constant-width already. */
export type Setting = 'filled' | 'heading' | 'preformatted'

/** Longer phrases must be able to wrap on a phone. */
const LONGEST_UNBROKEN = 28

export function renderInlines(inlines: Inline[], context: Context, setting: Setting = 'filled'): ElementContent[] {
  const writer = new InlineWriter(context, setting)
  // With nowhere to lead references, only a URL can become a link.
  const linkable = context.hooks.referenceUrl || inlines.some(hasUrl)
  return writer.all(linkable ? linkInlines(inlines, setting === 'preformatted') : inlines, [])
}

const hasUrl = (node: Inline) => node.type === 'text' && node.value.includes('://')

class InlineWriter {
  private afterSpace = true
  private inLink = false

  constructor(
    private readonly context: Context,
    private readonly setting: Setting,
  ) {}

  all(inlines: Inline[], into: ElementContent[]): ElementContent[] {
    for (const node of inlines) {
      if (node.type === 'text') this.run(node, into)
      else if (node.type === 'link') this.link(node, into)
      else if (node.type === 'reference') {
        const href = this.inLink ? undefined : this.context.hooks.referenceUrl?.(node.name, node.section)
        if (href) into.push(this.anchor(href, node.children))
        else this.all(node.children, into)
      } else if (node.type === 'break') {
        into.push(element('br'), textNode('\n'))
        this.afterSpace = true
      } else {
        const math = mathElement(node.math.name === 'math' ? node.math : { name: 'math', children: [node.math] })
        if (node.display) math.properties.display = 'block'
        into.push(math)
        this.afterSpace = false
      }
    }
    return into
  }

  private anchor(href: string, children: Inline[]): Element {
    this.inLink = true
    const anchor = element('a', { href }, this.all(children, []))
    this.inLink = false
    return anchor
  }

  private link({ url, children }: Link, into: ElementContent[]): void {
    const label = plainText(children)
    const shown: Inline[] = label.trim() ? children : [{ type: 'text', value: url }]
    const href = this.inLink ? undefined : this.target(url.trim())
    if (href) {
      const anchor = this.anchor(href, shown)
      if (href.startsWith('#')) this.context.anchors.pointAt(anchor, href.slice(1))
      into.push(anchor)
      return
    }
    this.all(shown, into)
    if (label.trim() && url && !label.includes(url)) this.run({ type: 'text', value: ` ⟨${url}⟩` }, into)
  }

  private target(url: string): string | undefined {
    if (!isSafeUrl(url)) return undefined
    if (hasSafeScheme(url)) return escapeUrl(url)
    if (url.startsWith('#')) return url
    const { relativeUrl } = this.context.hooks
    return relativeUrl ? relativeUrl(url) : escapeUrl(url)
  }

  private run(run: Text, into: ElementContent[]): void {
    let { value } = run
    const filled = this.setting !== 'preformatted'
    if (filled) {
      if (value.includes('  ')) value = value.replace(/ {2,}/g, ' ')
      if (this.afterSpace && value.startsWith(' ')) value = value.slice(1)
      if (value) this.afterSpace = value.endsWith(' ')
    }
    if (!value) return
    const spaced = value.includes(NO_BREAK_SPACE)
    if (!spaced && !run.bold && !run.italic && !run.code && !run.shift) {
      append(into, textNode(value))
      return
    }
    let nodes: ElementContent[]
    if (!spaced) nodes = [textNode(value)]
    else nodes = filled ? unbrokenPhrases(value) : [textNode(value.replaceAll(NO_BREAK_SPACE, ' '))]
    if (run.code && filled) nodes = [element('code', {}, nodes)]
    if (run.italic) nodes = [element('i', {}, nodes)]
    if (run.bold && this.setting !== 'heading')
      nodes = [element('b', classes(filled && isHyphenated(value) && 'unbroken'), nodes)]
    if (run.shift) nodes = [element(run.shift === 'super' ? 'sup' : 'sub', {}, nodes)]
    for (const node of nodes) append(into, node)
  }
}

function append(into: ElementContent[], node: ElementContent): void {
  const last = node.type === 'text' && into.length > 0 ? into[into.length - 1] : undefined
  if (node.type === 'text' && last?.type === 'text') last.value += node.value
  else into.push(node)
}

/** An option or a name that a browser would break after a hyphen. */
function isHyphenated(value: string): boolean {
  return value.length <= LONGEST_UNBROKEN && value.includes('-') && !/[^!-~]/.test(value)
}

/** U+00A0 would be copied into a shell as it is, so a class holds the words together instead. */
function unbrokenPhrases(value: string): ElementContent[] {
  return value.split(/( )/).flatMap((word): ElementContent[] => {
    if (!word.includes(NO_BREAK_SPACE)) return word ? [textNode(word)] : []
    const phrase = textNode(word.replaceAll(NO_BREAK_SPACE, ' '))
    return [element('span', classes(word.length > LONGEST_UNBROKEN ? 'spaced' : 'unbroken'), [phrase])]
  })
}

function escapeUrl(url: string): string {
  return safeText(url).replace(/[\s"<>\\^`{|}]|%(?![\dA-Fa-f]{2})/g, encodeURIComponent)
}

function mathElement({ name, attributes, children }: MathNode): Element {
  const content = children.map((child) => (typeof child === 'string' ? textNode(child) : mathElement(child)))
  return element(name, { ...attributes }, content)
}
