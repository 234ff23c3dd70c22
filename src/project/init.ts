/** Writes a configuration that fits a folder. */
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { findPreset } from '../../rules/presets.js'
import { RELEASES } from '../../rules/releases.js'
import { catching, UserError } from '../common/errors.js'
import type { Settings } from '../config/schema.js'
import { isSectionFolder } from '../document/page-name.js'
import { writeAtomically } from '../input/write.js'
import { withFile } from '../system/paths.js'
import { CONFIG_NAME } from './config/find.js'
import { findPages } from './pages/find.js'
import { readContent } from './pages/load.js'
import type { Workspace } from './workspace.js'

export interface InitResult {
  preset: string
  /** As the configuration has them. */
  pages: string[]
  pageCount: number
  /** The configuration above the folder, which has held there until now. */
  displaced: string | undefined
}

const INSTALLED_SCHEMA = './node_modules/manwright/manwright.schema.json'
const SAMPLE_SIZE = 40

/** Folders whose pages are someone else's, or wrong on purpose. */
const NOT_THE_MANUAL = /^(?:tests?|testdata|fixtures|regress|vendor|third[-_]?party|external)$/

/** The path down to the first such folder in it, if there is one. */
function foreignFolder(path: string): string | undefined {
  const folders = path.split('/').slice(0, -1)
  const index = folders.findIndex((folder) => NOT_THE_MANUAL.test(folder))
  return index < 0 ? undefined : folders.slice(0, index + 1).join('/')
}

const unique = (items: readonly string[]) => [...new Set(items)]
const isInTop = (path: string) => !path.includes('/') || isSectionFolder(path.slice(0, path.indexOf('/')))

/** The release of the Linux man-pages that a page is from: empty if it leaves that open, undefined for another page. */
function releaseOf(text: string): string | undefined {
  const title = /^\.TH .{0,200}/m.exec(text)?.[0] ?? ''
  // Since 6.00 the title line names the project; before, it named the manual.
  if (title.includes('"Linux man-pages')) return /man-pages ([\d.]+)/.exec(title)?.[1] ?? ''
  return title.includes(`"Linux Programmer's Manual"`) ? RELEASES[0] : undefined
}

function presetFor(workspace: Workspace, paths: readonly string[]): string {
  const step = Math.ceil(paths.length / SAMPLE_SIZE)
  const texts = paths
    .filter((_, index) => index % step === 0)
    .map((path) => catching([UserError], () => readContent(workspace, { path }).text) ?? '')
    .filter((text) => /^\.(?:TH|Dd) /m.test(text))
  const releases = texts.flatMap((text) => releaseOf(text) ?? [])
  if (releases.length * 2 <= texts.length) return 'recommended'
  return findPreset(`man-pages@${releases[0]}`)?.name ?? 'man-pages'
}

export async function initProject(workspace: Workspace): Promise<InitResult> {
  const { folder, configs } = workspace
  if (existsSync(join(folder, CONFIG_NAME))) {
    throw new UserError(`${CONFIG_NAME} is here already; edit it, or remove it to start again`)
  }
  const outer = await configs.inFolder('.')
  const found = (await findPages(['.'], { folder })).pages.map(({ path }) => path)
  const own = found.filter((path) => !foreignFolder(path))
  const paths = own.length ? own : found
  if (paths.length === 0) {
    throw new UserError('no page found below this folder; a page is a file named like ls.1, ls.1.in or ls.1.md')
  }

  const tops = unique(paths.map((path) => path.split('/')[0] ?? path))
  const pages = paths.some(isInTop) || tops.some((top) => /[*?[{!]/.test(top)) ? ['.'] : tops
  const ignores = unique(own.length ? found.flatMap((path) => foreignFolder(path) ?? []) : [])
    .filter((foreign) => pages.some((top) => top === '.' || foreign.startsWith(`${top}/`)))
    .map((foreign) => `/${foreign}/`)
  const preset = presetFor(workspace, paths)
  const settings: Settings = {
    $schema: existsSync(join(folder, INSTALLED_SCHEMA)) ? INSTALLED_SCHEMA : undefined,
    preset,
    pages,
    ignores,
    rules: {},
  }
  withFile(folder, CONFIG_NAME, (file) => writeAtomically(file, `${JSON.stringify(settings, undefined, 2)}\n`))
  return { preset, pages, pageCount: paths.length, displaced: outer.file }
}
