import type { Edit, Page } from '../page/types.js'
import type { Fix } from '../types.js'

export type Safety = Fix['safety']

/** One reader's answer to an edit: nothing, or a reason that can follow "the fix was not made, because". */
export type Objections = (edit: Edit, safety: Safety) => string | undefined

export function trimsLineEnd(page: Page, { start, end, text }: Edit): boolean {
  return text === '' && end === page.lineAt(start).end && /^[ \t]+$/.test(page.text.slice(start, end))
}

export function endsLastLine(page: Page, { start, text }: Edit): boolean {
  return start === page.text.length && /^\r?\n$/.test(text)
}
