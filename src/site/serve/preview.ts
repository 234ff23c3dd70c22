/** Serves a site. A page that is saved is written at once, and the rest of the site catches up when the writer rests. */
import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { causeOf } from '../../common/errors.js'
import { encodePath } from '../address.js'
import type { SiteResult } from '../options.js'
import { type Plan, planSite, type SiteRequest } from '../plan.js'
import { failure, PageChecker, type Problem } from './problems.js'
import { PreviewServer } from './server.js'
import { Watcher } from './watch.js'

export interface PreviewListener {
  built(result: SiteResult, out: string): void
  /** `page` is the URL of the site's first page. */
  serving(front: string, page: string): void
  saved(path: string): void
  /** A rebuild could not be done at all. */
  failed(message: string): void
}

/** By then the browser has shown the saved page. */
const REST_MS = 800
/** More pages than this change together at a checkout, which a whole build does faster. */
const MAX_SAVED_PAGES = 10

/** The last whole build. */
interface Built extends Plan {
  checker: PageChecker
  sources: Map<string, string>
}

/** The whole builds between two saves. A save ends them. */
const newRound = () => ({ controller: new AbortController(), done: Promise.resolve(), isWaiting: false })

const builtFrom = (plan: Plan): Built => ({
  ...plan,
  checker: new PageChecker(plan.site.workspace),
  sources: plan.site.sources,
})

class Preview {
  readonly server: PreviewServer
  private built: Built
  private round = newRound()
  /** How many changes have called for finding the pages and reading the configuration again, and how many got it. */
  private plans = { wanted: 0, done: 0 }

  /** `complaints` are the last build's. Only news is told: our output may go to a watched file. */
  constructor(
    plan: Plan,
    private complaints: Pick<SiteResult, 'warnings' | 'failures'>,
    private readonly request: SiteRequest,
    private readonly watcher: Watcher,
    private readonly listener: PreviewListener,
  ) {
    const { out, baseUrl } = plan.site.options
    this.built = builtFrom(plan)
    this.server = new PreviewServer(out, baseUrl ? new URL(baseUrl).pathname : '/', (file) => this.problemsOf(file))
  }

  async attendTo(changed: string[]): Promise<void> {
    const { site, sources } = this.built
    const pages = new Map(Array.from(sources.values(), (path) => [resolve(path), path]))
    const saved = changed.flatMap((path) => (pages.has(path) && existsSync(path) ? (pages.get(path) ?? []) : []))
    if (changed.filter((path) => !this.wasScratch(path)).length > saved.length) this.plans.wanted++
    if (saved.length === 0 || saved.length > MAX_SAVED_PAGES) return this.catchUp(0)
    this.round.controller.abort()
    this.round = newRound()
    for (const path of saved) {
      // What goes wrong here shows in the page, and the whole build tells of it.
      const result = await site.republish(path).catch(() => undefined)
      if (result?.written) this.listener.saved(path)
    }
    this.server.refresh()
    this.catchUp(REST_MS)
  }

  /** Editors save by way of files that are gone a moment later. */
  private wasScratch(path: string): boolean {
    if (existsSync(path) || path.endsWith('.json')) return false
    return !this.built.inputs.some((input) => resolve(input).startsWith(path))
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

  private async plan(signal: AbortSignal): Promise<Plan> {
    const { site, inputs } = this.built
    if (this.plans.done === this.plans.wanted) return { site: site.again(signal), inputs }
    const { out, baseUrl = '' } = site.options
    const plan = await planSite({ ...this.request, out, baseUrl, signal, onProgress: undefined })
    this.watcher.cover(plan.inputs)
    return plan
  }

  private async rebuild(signal: AbortSignal): Promise<void> {
    const { wanted } = this.plans
    const told = [...this.complaints.warnings, ...this.complaints.failures]
    const news = (messages: string[]) => messages.filter((message) => !told.includes(message))
    try {
      const plan = await this.plan(signal)
      const result = await plan.site.publish(this.built.site)
      this.built = builtFrom(plan)
      this.plans.done = wanted
      this.complaints = result
      const [warnings, failures] = [news(result.warnings), news(result.failures)]
      if (result.written + result.removed + warnings.length + failures.length > 0) {
        this.listener.built({ ...result, warnings, failures }, plan.site.options.out)
      }
    } catch (error) {
      if (signal.aborted) return
      this.complaints = { warnings: this.complaints.warnings, failures: [causeOf(error)] }
      for (const message of news(this.complaints.failures)) this.listener.failed(message)
    }
    this.server.refresh()
  }

  private async problemsOf(file: string): Promise<Problem[]> {
    const path = this.built.sources.get(file)
    const own = path ? await this.built.checker.problemsIn(path) : []
    const others = this.complaints.failures.filter((message) => !own.some((problem) => problem.message === message))
    return [...others.map(failure), ...own]
  }
}

/** Rejects if the first build cannot be done, and otherwise runs until the process ends. */
export async function preview(request: SiteRequest, listener: PreviewListener): Promise<never> {
  const plan = await planSite(request)
  const { site } = plan
  const watcher = new Watcher(site.options.out)
  watcher.cover(plan.inputs)
  const result = await site.publish()
  listener.built(result, site.options.out)
  const running = new Preview(plan, result, request, watcher, listener)
  const front = await running.server.start()
  const [first = ''] = site.sources.keys()
  listener.serving(front, front + encodePath(first))
  for (;;) await running.attendTo(await watcher.next())
}
