import { statSync } from 'node:fs'
import { join, relative, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { counted } from '../common/counted.js'
import { attempt, causeOf, UserError } from '../common/errors.js'
import { printable } from '../common/printable.js'
import { STDIN } from '../input/read.js'
import type { Config } from '../project/config/find.js'
import { selectPages } from '../project/pages/select.js'
import { openWorkspace } from '../project/workspace.js'
import type { Progress, SiteOptions, SiteResult } from '../site/options.js'
import { publish, type Release } from '../site/publish.js'
import type { Layout } from '../site/views/layout.js'
import { extent } from '../site/wording.js'
import type { Options } from './commands.js'
import { isTerminal, print, printAside, warn } from './output.js'
import { tuneForManyPages } from './tuning.js'

interface Plan {
  releases: Release[]
  settings: SiteOptions
  /** The files and folders that the site is made from. */
  inputs: string[]
}

const CLEAR_LINE = '\r\x1b[K'
const REDRAW_MS = 100

function wantedReleases(operands: string[], { release }: Options): { name: string; paths: string[] }[] {
  if (operands.includes(STDIN)) throw new UserError('site reads files and folders, not standard input')
  if (!release) return [{ name: '', paths: operands }]
  if (operands.length > 0) throw new UserError(`with --release, name each folder as NAME=DIR, also ${operands[0]}`)
  return release.map((value) => {
    const [, name, folder] = /^([^=]+)=(.+)$/s.exec(value) ?? []
    if (!name || !folder) throw new UserError(`--release takes NAME=DIR, as in 1.0=old/man, not "${value}"`)
    return { name, paths: [folder] }
  })
}

async function loadLayout(path: string): Promise<Layout> {
  // The query makes a preview load the module anew once it has been saved.
  const { mtimeMs } = attempt('read', path, () => statSync(path))
  const module = await import(`${pathToFileURL(path)}?${mtimeMs}`).catch((error) => {
    throw new UserError(`${path}: cannot load the layout: ${causeOf(error)}`)
  })
  if (typeof module.default !== 'function') throw new UserError(`${path}: a layout's default export must be a function`)
  return module.default
}

/** The nearest configuration above the pages, or else the one that holds in the current folder. */
async function siteConfig(paths: string[], options: Options): Promise<Config> {
  const { configs } = openWorkspace('.', { config: options.config })
  const here = await configs.inFolder('.')
  const near = here.settings.site || !paths[0] ? here : await configs.inFolder(paths[0])
  return near.file ? near : here
}

async function plan(operands: string[], options: Options): Promise<Plan> {
  const wanted = wantedReleases(operands, options)
  const releases: Release[] = []
  for (const { name, paths } of wanted)
    releases.push({ name, found: await selectPages(openWorkspace('.', { config: options.config }), paths) })

  const config = await siteConfig(wanted.at(-1)?.paths ?? [], options)
  const { site = {} } = config.settings
  const near = (path: string | undefined) => path && (relative('', resolve(config.folder, path)) || '.')
  const [layout, stylesheet] = [near(site.layout), near(site.stylesheet)]
  const settings: SiteOptions = {
    ...site,
    out: options.out ?? near(site.out) ?? 'site',
    baseUrl: options.baseUrl ?? site.baseUrl,
    layout: layout ? await loadLayout(layout) : undefined,
    stylesheet,
    sourceRoot: config.folder,
    cache: !options.noCache,
  }
  const pages = releases.flatMap(({ found }) => found.pages.map(({ path }) => path))
  const inputs = [config.file ?? '.', layout, stylesheet, ...wanted.flatMap(({ paths }) => paths), ...pages]
  return { releases, settings, inputs: inputs.filter((path) => path !== undefined) }
}

function progressLine(): (progress: Progress) => void {
  let due = performance.now() + REDRAW_MS
  return ({ stage, done, total }) => {
    const indexing = stage === 'indexing'
    if (performance.now() < due && !indexing) return
    due = performance.now() + REDRAW_MS
    printAside(CLEAR_LINE + (indexing ? 'indexing the text for search' : `${stage} page ${done + 1} of ${total}`))
  }
}

async function build({ releases, settings }: Plan): Promise<SiteResult> {
  if (!isTerminal('stderr') || process.env.TERM === 'dumb') return publish(releases, settings)
  return publish(releases, { ...settings, onProgress: progressLine() }).finally(() => printAside(CLEAR_LINE))
}

/** Gives the exit status. */
function report({ pages, aliases, written, removed, warnings, failures }: SiteResult, out: string): number {
  for (const message of [...warnings, ...failures]) warn(message)
  const work = [
    written > 0 && `${counted(written, 'file')} written`,
    removed > 0 && `${counted(removed, 'file')} removed`,
  ]
  const front = printable(join(out, 'index.html'))
  print(`Published ${extent(pages, aliases)} at ${front} (${work.filter(Boolean).join(', ') || 'nothing changed'})\n`)
  return failures.length > 0 ? 2 : 0
}

async function preview(first: Plan, planAgain: () => Promise<Plan>): Promise<never> {
  const [{ Preview }, { Watcher }] = await Promise.all([import('../site/serve.js'), import('../site/watch.js')])
  const { out, baseUrl } = first.settings
  const watcher = new Watcher(out)
  watcher.cover(first.inputs)
  report(await build(first), out)
  const server = new Preview(out, baseUrl ? new URL(baseUrl).pathname.replace(/\/?$/, '/') : '/')
  print(`Serving at ${await server.start()} and rebuilding on save; Ctrl-C ends it\n`)

  // Only news is told: our output may go to a watched file, and each line would then start another build.
  let told = ''
  for (;;) {
    await watcher.next()
    const before = told
    try {
      const next = await planAgain()
      watcher.cover(next.inputs)
      const result = await build({ ...next, settings: { ...next.settings, out, baseUrl } })
      const changed = result.written + result.removed > 0
      told = [...result.warnings, ...result.failures].join()
      if (changed || told !== before) report(result, out)
      if (changed) server.reload()
    } catch (error) {
      told = causeOf(error)
      if (told !== before) warn(told)
    }
  }
}

export async function run(operands: string[], options: Options): Promise<number> {
  tuneForManyPages()
  const first = await plan(operands, options)
  return options.serve ? preview(first, () => plan(operands, options)) : report(await build(first), first.settings.out)
}
