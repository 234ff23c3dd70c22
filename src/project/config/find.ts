import { existsSync } from 'node:fs'
import { dirname, join, relative, resolve } from 'node:path'
import { orGiveUp } from '../../common/errors.js'
import type { ConverterSettings, Settings } from '../../config/schema.js'
import { languageBySuffix, suffixOf } from '../../convert/languages.js'
import { isMarkdownName } from '../../document/page-name.js'
import { readJson } from '../../input/json.js'
import { splitPath, withFile } from '../../system/paths.js'
import { globTest, type PathTest } from './globs.js'

export const CONFIG_NAME = 'manwright.config.json'

export interface Config {
  /** The file as messages name it; absent where there is none and the defaults hold. */
  file: string | undefined
  /** The absolute folder that paths in the settings are relative to. */
  folder: string
  settings: Settings
  ignores: PathTest
  isFragment: PathTest
  /** `path` is absolute. With no entry of its own, a template has its built page's, and a fragment one for its suffix. */
  converterFor(path: string): ConverterSettings | undefined
  hasOwnConverter: PathTest
}

export interface Configs {
  /** The nearest configuration in or above a folder. */
  inFolder(folder: string): Promise<Config>
  forPage(path: string): Promise<Config>
}

async function loadConfig(start: string, path: string): Promise<Config> {
  const file = relative(start, path)
  const { parseSettings } = await import('../../config/parse.js')
  const settings = parseSettings(withFile(start, file, readJson), file)
  return configOf(settings, dirname(path), file)
}

export async function configOf(settings: Settings, folder: string, file?: string): Promise<Config> {
  const { converters = [] } = settings
  const tests = await Promise.all(converters.map(({ files }) => globTest(files, folder)))
  const own = (page: string) => converters.findLast((_, index) => tests[index]?.(page))
  const isFragment = await globTest(settings.fragments, folder)
  const forSuffix = (path: string) =>
    converters.findLast(({ files }) => files.some((glob) => !glob.startsWith('!') && suffixOf(glob) === suffixOf(path)))
  return {
    file,
    folder,
    settings,
    ignores: await globTest(settings.ignores, folder),
    isFragment,
    converterFor: (page) =>
      own(page) ??
      (page.endsWith('.in') ? own(page.slice(0, -'.in'.length)) : undefined) ??
      (isFragment(page) && (languageBySuffix(page) || isMarkdownName(page)) ? forSuffix(page) : undefined),
    hasOwnConverter: (page) => own(page) !== undefined,
  }
}

/** Finds configurations, reading each once. Relative paths are from `start`. A `chosen` file holds everywhere. */
export function findConfigs(start: string, chosen?: string): Configs {
  const known = new Map<string, Promise<Config>>()

  async function search(folder: string): Promise<Config> {
    const path = chosen ? resolve(start, chosen) : join(folder, CONFIG_NAME)
    if (chosen || existsSync(path)) return orGiveUp(() => loadConfig(start, path))
    if (dirname(folder) !== folder) return inFolder(dirname(folder))
    return configOf({}, start)
  }

  function inFolder(folder: string): Promise<Config> {
    const key = chosen ?? folder
    let config = known.get(key)
    if (!config) {
      const absolute = resolve(start, folder)
      config = chosen || absolute === folder ? search(folder) : inFolder(absolute)
      known.set(key, config)
    }
    return config
  }

  return { inFolder, forPage: (path) => inFolder(splitPath(path).folder) }
}
