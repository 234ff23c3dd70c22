/** `lint --patch`. */
import type { LineRange } from '../../lint/types.js'
import { type CheckedPage, createChecker } from '../checker.js'
import { readablePages, workingAhead } from '../converters/pages.js'
import { eachPage, type PageListener } from '../listener.js'
import { loadPage } from '../pages/load.js'
import { type PageSource, pathOf } from '../pages/source.js'
import type { Workspace } from '../workspace.js'
import { type PatchedPage, type PatchRequest, patchedPages } from './pages.js'

export interface ReviewedPage extends CheckedPage, Partial<Pick<PatchedPage, 'origins'>> {
  /** The text with all fixes made on the added lines, unsafe ones too. */
  corrected?: string | undefined
}

function addedLines({ before, origins }: PatchedPage): LineRange[] {
  // An empty page has no line, yet its findings stand on line 1.
  if (!before && origins.length === 0) return [{ first: 1, last: 1 }]
  return origins.flatMap((patch, index) => (patch ? { first: index + 1, last: index + 1 } : []))
}

/** The pages are judged as the whole series leaves them, so a fault that a later patch mends is none. */
export async function lintPatch(
  workspace: Workspace,
  { corrections, ...request }: PatchRequest & { corrections: boolean },
  listener: PageListener<ReviewedPage>,
): Promise<void> {
  const checker = createChecker(workspace, listener)
  await checker.setupsOf(await workspace.configs.inFolder('.'))
  const all = (await patchedPages(workspace, request, listener)).flatMap((page) =>
    page.after ? { ...page.after, origins: page.origins, linesIn: () => addedLines(page) } : [],
  )

  async function review(source: PageSource & Pick<PatchedPage, 'origins'>): Promise<ReviewedPage> {
    const page = await loadPage(workspace, source)
    const checked = await checker.filter(source, await checker.lint(page))
    const fixable = corrections && checked.findings.some(({ fix }) => fix)
    const corrected = fixable ? (await checker.fix({ ...page, doubt: undefined }, true)).text() : undefined
    return { ...checked, origins: source.origins, corrected }
  }

  const sources = await readablePages(workspace, all, listener)
  const check = await workingAhead(workspace, sources, pathOf, review)
  await eachPage(sources, listener, async (source) => listener.page(await check(source)))
}
