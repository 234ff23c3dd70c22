/** The dialect: CommonMark with front matter, tables, footnotes and definition lists. */
import type { Root } from 'mdast'
import remarkDefinitionList from 'remark-definition-list'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import { type Processor, unified } from 'unified'
import { LimitPassed, sizeLimit } from './limits.js'
import { meter } from './meter.js'
import type { Construct, Extension } from './micromark.js'
import { descendants } from './nodes.js'

const LESS_THAN = 60
const EXCLAMATION_MARK = 33
const COLON = 58
const LOOK_BACK = 40

/** Only `<!` opens an HTML block. Otherwise a line such as `<file>` would swallow the Markdown below it. */
const commentBlock: Construct = {
  concrete: true,
  tokenize(effects, ok, nok) {
    const html = [this.parser.constructs.flow[LESS_THAN] ?? []].flat().find(({ name }) => name === 'htmlFlow')
    return html ? effects.check(commentOpening, effects.attempt({ ...html, name: undefined }, ok, nok), nok) : nok
  },
}

const commentOpening: Construct = {
  partial: true,
  tokenize: (effects, ok, nok) => (first) => {
    effects.enter('data')
    effects.consume(first)
    effects.exit('data')
    return (second) => (second === EXCLAMATION_MARK ? ok(second) : nok(second))
  },
}

/**
 * The plugin for definition lists finds no term behind a list item's indent, and takes an outer definition's indent
 * for its own. It treats a quote's indent rightly, so before a colon the others are passed off as that.
 */
const nestedDefinition: Construct = {
  tokenize(_effects, _ok, nok) {
    for (const [, token] of this.events.slice(-LOOK_BACK)) {
      if (token.type === 'listItemIndent' || token.type === 'linePrefix') token.type = 'blockQuotePrefixWhitespace'
    }
    return nok
  },
}

/** A manual has no struck-out text or check boxes, and bare URLs are found later, as in roff pages. */
const manual: Extension = {
  document: { [COLON]: nestedDefinition },
  flow: { [LESS_THAN]: commentBlock },
  disable: { null: ['htmlFlow', 'strikethrough', 'tasklistCheck', 'wwwAutolink', 'protocolAutolink', 'emailAutolink'] },
}

function remarkManual(this: Processor, text: string): void {
  const data = this.data()
  data.micromarkExtensions?.push(manual, meter(text))
  // The one transform looks for bare URLs again, and leaves nodes without positions.
  data.fromMarkdownExtensions = data.fromMarkdownExtensions?.flat().map((part) => ({ ...part, transforms: [] }))
}

const dialect = unified().use(remarkParse).use(remarkFrontmatter).use(remarkGfm).use(remarkDefinitionList)

/** The tree of the text, or of its lines before the one that passes a limit. Offsets count from the text's start. */
export function readTree(text: string): { root: Root; limit: LimitPassed | undefined } {
  let limit = sizeLimit(text)
  for (;;) {
    const kept = limit ? text.slice(0, limit.offset && text.lastIndexOf('\n', limit.offset - 1) + 1) : text
    // micromark leaves a byte-order mark out of its offsets.
    const skipped = kept.startsWith('\ufeff') ? 1 : 0
    try {
      const root = dialect().use(remarkManual, kept.slice(skipped)).parse(kept)
      mendListEnds(root)
      if (skipped) shiftOffsets(root)
      return { root, limit }
    } catch (error) {
      if (error instanceof LimitPassed) limit = new LimitPassed(error.message, error.offset + skipped)
      else limit = new LimitPassed('The Markdown cannot be read from here on', kept.length >> 1)
      if (limit.offset >= kept.length) limit = new LimitPassed(limit.message, Math.max(0, kept.length - 1))
    }
  }
}

/** The plugin ends a definition list after its second item, however many it has. */
function mendListEnds(root: Root): void {
  for (const node of descendants(root)) {
    const end = node.type === 'defList' && node.children.at(-1)?.position?.end
    if (end && node.position) node.position.end = end
  }
}

function shiftOffsets(root: Root): void {
  for (const { position } of descendants(root)) {
    if (!position) continue
    position.start = { ...position.start, offset: (position.start.offset ?? 0) + 1 }
    position.end = { ...position.end, offset: (position.end.offset ?? 0) + 1 }
  }
}
