/** The two ends of a pipeline: text to the document, and the document to man source. */
import type { Plugin, Processor } from 'unified'
import type { VFile } from 'vfile'
import type { Document } from '../document/types.js'
import { type PageOptions, parsePage, withProblems } from '../library/parse.js'
import { render } from '../library/render.js'
import { SOURCE } from './lint.js'

/** For each tree that was read from man source: that source, and what the tree was then. */
const origins = new WeakMap<object, { text: string; tree: string }>()

export const manParse = function (this: Processor, options?: PageOptions) {
  this.parser = (text: string, file: VFile) => {
    const parsed = parsePage(text, { name: file.path, ...options })
    // The other problems are findings, which manLint reports.
    for (const { kind, message, line, column } of withProblems(parsed).problems) {
      if (kind !== 'limit') continue
      file.message(message, { place: { line, column }, ruleId: 'incomplete', source: SOURCE }).fatal = true
    }
    if (parsed.language === 'man') origins.set(parsed.document, { text, tree: JSON.stringify(parsed.document) })
    return parsed.document
  }
} as Plugin<[PageOptions?], string, Document>

export const manStringify = function (this: Processor) {
  this.compiler = (tree) => {
    const origin = origins.get(tree)
    // A reprint would lose the comments, and with them the licence.
    return origin?.tree === JSON.stringify(tree) ? origin.text : render(tree as Document, { to: 'man' })
  }
} as Plugin<[], Document, string>
