/** The programs other than groff that read a page on its way to the reader. A fix is offered only if none objects. */
import type { Edit, Page } from '../page/types.js'
import { converterObjections } from './markdown-edits.js'
import type { Objections, Safety } from './objections.js'
import { templateObjections } from './templates.js'
import { whatisObjections } from './whatis.js'

const READERS = [templateObjections, whatisObjections, converterObjections]

const readersOf = (page: Page): Objections[] => READERS.flatMap((reader) => reader(page) ?? [])

/** Why these edits could harm the page as its project builds it; undefined if they cannot. */
export function objectionTo(page: Page, edits: readonly Edit[], safety: Safety): string | undefined {
  for (const objections of page.view(readersOf)) {
    for (const edit of edits) {
      const reason = objections(edit, safety)
      if (reason) return reason
    }
  }
  return undefined
}
