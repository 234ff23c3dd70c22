import { UserError } from '../../common/errors.js'
import { diffDocuments } from '../../diff/index.js'
import type { PageDiff } from '../../diff/types.js'
import type { Document } from '../../document/types.js'
import { readablePages, workingAhead } from '../converters/pages.js'
import { eachPage, type PageListener, tell } from '../listener.js'
import { loadBuiltPage, parseWhole } from '../pages/load.js'
import type { PageSource } from '../pages/source.js'
import type { Workspace } from '../workspace.js'
import type { Comparison, Comparisons } from './pairs.js'

/** Two documents and their passages must fit in memory at once. */
const MAX_LINES = 150_000

async function documentOf(workspace: Workspace, source: PageSource): Promise<Document> {
  const { document, tree } = parseWhole(await loadBuiltPage(workspace, source), 'compare')
  if (tree.children.length > MAX_LINES) {
    throw new UserError(`${source.path}: cannot compare: it is over diff's limit of ${MAX_LINES} lines`)
  }
  return document
}

async function compare(workspace: Workspace, { label, before, after }: Comparison): Promise<PageDiff> {
  if (!after) return { label, status: 'page removed', diff: [] }
  const diff = diffDocuments(before && (await documentOf(workspace, before)), await documentOf(workspace, after))
  return before ? { label, diff } : { label, status: 'new page', diff }
}

/** The listener gets the pages in which a reader would see a change. */
export async function comparePages(
  workspace: Workspace,
  { pairs, ...messages }: Comparisons,
  listener: PageListener<PageDiff>,
): Promise<void> {
  tell(listener, messages)
  const sides = pairs.flatMap(({ before, after }) => [before, after].filter((side) => side !== undefined))
  const readable = new Set<PageSource | undefined>([undefined, ...(await readablePages(workspace, sides, listener))])
  const wanted = pairs.filter(({ before, after }) => readable.has(before) && readable.has(after))
  const pathOf = ({ before, after }: Comparison) => (after ?? before)?.path ?? ''
  const diffOf = await workingAhead(workspace, wanted, pathOf, (pair) => compare(workspace, pair))
  await eachPage(wanted, listener, async (pair) => {
    const page = await diffOf(pair)
    if (page.diff.length > 0 || page.status) listener.page(page)
  })
}
