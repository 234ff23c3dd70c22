/** A page's lines, headings and references, read with no configuration, so that a bad one takes none of them away. */
import { setupOf } from '../config/setup.js'
import { languageBySuffix } from '../convert/languages.js'
import { isMarkdownName, pageName } from '../document/page-name.js'
import { includeReader } from '../input/include.js'
import { parseInput } from '../lint/lint.js'
import type { Page } from '../lint/page/types.js'
import { PageView } from '../lint/page/view.js'
import { parserFor } from '../parse.js'
import type { Draft } from './draft.js'

export type Source = Pick<Draft, 'path' | 'text'>

export const DEFAULT_SETUP = setupOf({}, [], [], {})

/** Whether it is roff or Markdown, and not a language that only a converter knows. */
export function hasOwnReader({ path, text }: Source): boolean {
  if (path === undefined || isMarkdownName(path) || /^[.'][ \t]*(?:TH|Dd)\b/m.test(text)) return true
  return !languageBySuffix(path) && (pageName(path) !== undefined || /^\.[A-Z]/m.test(text) || /^\.?\s*$/.test(text))
}

const views = new WeakMap<Source, Page>()

export async function viewOf(source: Source): Promise<Page | undefined> {
  if (!views.has(source) && hasOwnReader(source)) {
    const { path: name, text } = source
    const input = { name, text, parse: await parserFor(name), readInclude: name ? includeReader(name) : undefined }
    views.set(source, new PageView(parseInput(input, text), input, DEFAULT_SETUP))
  }
  return views.get(source)
}
