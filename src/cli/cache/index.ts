/** The lint cache. An entry holds a page's findings and all that they depend on, and counts while that is unchanged. */
import { type Stats, statSync } from 'node:fs'
import { basename, dirname, resolve } from 'node:path'
import { ifPossible } from '../../common/errors.js'
import type { Config } from '../../config/load.js'
import { pageName } from '../../document/page-name.js'
import { includeReader } from '../../input/include.js'
import { readBytes } from '../../input/read.js'
import type { Severity } from '../../lint/rule.js'
import type { Fix, PageInput } from '../../lint/types.js'
import { digest } from '../../project/cache/digest.js'
import { cacheFolder } from '../../project/cache/folder.js'
import { manualFiles, perManual } from '../../project/pages/manual.js'
import type { IncludeReader } from '../../roff/parsed.js'
import type { Options } from '../commands.js'
import type { CheckedPage, Reported } from '../reporters/types.js'
import { openStore } from './store.js'

/** The bundle holds the version and the built-in rules, and its name changes with its content. */
const BUILD = import.meta.url

/** File times are coarse, so a file this new could change again and keep them. */
const SETTLED_MS = 2500
/** A page with more findings would make its folder's file slow for all the others. */
const MAX_FINDINGS = 10_000

/** A finding, in few bytes. */
type Row = [...place: [number, number, number, number, number, number], string, Severity, string, Fix['safety'] | null]

type Include = [target: string, from: string | null, outcome: string]

interface Entry {
  /** While the stamp holds, the file need not be read to learn that its content does. */
  stamp: string
  content: string
  includes: Include[]
  rows: Row[]
  generated?: boolean
}

type Result = Pick<CheckedPage, 'findings' | 'generated'>

export interface Slot {
  /** The findings, if they still hold. */
  recalled: Result | undefined
  /** Gives an input that notes the files that the page includes, and the way to store its findings. */
  watch(bytes: Buffer, input: PageInput): { input: PageInput; keep(result: Result): void }
}

export interface LintCache {
  slotFor(path: string, config: Config): Slot | undefined
  close(): void
}

const toRow = ({ start, end, line, column, endLine, endColumn, rule, severity, message, fix }: Reported): Row => {
  return [start, end, line, column, endLine, endColumn, rule, severity, message, fix?.safety ?? null]
}

function fromRow([start, end, line, column, endLine, endColumn, rule, severity, message, safety]: Row): Reported {
  return { start, end, line, column, endLine, endColumn, rule, severity, message, fix: safety ? { safety } : undefined }
}

const statOf = (path: string) => ifPossible(() => statSync(path))
const identity = ({ size, mtimeMs, ctimeMs, ino }: Stats) => `${size} ${mtimeMs} ${ctimeMs} ${ino}`

/** Empty for a file that is too new to be known by its times. */
function stampOf(stats: Stats | undefined): string {
  return stats && Date.now() - stats.ctimeMs > SETTLED_MS ? identity(stats) : ''
}

/** What a `.so` would find, told without reading it; empty if that cannot be told. */
function includeOutcome(page: string, target: string, from: string | null): string {
  const found = includeReader(page, (path) => ({ path, text: stampOf(statOf(path)) }))(target, from ?? undefined)
  return 'failure' in found ? found.failure : found.text && `${found.text} ${found.path}`
}

export function openCache({ preset, rule, hints, includeGenerated, config }: Options): LintCache | undefined {
  const folder = cacheFolder('lint')
  if (!folder) return undefined
  const store = openStore(folder)
  const run = JSON.stringify([resolve(), preset, rule, hints, includeGenerated, config])
  // Some rules look at the names of the pages around a page.
  const manualDigest = perManual((root) => digest(manualFiles(root).filter(pageName).join('/')))

  function slotFor(path: string, { folder, settings }: Config): Slot | undefined {
    const stats = statOf(path)
    // There is no telling what a project's own rules import or read.
    if (!stats?.isFile() || settings.ruleModules?.length) return undefined
    const shelf = store.shelf(run + dirname(path), () => JSON.stringify([BUILD, folder, settings, manualDigest(path)]))
    const name = JSON.stringify(basename(path))
    const stamp = stampOf(stats)

    function recall(): Result | undefined {
      const stored = shelf.get(name)
      const entry: Entry | undefined = stored && JSON.parse(stored)
      const holds = ([target, from, was]: Include) => was && was === includeOutcome(path, target, from)
      if (!entry?.includes.every(holds)) return undefined
      if (!stamp || entry.stamp !== stamp) {
        if (entry.content !== digest(readBytes(path))) return undefined
        if (stamp) shelf.set(name, JSON.stringify({ ...entry, stamp }))
      }
      return { findings: entry.rows.map(fromRow), generated: entry.generated }
    }

    function watch(bytes: Buffer, input: PageInput): ReturnType<Slot['watch']> {
      const includes: Include[] = []
      const read = includeReader(path)
      const readInclude: IncludeReader = (target, from) => {
        includes.push([target, from ?? null, includeOutcome(path, target, from ?? null)])
        return read(target, from)
      }
      function keep({ findings, generated }: Result): void {
        if (findings.length > MAX_FINDINGS) return
        const entry: Entry = { stamp, content: digest(bytes), includes, rows: findings.map(toRow), generated }
        shelf.set(name, JSON.stringify(entry))
      }
      return { input: { ...input, readInclude }, keep }
    }

    return { recalled: recall(), watch }
  }

  return { slotFor, close: store.close }
}
