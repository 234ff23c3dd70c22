/** From a command's arguments and the project's configuration to what a build needs. */
import { realpathSync, statSync } from 'node:fs'
import { relative, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { attempt, causeOf, UserError } from '../common/errors.js'
import type { Config } from '../project/config/find.js'
import { published } from '../project/pages/built.js'
import { selectPages } from '../project/pages/select.js'
import { openWorkspace, type Workspace } from '../project/workspace.js'
import { isWithin } from '../system/paths.js'
import type { Layout } from './layout.js'
import type { SiteOptions } from './options.js'
import { type Release, Site } from './publish.js'

export interface SiteRequest
  extends Partial<Pick<SiteOptions, 'out' | 'baseUrl' | 'groups' | 'cache' | 'untrusted' | 'signal' | 'onProgress'>> {
  /** The oldest first. Without paths, a release has the configured pages. */
  releases: { name: string; paths: string[] }[]
  /** A configuration file to use in place of the nearest. */
  config?: string
}

export interface Plan {
  site: Site
  /** The files and folders that the site is made from. */
  inputs: string[]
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

/** A stranger's configuration must not put this machine's files on the site. */
function checkInside(path: string, folders: string[]): void {
  const real = attempt('read', path, () => realpathSync.native(path))
  if (folders.some((folder) => isWithin(folder, real))) return
  throw new UserError(`${path}: --untrusted publishes no file from outside the project`)
}

/** The nearest configuration above the pages, or else the one that holds in the current folder. */
async function siteConfig(paths: string[], { configs }: Workspace): Promise<Config> {
  const here = await configs.inFolder('.')
  const near = here.settings.site || !paths[0] ? here : await configs.inFolder(paths[0])
  return near.file ? near : here
}

export async function planSite({ releases: wanted, config: file, ...given }: SiteRequest): Promise<Plan> {
  const workspace = openWorkspace('.', { config: file, untrusted: given.untrusted })
  const releases: Release[] = []
  for (const { name, paths } of wanted)
    releases.push({ name, found: await published(workspace, await selectPages(workspace, paths)) })

  const config = await siteConfig(wanted.at(-1)?.paths ?? [], workspace)
  const { site = {} } = config.settings
  const near = (path: string | undefined) => path && (relative('', resolve(config.folder, path)) || '.')
  const layout = near(site.layout)
  const ownFiles: string[] = []

  function publishing(written: string): string {
    const path = near(written) ?? written
    if (given.untrusted) checkInside(path, [workspace.folder, config.folder])
    ownFiles.push(path)
    return path
  }

  const tables = Object.entries(site.words ?? {})
  const options: SiteOptions = {
    ...site,
    ...given,
    out: given.out ?? near(site.out) ?? 'site',
    baseUrl: given.baseUrl ?? site.baseUrl,
    layout: layout && !given.untrusted ? await loadLayout(layout) : undefined,
    stylesheet: site.stylesheet && publishing(site.stylesheet),
    logo: site.logo && publishing(site.logo),
    frontPage: site.frontPage && publishing(site.frontPage),
    words: Object.fromEntries(tables.map(([tag, each]) => [tag, typeof each === 'string' ? publishing(each) : each])),
    sourceRoot: config.folder,
  }
  if (layout && given.untrusted)
    releases.at(-1)?.found.warnings.push(`--untrusted runs no layout, so ${layout} was skipped`)
  const pages = releases.flatMap(({ found }) => found.pages.map(({ path }) => path))
  const inputs = [config.file ?? '.', layout, ...ownFiles, ...wanted.flatMap(({ paths }) => paths), ...pages]
  return { site: new Site(workspace, releases, options), inputs: inputs.filter((path) => path !== undefined) }
}
