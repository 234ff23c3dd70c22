/** A workspace for each configuration that the open pages have, opened anew when one of its files changes. */
import { existsSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { CONFIG_NAME, type Config } from '../project/config/find.js'
import { openWorkspace, type Workspace } from '../project/workspace.js'
import { ancestry } from '../system/paths.js'
import { Stamps } from './stamps.js'
import type { Trust } from './trust.js'

export interface Project {
  workspace: Workspace
  config: Config
}

export class Projects {
  private readonly opened = new Map<string, { project: Promise<Project>; stamps: Stamps }>()

  constructor(
    private readonly trust: Trust,
    private readonly hints: boolean | undefined,
  ) {}

  /** The project of the pages in a folder: the same promise until something changes. It rejects for bad settings. */
  around(pageFolder: string): Promise<Project> {
    const folders = ancestry(pageFolder)
    const folder = folders.find((each) => existsSync(join(each, CONFIG_NAME))) ?? (folders.at(-1) as string)
    const known = this.opened.get(folder)
    if (known && !known.stamps.changed) return known.project
    const stamps = new Stamps().add(join(folder, CONFIG_NAME), this.trust.file)
    const project = this.open(folder, stamps)
    // Whoever needs the project is told of the failure.
    project.catch(() => {})
    this.opened.set(folder, { project, stamps })
    return project
  }

  forget(): void {
    this.opened.clear()
  }

  private async open(folder: string, stamps: Stamps): Promise<Project> {
    // The file is named, so that one that appears further down cannot borrow its trust.
    const file = join(folder, CONFIG_NAME)
    const options = { config: existsSync(file) ? file : undefined, hints: this.hints }
    const workspace = openWorkspace(folder, { ...options, untrusted: !options.config || !this.trust.has(folder) })
    const config = await workspace.configs.inFolder(folder)
    const { baseline = [], ruleModules = [] } = config.settings
    stamps.add(...[baseline, ruleModules].flat().map((path) => resolve(folder, path)))
    return { workspace, config }
  }
}
