import { indexAt } from '../document/sorted.js'
import type { Parser, Problem } from '../roff/parsed.js'
import { readDocument } from './document.js'
import { cutAtLimit } from './limits.js'
import { spanOf } from './nodes.js'
import { markLines, sourceTreeOf } from './source.js'
import { readTree } from './syntax/index.js'

export const parseMarkdown: Parser = (text, options = {}) => {
  const { root, limit: passed } = readTree(text)
  const limit = cutAtLimit(root) ?? passed
  const reading = readDocument(root, text, options.name)
  const tree = sourceTreeOf(text, passed?.offset ?? text.length)
  const lines = tree.children
  markLines(lines, root, reading)

  const problems: Problem[] = []
  const addProblem = (kind: Problem['kind'], offset: number, message: string) => {
    const { start = 0, end = 0 } = lines[indexAt(lines, offset)] ?? {}
    problems.push({ kind, message, start, end })
  }
  const { fault } = reading.opening
  if (fault) addProblem('unsupported', spanOf(fault.node).start, `The front matter cannot be read: ${fault.cause}`)
  if (limit) addProblem('limit', limit.offset, limit.message)

  const tables = Array.from(reading.tables).flatMap(([node, table]) => {
    const line = lines[indexAt(lines, spanOf(node).start)]
    return line ? [{ line, table }] : []
  })
  return { language: 'markdown', text, tree, document: reading.document, problems, tables, mdast: root }
}
