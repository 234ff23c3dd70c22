/** Writes a configuration that fits a folder, and a baseline if it needs one. */
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { UserError } from '../../common/errors.js'
import type { Settings } from '../../config/schema.js'
import { isMarkdownName, isSectionFolder } from '../../document/page-name.js'
import { writeAtomically } from '../../input/write.js'
import { isWithin, splitPath, withFile } from '../../system/paths.js'
import { serializeBaseline } from '../baseline/format.js'
import { CONFIG_NAME, type Configs, configOf } from '../config/find.js'
import { withoutBuilt } from '../pages/built.js'
import type { Workspace } from '../workspace.js'
import { chooseConverters, type Reading } from './converters.js'
import { type CiFile, ciFileFor } from './forge.js'
import { findInclusions, fragmentGlobs } from './fragments.js'
import { literal } from './globs.js'
import { type Habits, surveyHabits } from './habits.js'
import { presetFor } from './preset.js'
import { debianPackage, isInstalled } from './programs.js'
import { readTree, type Tree, unique } from './tree.js'

export interface InitResult {
  settings: Settings & { preset: string; pages: string[] }
  readings: Reading[]
  /** The converters that are not on the PATH. */
  missing: { program: string; debianPackage: string }[]
  habits: Habits
  ci: CiFile | undefined
  /** Whether `npm ci` installs manwright here. */
  isDependency: boolean
  /** The configuration above the folder, which has held there until now. */
  displaced: string | undefined
}

const BASELINE_NAME = 'manwright-baseline.json'
const INSTALLED_SCHEMA = './node_modules/manwright/manwright.schema.json'

const isInTop = (path: string) => !path.includes('/') || isSectionFolder(path.slice(0, path.indexOf('/')))
const unlessEmpty = <Item>(items: Item[]) => (items.length > 0 ? items : undefined)

async function settingsFor(tree: Tree, readings: readonly Reading[]): Promise<InitResult['settings']> {
  const readable = readings.filter((reading) => reading.readable)
  const paths = readings.flatMap(({ pages, fragments }) => [...pages, ...fragments])
  const tops = unique(paths.map((path) => path.split('/')[0] ?? path)).sort()
  const pages = paths.some(isInTop) || tops.some((top) => /[*?[{!]/.test(top)) ? ['.'] : tops
  const fragments = readable.flatMap((reading) => reading.fragments)
  return {
    preset: presetFor(tree),
    pages,
    ignores: tree.foreign
      .filter((foreign) => pages.some((top) => top === '.' || foreign.startsWith(`${top}/`)))
      .map(literal),
    fragments: unlessEmpty(await fragmentGlobs(fragments, tree)),
    converters: unlessEmpty(readable.flatMap(({ entries }) => entries)),
  }
}

/** The workspace as it will be with these settings in its folder. A configuration further down still holds there. */
async function withSettings(workspace: Workspace, settings: Settings): Promise<Workspace> {
  const draft = await configOf(settings, workspace.folder, CONFIG_NAME)
  const configs: Configs = {
    async inFolder(folder) {
      const config = await workspace.configs.inFolder(folder)
      return isWithin(config.folder, workspace.folder) ? draft : config
    },
    forPage: (path) => configs.inFolder(splitPath(path).folder),
  }
  return { ...workspace, configs, options: { cache: false }, knownIn: async () => undefined }
}

/** Lists of words stay on one line, as people write them. */
function serializeSettings(settings: Settings): string {
  const json = JSON.stringify(settings, undefined, 2)
  return `${json.replace(/^(.*\[)\n((?: *".*\n)+) *\]/gm, (whole, start: string, items: string) => {
    const line = `${start}${items.trim().replace(/\n +/g, ' ')}]`
    return line.length < 120 ? line : whole
  })}\n`
}

export async function initProject(workspace: Workspace): Promise<InitResult> {
  const { folder, configs } = workspace
  if (existsSync(join(folder, CONFIG_NAME))) {
    throw new UserError(`${CONFIG_NAME} is here already; edit it, or remove it to start again`)
  }
  const outer = await configs.inFolder('.')
  const tree = await readTree(workspace)
  const found = [...tree.pages, ...tree.sources.map(({ path }) => path)]
  if (found.length === 0) {
    throw new UserError(
      'no page found below this folder; a page is a file named like ls.1, ls.1.in, ls.1.md or ls.1.adoc',
    )
  }
  const chosen = await chooseConverters(tree, findInclusions(found, tree))
  const base = await settingsFor(tree, chosen)

  const configured = await withSettings(workspace, base)
  const written = new Set(
    (
      await withoutBuilt(
        configured,
        found.map((path) => ({ path })),
      )
    ).map(({ path }) => path),
  )
  const readings = chosen
    .map((reading) => ({ ...reading, pages: reading.pages.filter((path) => written.has(path)) }))
    .filter(({ pages }) => pages.length > 0)
  const programs = unique(base.converters?.map(({ command: [program = ''] }) => program) ?? [])
  const missing = programs.filter((program) => !isInstalled(program))

  // Without its converter, Markdown still shows its habits to our own reader.
  const converters = base.converters?.filter(({ command: [program = ''] }) => !missing.includes(program))
  const surveyed = readings.flatMap(({ readable, entries, pages, fragments }) => {
    const isConvertible = entries.every((entry) => converters?.includes(entry))
    return [...pages, ...fragments].filter((path) => readable && (isConvertible || isMarkdownName(path)))
  })
  const habits = await surveyHabits(await withSettings(workspace, { ...base, converters }), surveyed)

  const hasBaseline = habits.baseline.size > 0
  if (hasBaseline && existsSync(join(folder, BASELINE_NAME))) {
    throw new UserError(`${BASELINE_NAME} is here already; remove it to start again`)
  }
  const settings: InitResult['settings'] = {
    $schema: existsSync(join(folder, INSTALLED_SCHEMA)) ? INSTALLED_SCHEMA : undefined,
    ...base,
    rules: Object.fromEntries(habits.off.map(({ rule }) => [rule, 'off'])),
    baseline: hasBaseline ? BASELINE_NAME : undefined,
  }
  if (hasBaseline) withFile(folder, BASELINE_NAME, (file) => writeAtomically(file, serializeBaseline(habits.baseline)))
  withFile(folder, CONFIG_NAME, (file) => writeAtomically(file, serializeSettings(settings)))
  return {
    settings,
    readings,
    missing: missing.map((program) => ({ program, debianPackage: debianPackage(program) })),
    habits,
    ci: ciFileFor(folder, tree, programs.map(debianPackage)),
    isDependency: tree.files.has('package.json') && tree.textOf('package.json').includes('"manwright":'),
    displaced: outer.file,
  }
}
