/** Serves a site. A page that is saved is written at once, and the rest of the site catches up when the writer rests. */
import { resolve } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { causeOf } from '../../common/errors.js'
import { encodePath } from '../address.js'
import type { SiteResult } from '../options.js'
import { planSite, type SiteRequest } from '../plan.js'
import type { Site } from '../publish.js'
import { failure, PageChecker, type Problem } from './problems.js'
import { PreviewServer } from './server.js'
import { Watcher } from './watch.js'

export interface PreviewListener {
  built(result: SiteResult, out: string): void
  /** `page` is the URL of the site's first page. */
  serving(front: string, page: string): void
  saved(path: string): void
  /** A page or the whole site could not be built. */
  failed(message: string): void
}

/** By then the browser has shown the saved page. */
const REST_MS = 600
/** More pages than this change together at a checkout, which a whole build does faster. */
const MOST_SAVED = 10

class Preview {
  readonly server: PreviewServer
  private checker: PageChecker
  private sources: Map<string, string>
  /** Those of the last whole build. */
  private failures: string[]
  /** Only news is told: our output may go to a watched file, and each line would then start another build. */
  private told = ''
  private round = { controller: new AbortController(), done: Promise.resolve(), isWaiting: false }

  constructor(
    private site: Site,
    result: SiteResult,
    private readonly request: SiteRequest,
    private readonly watcher: Watcher,
    private readonly listener: PreviewListener,
  ) {
    const { out, baseUrl } = site.options
    this.checker = new PageChecker(site.workspace)
    this.sources = site.sources
    this.failures = result.failures
    this.told = [...result.warnings, ...result.failures].join()
    this.server = new PreviewServer(out, baseUrl ? new URL(baseUrl).pathname : '/', (file) => this.problemsOf(file))
  }

  async attendTo(changed: string[]): Promise<void> {
    const paths = new Set(changed)
    const saved = [...this.sources.values()].filter((path) => paths.has(resolve(path)))
    if (saved.length === 0 || saved.length > MOST_SAVED) return this.catchUp(0)
    this.round.controller.abort()
    this.round = { controller: new AbortController(), done: Promise.resolve(), isWaiting: false }
    for (const path of saved) {
      // What goes wrong here shows in the page, and the whole build tells of it.
      const result = await this.site.republish(path).catch(() => undefined)
      if (result?.written) this.listener.saved(path)
    }
    this.server.refresh()
    this.catchUp(REST_MS)
  }

  private catchUp(delay: number): void {
    const { round } = this
    if (round.isWaiting) return
    round.isWaiting = true
    round.done = round.done.then(async () => {
      await setTimeout(delay)
      round.isWaiting = false
      if (!round.controller.signal.aborted) await this.rebuild(round.controller.signal)
    })
  }

  private async rebuild(signal: AbortSignal): Promise<void> {
    const { out, baseUrl = '' } = this.site.options
    const before = this.told
    try {
      const { site, inputs } = await planSite({ ...this.request, out, baseUrl, signal, onProgress: undefined })
      this.watcher.cover(inputs)
      const result = await site.publish()
      this.site = site
      this.checker = new PageChecker(site.workspace)
      this.sources = site.sources
      this.failures = result.failures
      this.told = [...result.warnings, ...result.failures].join()
      const isNews = this.told !== before
      if (isNews || result.written + result.removed > 0)
        this.listener.built(isNews ? result : { ...result, warnings: [] }, out)
    } catch (error) {
      if (signal.aborted) return
      this.told = causeOf(error)
      this.failures = [this.told]
      if (this.told !== before) this.listener.failed(this.told)
    }
    this.server.refresh()
  }

  private async problemsOf(file: string): Promise<Problem[]> {
    const path = this.sources.get(file)
    const own = path ? await this.checker.problemsIn(path) : []
    const others = this.failures.filter((message) => !own.some((problem) => problem.message === message))
    return [...others.map(failure), ...own]
  }
}

/** Rejects if the first build cannot be done, and otherwise runs until the process ends. */
export async function preview(request: SiteRequest, listener: PreviewListener): Promise<never> {
  const { site, inputs } = await planSite(request)
  const watcher = new Watcher(site.options.out)
  watcher.cover(inputs)
  const result = await site.publish()
  listener.built(result, site.options.out)
  const running = new Preview(site, result, request, watcher, listener)
  const front = await running.server.start()
  const [first = ''] = site.sources.keys()
  listener.serving(front, front + encodePath(first))
  for (;;) await running.attendTo(await watcher.next())
}
