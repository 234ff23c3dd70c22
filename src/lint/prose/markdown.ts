/** How Markdown pages are read and rewritten. Only the types of mdast are imported, so lint loads no Markdown parser. */
import type { Dialect } from './dialect.js'

export const markdownDialect: Dialect = {
  readProse({ tree }, builder) {
    for (const line of tree.children) {
      if (line.type === 'text') builder.copy(line.start, line.end)
      builder.part()
    }
  },
  headings: () => [],
  write: () => undefined,
  breakLine: () => undefined,
}
