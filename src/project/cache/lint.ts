/** The lint cache. An entry holds a page's findings and all that they depend on, and counts while that is unchanged. */
import { type Stats, statSync } from 'node:fs'
import { catching, UNREADABLE } from '../../common/errors.js'
import type { LineEnd } from '../../common/line-ends.js'
import { includeReader } from '../../input/include.js'
import { readBytes } from '../../input/read.js'
import type { Manual } from '../../lint/page/types.js'
import type { Severity } from '../../lint/rule.js'
import type { Finding, Fix } from '../../lint/types.js'
import type { IncludeReader } from '../../roff/parsed.js'
import { pathFrom, splitPath, withFile } from '../../system/paths.js'
import type { PageFindings } from '../checker.js'
import type { Config } from '../config/find.js'
import { pageOrSourceName } from '../converters/languages.js'
import type { LoadedPage } from '../pages/load.js'
import { manualAt, manualFiles, manualPages, perManual } from '../pages/manual.js'
import type { Workspace } from '../workspace.js'
import { BUILD } from './build.js'
import { digest } from './digest.js'
import { cacheFolder } from './folder.js'
import { openStore } from './store.js'

/** File times are coarse, so a file this new could change again and keep them. */
const SETTLED_MS = 2500
/** A page with more findings would make its folder's file slow for all the others. */
const MAX_FINDINGS = 10_000

/** A finding, in few bytes. */
type Row = [
  ...place: [number, number, number, number, number, number],
  string,
  Severity,
  string,
  Fix | null,
  string | null,
]

type Include = [target: string, from: string | null, outcome: string]

type Search = [word: string, most: number, pages: readonly string[]]

interface Stored {
  /** While the stamp holds, the file need not be read to learn that its content does. */
  stamp: string
  content: string
  includes: Include[]
  /** What rules have asked about the text of the manual. While its stamp holds, so do the answers. */
  searches: Search[]
  manualStamp: string
  rows: Row[]
  generated: boolean
  lineEnd: LineEnd
}

type Result = Omit<PageFindings, 'text'>

export interface CacheEntry {
  /** The findings, if they still hold. */
  cached: Result | undefined
  /** Gives a page that notes what it includes and what is asked of its manual, and the way to store its findings. */
  track(page: LoadedPage): { page: LoadedPage; save(result: Result): void }
}

export interface LintCache {
  /** Undefined for a page that cannot be cached. */
  entryFor(path: string, config: Config): CacheEntry | undefined
  close(): void
}

function toRow({ start, end, line, column, endLine, endColumn, rule, severity, message, fix, cause }: Finding): Row {
  return [start, end, line, column, endLine, endColumn, rule, severity, message, fix ?? null, cause ?? null]
}

function fromRow([start, end, line, column, endLine, endColumn, rule, severity, message, fix, cause]: Row): Finding {
  return {
    start,
    end,
    line,
    column,
    endLine,
    endColumn,
    rule,
    severity,
    message,
    fix: fix ?? undefined,
    cause: cause ?? undefined,
  }
}

const statOf = (path: string) => catching(UNREADABLE, () => statSync(path))
const identity = ({ size, mtimeMs, ctimeMs, ino }: Stats) => `${size} ${mtimeMs} ${ctimeMs} ${ino}`

/** Empty for a file that is too new to be known by its times. */
function stampOf(stats: Stats | undefined): string {
  return stats && Date.now() - stats.ctimeMs > SETTLED_MS ? identity(stats) : ''
}

/** What a `.so` would find, told without reading it; empty if that cannot be told. */
function includeOutcome(page: string, target: string, from: string | null): string {
  const found = includeReader(page, { read: (path) => ({ path, text: stampOf(statOf(path)) }) })(
    target,
    from ?? undefined,
  )
  return 'failure' in found ? found.failure : found.text && `${found.text} ${found.path}`
}

export function openCache({ folder, options }: Workspace): LintCache | undefined {
  const home = cacheFolder('lint')
  if (!home) return undefined
  const store = openStore(home)
  const { preset, only, hints, includeGenerated, config: chosen } = options
  const run = JSON.stringify([folder, preset, only, hints, includeGenerated, chosen])
  // Some rules look at the names of the pages around a page.
  const manualDigest = perManual((root) => digest(manualFiles(root).filter(pageOrSourceName).join('/')))
  const manualFor = perManual(manualAt)
  const manualStampFor = perManual((root) => {
    const stamps = manualPages(root).map((page) => stampOf(statOf(page)))
    return stamps.includes('') ? '' : digest(stamps.join('/'))
  })

  function entryFor(path: string, config: Config): CacheEntry | undefined {
    const file = pathFrom(folder, path)
    const stats = statOf(file)
    // There is no telling what a project's own rules or its converter read.
    if (!stats?.isFile() || config.settings.ruleModules?.length || config.converterFor(file)) return undefined
    const parts = splitPath(path)
    const key = () => JSON.stringify([BUILD, config.folder, config.settings, manualDigest(file)])
    const cacheFile = store.file(run + parts.folder, key)
    const name = JSON.stringify(parts.name)
    const stamp = stampOf(stats)

    function lookUp(): Result | undefined {
      const json = cacheFile.get(name)
      const stored: Stored | undefined = json && JSON.parse(json)
      const holds = ([target, from, was]: Include) => was && was === includeOutcome(file, target, from)
      if (!stored?.includes.every(holds)) return undefined
      const manualStamp = stored.searches.length > 0 ? manualStampFor(file) : ''
      const answers = ([word, most, was]: Search) => `${was}` === `${manualFor(file).pagesWith(word, most)}`
      if ((!manualStamp || stored.manualStamp !== manualStamp) && !stored.searches.every(answers)) return undefined
      if ((!stamp || stored.stamp !== stamp) && stored.content !== digest(withFile(folder, path, readBytes))) {
        return undefined
      }
      if (stored.stamp !== stamp || stored.manualStamp !== manualStamp) {
        cacheFile.set(name, JSON.stringify({ ...stored, stamp, manualStamp }))
      }
      return { findings: stored.rows.map(fromRow), generated: stored.generated, lineEnd: stored.lineEnd }
    }

    function track(page: LoadedPage): ReturnType<CacheEntry['track']> {
      const includes: Include[] = []
      const read = includeReader(file)
      const readInclude: IncludeReader = (target, from) => {
        includes.push([target, from ?? null, includeOutcome(file, target, from ?? null)])
        return read(target, from)
      }
      const searches: Search[] = []
      let manualStamp = ''
      const whole = manualFor(file)
      const pagesWith = (word: string, most: number) => {
        // First the stamp, so that a change while the pages are read makes it differ the next time.
        manualStamp = manualStampFor(file)
        const pages = whole.pagesWith(word, most)
        searches.push([word, most, pages])
        return pages
      }
      const manual: Manual = {
        sectionsOf: whole.sectionsOf,
        pagesWith,
        get names() {
          return whole.names
        },
      }
      function save({ findings, generated, lineEnd }: Result): void {
        if (findings.length > MAX_FINDINGS) return
        const rows = findings.map(toRow)
        const stored: Stored = {
          stamp,
          content: digest(page.bytes),
          includes,
          searches,
          manualStamp,
          rows,
          generated,
          lineEnd,
        }
        cacheFile.set(name, JSON.stringify(stored))
      }
      return { page: { ...page, readInclude, manual }, save }
    }

    return { cached: lookUp(), track }
  }

  return { entryFor, close: store.close }
}
