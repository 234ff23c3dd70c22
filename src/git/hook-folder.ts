import { basename, dirname, resolve } from 'node:path'
import { isWithin, realPathOf } from '../system/paths.js'
import { ask, git, type Repository } from './repository.js'

export interface HookFolder {
  /** Absolute, with symbolic links resolved. It may not exist yet. */
  path: string
  /** `shared` if other repositories may run the hooks in it too. */
  place: 'git folder' | 'working tree' | 'shared'
}

/** The folder in which git looks for this repository's hooks. */
export function hookFolder(repository: Repository): HookFolder {
  const answers = git(repository, ['rev-parse', '--git-path', 'hooks', '--git-common-dir']).toString().split('\n', 2)
  const [path = '', common = ''] = answers.map((answer) => realPathOf(resolve(repository.top, answer)))
  // An absolute path set for the user or the machine serves every repository, also if it lies in this one.
  const setting = ask(repository, ['config', '--show-scope', '--type=path', '--get', 'core.hooksPath']) ?? ''
  if (/^(?:global|system)\t(?:\/|\w:)/.test(setting)) return { path, place: 'shared' }
  if (isWithin(common, path)) return { path, place: 'git folder' }
  const mainTop = basename(common) === '.git' ? dirname(common) : repository.top
  return { path, place: isWithin(repository.top, path) || isWithin(mainTop, path) ? 'working tree' : 'shared' }
}
