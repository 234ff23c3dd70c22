import { writeAtomically } from '../input/write.js'
import { withFile } from '../system/paths.js'
import { createChecker, droppedFixWarnings, type FixedPage } from './checker.js'
import { workingAhead } from './converters/pages.js'
import { eachPage, type PageListener } from './listener.js'
import { refuseToFixOtherFile } from './pages/fixable.js'
import { loadPage } from './pages/load.js'
import { type PageSource, pathOf } from './pages/source.js'
import { pagesToCheck, type Selection } from './pages/to-check.js'
import type { Workspace } from './workspace.js'

export interface FixRequest extends Selection {
  unsafe?: boolean | undefined
  /** Work out the fixes, and write no file. */
  dryRun?: boolean | undefined
}

export async function fixPages(
  workspace: Workspace,
  request: FixRequest,
  listener: PageListener<FixedPage & { source: PageSource }>,
): Promise<void> {
  const checker = createChecker(workspace, listener)
  const sources = await pagesToCheck(workspace, request, checker, listener)
  const fix = await workingAhead(workspace, sources, pathOf, async (source) => {
    const page = await loadPage(workspace, source)
    if (!source.read) refuseToFixOtherFile(page)
    return checker.fix(page, request.unsafe)
  })
  await eachPage(sources, listener, async (source) => {
    const result = await fix(source)
    if (!source.read && result.changed && !request.dryRun) {
      withFile(workspace.folder, source.path, (file) => writeAtomically(file, result.after, result.before))
    }
    for (const warning of droppedFixWarnings(result)) listener.warn(warning)
    listener.page({ ...result, source })
  })
}
