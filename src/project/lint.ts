import { type CheckedPage, createChecker, type PageFindings } from './checker.js'
import { workingAhead } from './converters/pages.js'
import { eachPage, type PageListener } from './listener.js'
import { loadPage, readContent } from './pages/load.js'
import { type PageSource, pathOf } from './pages/source.js'
import { pagesToCheck, type Selection } from './pages/to-check.js'
import type { Workspace } from './workspace.js'

export async function lintPages(
  workspace: Workspace,
  selection: Selection,
  listener: PageListener<CheckedPage>,
): Promise<void> {
  const checker = createChecker(workspace, listener)
  const sources = await pagesToCheck(workspace, selection, checker, listener)
  const cache = workspace.options.cache === false ? undefined : (await import('./cache/lint.js')).openCache(workspace)

  async function findingsOf(source: PageSource): Promise<PageFindings> {
    const entry = source.read ? undefined : cache?.entryFor(source.path, await workspace.configs.forPage(source.path))
    if (entry?.cached) {
      let text: string | undefined
      return { ...entry.cached, text: () => (text ??= readContent(workspace, source).text) }
    }
    const page = await loadPage(workspace, source)
    const tracked = entry?.track(page)
    const result = await checker.lint(tracked?.page ?? page)
    if (result.complete && !page.doubt) tracked?.save(result)
    return result
  }

  const check = await workingAhead(workspace, sources, pathOf, findingsOf)
  await eachPage(sources, listener, async (source) => {
    listener.page(await checker.filter(source, await check(source)))
  })
  cache?.close()
}
