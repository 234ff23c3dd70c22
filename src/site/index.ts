import { isListed } from '../project/converters/pages.js'
import { published } from '../project/pages/built.js'
import { findPages } from '../project/pages/find.js'
import { selectedOf } from '../project/pages/select.js'
import { openWorkspace } from '../project/workspace.js'
import type { SiteOptions, SiteResult } from './options.js'
import type { Release } from './publish.js'

export type { Layout } from './layout.js'
export type { SiteOptions, SiteResult } from './options.js'

/**
 * Publishes the pages in the given files and folders, or several releases of them, the current one last.
 * Rejects for wrong options and if there is no page; trouble with single files is in the result.
 */
export async function buildSite(
  pages: readonly string[] | readonly { name: string; paths: readonly string[] }[],
  options: SiteOptions,
): Promise<SiteResult> {
  const named = pages.filter((entry) => typeof entry !== 'string')
  const wanted = named.length > 0 ? named : [{ name: '', paths: pages.filter((entry) => typeof entry === 'string') }]
  const releases: Release[] = []
  const { untrusted } = options
  const workspace = openWorkspace('.', { untrusted })
  for (const { name, paths } of wanted) {
    const found = await findPages(paths, { isListed: (path) => isListed(workspace, path) })
    releases.push({ name, found: await published(workspace, await selectedOf(workspace, found)) })
  }
  const { Site } = await import('./publish.js')
  return new Site(workspace, releases, untrusted ? { ...options, layout: undefined } : options).publish()
}
