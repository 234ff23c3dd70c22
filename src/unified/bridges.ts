/** From the document to the trees of rehype and remark, and back from remark's. */
import type { Root as HastRoot } from 'hast'
import type { Root as MdastRoot } from 'mdast'
import type { Processor } from 'unified'
import type { VFile } from 'vfile'
import type { Document } from '../document/types.js'
import { readDocument } from '../markdown/document.js'
import { toHast } from '../render/html/index.js'
import { markdownOptions } from '../render/markdown/index.js'
import { toMdast } from '../render/markdown/mdast.js'

export function manRehype(options?: { fragment?: boolean }): (tree: Document) => HastRoot {
  return (tree) => toHast(tree, options)
}

export function manRemark(this: Processor): (tree: Document) => MdastRoot {
  // remark-stringify knows neither tables nor front matter by itself.
  const data: { toMarkdownExtensions?: unknown[] } = this.data() as object
  data.toMarkdownExtensions = [...(data.toMarkdownExtensions ?? []), markdownOptions]
  return toMdast
}

export function remarkMan(): (tree: MdastRoot, file: VFile) => Document {
  return (tree, file) => readDocument(tree, String(file), file.path).document
}
