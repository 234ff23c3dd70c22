/**
 * lexgrog and makewhatis take the whatis entry from the source of NAME, and read less of roff than groff does:
 * `\f[B]` is no font to lexgrog, `\[em]` is no separator to makewhatis, and a mistyped comment ends the entry.
 */
import type { SourceLine } from '../../roff/source.js'
import type { Edit, Page } from '../page/types.js'
import { endsLastLine, type Objections, trimsLineEnd } from './objections.js'

const REASON = 'lexgrog or makewhatis could then read another whatis entry'
const PARAGRAPH = /^\.(?:[LP]?P|Pp)[ \t]*$/

const showsNothing = ({ type, value }: SourceLine) => type === 'blank' || type === 'comment' || PARAGRAPH.test(value)

export function whatisObjections(page: Page): Objections | undefined {
  const sections = page.headings.filter(({ depth }) => depth === 1)
  const name = sections.find(({ title }) => title.toUpperCase() === 'NAME') ?? translatedName(page, sections)
  if (!name) return undefined
  const { body } = name
  const lines = page.lines.slice(page.indexAt(body.start), page.indexAt(body.end) + 1)
  const shown = lines.filter((line) => line.start >= body.start && line.start < body.end && !showsNothing(line))
  const [first, last] = [shown[0], shown.at(-1)]
  if (!first || !last) return undefined

  // Before and after the entry, gaps may come and go.
  const isOutside = ({ start, end }: Edit) => (start < first.start && end <= first.start) || start > last.end
  return (edit, safety) => {
    // lexgrog knows the heading only with the short forms of escapes.
    if (safety === 'safe' && page.lineAt(edit.start) === name.line && name.line.value.includes('\\')) return REASON
    if (isOutside(edit)) return undefined
    if (safety === 'unsafe') return edit.text.includes('\\f[') ? REASON : undefined
    // lexgrog puts no space of its own before a line that starts with a change of font.
    const mayTrim = trimsLineEnd(page, edit) && !page.lines[page.indexAt(edit.start) + 1]?.value.startsWith('\\f')
    return mayTrim || endsLastLine(page, edit) ? undefined : REASON
  }
}

/** A translated page has the same section first, under a name of its own. */
function translatedName(page: Page, [first]: Page['headings']) {
  return first && /\s(?:\\?-|\\[([]e[mn]\]?)\s/.test(page.text.slice(first.start, first.body.end)) ? first : undefined
}
