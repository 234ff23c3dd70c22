/** The pages that `lint` and `fix` work on. */
import { pathFrom, realPathOf } from '../../system/paths.js'
import type { Checker } from '../checker.js'
import { type Listener, tell } from '../listener.js'
import type { Workspace } from '../workspace.js'
import type { FoundPage } from './find.js'
import { selectPages } from './select.js'
import { type Operand, type PageSource, pathOf } from './source.js'

export interface Selection {
  /** With none, the configured pages are meant. */
  operands: readonly Operand[]
  /** Only the lines changed since the merge base with this ref count. */
  since?: string | undefined
}

/** A symbolic link is another name for a page, whose faults are told once. */
export function withoutAliases(pages: readonly FoundPage[], folder: string): readonly FoundPage[] {
  if (!pages.some(({ linkTo }) => linkTo)) return pages
  const seen = new Set(pages.map(({ path, linkTo, read }) => !linkTo && !read && realPathOf(pathFrom(folder, path))))
  return pages.filter(({ linkTo }) => !linkTo || (!seen.has(linkTo) && seen.add(linkTo)))
}

export async function pagesToCheck(
  workspace: Workspace,
  { operands, since }: Selection,
  checker: Checker,
  listener: Listener,
): Promise<readonly PageSource[]> {
  const { folder, configs } = workspace
  const found = await selectPages(workspace, operands)
  tell(listener, found)
  const pages = withoutAliases(found.pages, folder)
  if (since === undefined || !pages[0]) return pages

  await checker.setupsOf(await configs.forPage(pages[0].path))
  const base = (await import('../../git/since.js')).baseSince(since, pathOf(operands[0] ?? '.'), folder)
  return pages
    .filter(({ path, read }) => read || base.mayDiffer(path))
    .map((page) => ({ ...page, linesIn: (text) => base.changedLines(page.path, text) }))
}
