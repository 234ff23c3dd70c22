/** What `lint`, `fix` and the hook need for each page. The parser and the rules are loaded when a page first needs them. */
import { relative, resolve } from 'node:path'
import { orGiveUp } from '../common/errors.js'
import { memoize } from '../common/memoize.js'
import { type Config, type Configs, findConfigs } from '../config/load.js'
import type { Setups } from '../config/setup.js'
import { pageName } from '../document/page-name.js'
import type { DecodedPage } from '../input/decode.js'
import { includeReader } from '../input/include.js'
import { STDIN } from '../input/read.js'
import type { Manual } from '../lint/page/types.js'
import type { Rule } from '../lint/rule.js'
import type { LintSetup, PageInput } from '../lint/types.js'
import { manualFiles, perManual } from '../project/pages/manual.js'
import type { KnownFilter } from './baselines.js'
import type { Options } from './commands.js'
import { warn } from './output.js'
import { beforeParsingPage } from './tuning.js'

export interface Prepared {
  input: PageInput
  setup: LintSetup
  leave: KnownFilter | undefined
}

/** Paths are relative to the current folder; `-` is standard input without a name. */
export interface Session {
  configs: Configs
  prepare(path: string, page: DecodedPage): Promise<Prepared>
  /** The rules and settings that a configuration and the command line give. Throws if either is wrong. */
  setupsOf(config: Config): Promise<Setups>
  /** Undefined if no baseline has the page. */
  knownIn(path: string): Promise<KnownFilter | undefined>
  /** A rule of any page that has been prepared. */
  ruleOf(id: string): Rule | undefined
}

/** The folders are listed only if a rule asks. */
function manualAt(root: string): Manual {
  let sections: Map<string, string[]> | undefined
  let names: string[] | undefined
  function index(): Map<string, string[]> {
    if (sections) return sections
    sections = new Map()
    for (const file of manualFiles(root)) {
      const page = pageName(file)
      if (!page) continue
      const known = sections.get(page.name)
      if (!known) sections.set(page.name, [page.section])
      else if (!known.includes(page.section)) known.push(page.section)
    }
    return sections
  }
  return {
    sectionsOf: (name) => index().get(name) ?? [],
    get names() {
      names ??= [...index().keys()]
      return names
    },
  }
}

export function openSession(options: Options): Session {
  const configs = findConfigs(options.config)
  const rules = new Map<string, Rule>()
  const manualFor = perManual(manualAt)
  const baselineIn = memoize((file: string) =>
    orGiveUp(async () => (await import('./baselines.js')).readBaseline(file)),
  )
  let parsers: typeof import('../parse.js') | undefined

  const setupsOf = memoize(async (config: Config) => {
    const setups = await orGiveUp(async () => (await import('../config/setup.js')).loadSetups(config, options))
    for (const rule of setups.rules) rules.set(rule.id, rule)
    for (const id of options.rule ?? []) {
      const { rules: active, style } = setups.base
      if (active.some(({ rule }) => rule.id === id)) continue
      warn(`${id} does not apply in the style of ${style.house ? `man-pages@${style.release}` : 'recommended'}`)
    }
    return setups
  })

  async function knownIn(path: string): Promise<KnownFilter | undefined> {
    if (options.noBaseline || options.writeBaseline) return undefined
    const { folder, settings } = await configs.forPage(path)
    const file = options.baseline ?? (settings.baseline && relative('', resolve(folder, settings.baseline)))
    return file ? (await baselineIn(file))(path) : undefined
  }

  async function prepare(path: string, { text, encoding }: DecodedPage): Promise<Prepared> {
    const setup = (await setupsOf(await configs.forPage(path))).forPage(path)
    beforeParsingPage()
    parsers ??= await import('../parse.js')
    const parse = await parsers.parserFor(path)
    const input: PageInput =
      path === STDIN
        ? { text, encoding, parse }
        : { text, encoding, parse, name: path, readInclude: includeReader(path), manual: manualFor(path) }
    return { input, setup, leave: await knownIn(path) }
  }

  return { configs, prepare, setupsOf, knownIn, ruleOf: (id) => rules.get(id) }
}
