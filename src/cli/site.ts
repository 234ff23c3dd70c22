import { mkdtempSync, rmSync, statSync } from 'node:fs'
import { constants, tmpdir } from 'node:os'
import { join } from 'node:path'
import { counted } from '../common/counted.js'
import { attempt, catching, UNREADABLE, UserError } from '../common/errors.js'
import { printable } from '../common/printable.js'
import { STDIN } from '../input/read.js'
import type { Progress, SiteResult } from '../site/options.js'
import { planSite, type SiteRequest } from '../site/plan.js'
import { extent } from '../site/wording.js'
import type { Options } from './commands.js'
import { isTerminal, print, printToStderr, warn } from './output.js'
import { tuneForManyPages } from './tuning.js'

const CLEAR_LINE = '\r\x1b[K'
const REDRAW_MS = 100

function wantedReleases(operands: string[], { release }: Options): SiteRequest['releases'] {
  if (operands.includes(STDIN)) throw new UserError('site reads files and folders, not standard input')
  if (!release) return [{ name: '', paths: operands }]
  if (operands.length > 0) throw new UserError(`with --release, name each folder as NAME=DIR, also ${operands[0]}`)
  return release.map((value) => {
    const [, name, folder] = /^([^=]+)=(.+)$/s.exec(value) ?? []
    if (!name || !folder) throw new UserError(`--release takes NAME=DIR, as in 1.0=old/man, not "${value}"`)
    return { name, paths: [folder] }
  })
}

function progressLine(): (progress: Progress) => void {
  let due = performance.now() + REDRAW_MS
  return ({ stage, done, total }) => {
    const indexing = stage === 'indexing'
    if (performance.now() < due && !indexing) return
    due = performance.now() + REDRAW_MS
    printToStderr(CLEAR_LINE + (indexing ? 'indexing the text for search' : `${stage} page ${done + 1} of ${total}`))
  }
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

const isFile = (path: string) => catching(UNREADABLE, () => statSync(path).isFile())

/** A folder that goes when the process does. */
function scratchFolder(): string {
  const folder = attempt('write', tmpdir(), () => mkdtempSync(join(tmpdir(), 'manwright-preview-')))
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }))
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.on(signal, () => process.exit(128 + constants.signals[signal]))
  }
  return join(folder, 'site')
}

export async function run(operands: string[], options: Options): Promise<number> {
  tuneForManyPages()
  const showsProgress = isTerminal('stderr') && process.env.TERM !== 'dumb'
  const clearProgress = () => showsProgress && printToStderr(CLEAR_LINE)
  const { config, out, baseUrl, untrusted } = options
  const onProgress = showsProgress ? progressLine() : undefined
  const request = {
    releases: wantedReleases(operands, options),
    config,
    out,
    baseUrl,
    untrusted,
    cache: !options.noCache,
    onProgress,
  }
  if (!options.serve) {
    const { site } = await planSite(request)
    return report(await site.publish().finally(clearProgress), site.options.out)
  }
  const { preview } = await import('../site/serve/preview.js')
  const watchesFiles = operands.length > 0 && operands.every(isFile)
  // A few pages, built into the site's own folder, would take the place of all the others.
  const scratch = watchesFiles && !out ? { out: scratchFolder(), cache: false, groups: [] } : undefined
  return preview(
    { ...request, ...scratch },
    {
      built: (result, folder) => {
        clearProgress()
        if (scratch) for (const message of [...result.warnings, ...result.failures]) warn(message)
        else report(result, folder)
      },
      serving: (front, page) =>
        print(`Serving at ${watchesFiles ? page : front} and rebuilding on save; Ctrl-C ends it\n`),
      saved: (path) => print(`Updated ${printable(path)}\n`),
      failed: warn,
    },
  ).finally(clearProgress)
}
