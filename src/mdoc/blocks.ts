/** What sections, lists, displays and references have in common. */
import type { Macro, MdocPage } from './page.js'

export const BASE_MARGIN = 5

export function paragraphGap({ roff }: MdocPage): void {
  roff.joining = false
  roff.flow.verticalSpace(1)
  roff.flow.noSpace = true
}

export const blockCloser: Macro = { run: (page) => page.closeMatching() }
