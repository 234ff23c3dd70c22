/** Serves a site, and builds it again at each save. */
import { causeOf } from '../../common/errors.js'
import type { SiteResult } from '../options.js'
import { planSite, type SiteRequest } from '../plan.js'
import { PreviewServer } from './server.js'
import { Watcher } from './watch.js'

export interface PreviewListener {
  built(result: SiteResult, out: string): void
  serving(url: string): void
  /** A rebuild could not be done at all. */
  failed(message: string): void
}

/** Rejects if the first build cannot be done, and otherwise runs until the process ends. */
export async function preview(request: SiteRequest, listener: PreviewListener): Promise<never> {
  const first = await planSite(request)
  const { out, baseUrl = '' } = first.site.options
  const watcher = new Watcher(out)
  watcher.cover(first.inputs)
  listener.built(await first.site.publish(), out)
  const server = new PreviewServer(out, baseUrl ? new URL(baseUrl).pathname.replace(/\/?$/, '/') : '/')
  listener.serving(await server.start())

  // Only news is told: our output may go to a watched file, and each line would then start another build.
  let told = ''
  for (;;) {
    await watcher.next()
    const before = told
    try {
      const { site, inputs } = await planSite({ ...request, out, baseUrl })
      watcher.cover(inputs)
      const result = await site.publish()
      const changed = result.written + result.removed > 0
      told = [...result.warnings, ...result.failures].join()
      if (changed || told !== before) listener.built(result, out)
      if (changed) server.reload()
    } catch (error) {
      told = causeOf(error)
      if (told !== before) listener.failed(told)
    }
  }
}
