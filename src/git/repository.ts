/** Finding a repository, and running git in it. */

import { spawnSync } from 'node:child_process'
import { statSync } from 'node:fs'
import { dirname, relative, resolve } from 'node:path'
import { catching, causeOf, codeOf, UNREADABLE, UserError } from '../common/errors.js'
import { pathFrom, realPathOf, withSlashes } from '../system/paths.js'

export interface Repository {
  /** The working tree's top folder. Like `gitFolder`, it is absolute and has no symbolic link in it. */
  top: string
  /** In a linked worktree, that worktree's own. */
  gitFolder: string
  /** Where relative paths start, in arguments and in results. It may lie outside the working tree. */
  folder: string
  /** Holds git to this repository and index, from whichever folder it was found. */
  env: NodeJS.ProcessEnv
}

type Place = Pick<Repository, 'top' | 'env'>

function start({ top, env }: Place, args: readonly string[], input?: Uint8Array | string) {
  const result = spawnSync('git', args, { cwd: top, env, input, maxBuffer: Number.POSITIVE_INFINITY })
  // Git may give up before it has read its input, and then its own message says why.
  if (!result.error || codeOf(result.error) === 'EPIPE') return result
  throw new UserError(`cannot run git: ${codeOf(result.error) === 'ENOENT' ? 'not on PATH' : causeOf(result.error)}`)
}

function complaintIn(stderr: Buffer): string {
  const lines = stderr.toString().split('\n')
  const complaint = lines.find((line) => /^(?:fatal|error): /.test(line)) ?? lines[0]
  return complaint?.replace(/^(?:fatal|error): /, '').replace(/\.$/, '') || 'it was stopped'
}

/** Git's output, or a UserError with its complaint. */
export function git(place: Place, args: readonly string[], input?: Uint8Array | string): Buffer {
  const { status, stdout, stderr } = start(place, args, input)
  if (status !== 0) throw new UserError(`git ${args[0]} failed: ${complaintIn(stderr)}`)
  return stdout
}

/** Git's answer without its last line end, or undefined if it has none. */
export function ask(place: Place, args: readonly string[]): string | undefined {
  const { status, stdout } = start(place, args)
  return status === 0 ? stdout.toString().replace(/\n$/, '') : undefined
}

/** The fields of output that was asked for with `-z`. */
export function fieldsOf(output: Buffer): string[] {
  return output.toString().split('\0').slice(0, -1)
}

export function commitOf(repository: Repository, ref: string): string | undefined {
  return ask(repository, ['rev-parse', '--quiet', '--verify', '--end-of-options', `${ref}^{commit}`])
}

/** The hash by which the repository in a folder names its objects. Outside of one, `git apply` uses SHA-1. */
export function objectFormat(top: string): 'sha1' | 'sha256' {
  const answer = catching([UserError], () => ask({ top, env: process.env }, ['rev-parse', '--show-object-format']))
  return answer === 'sha256' ? answer : 'sha1'
}

/** What git calls the file behind a path: its way from the top, with slashes. */
export function nameIn({ top, folder }: Repository, path: string): string {
  return withSlashes(relative(top, realPathOf(pathFrom(folder, path))))
}

function nearestFolder(path: string): string {
  return catching(UNREADABLE, () => statSync(path).isDirectory()) || dirname(path) === path
    ? path
    : nearestFolder(dirname(path))
}

function locate(path: string, env: NodeJS.ProcessEnv): Omit<Repository, 'folder'> | string {
  const place = { top: nearestFolder(path), env }
  const { status, stdout, stderr } = start(place, ['rev-parse', '--show-toplevel', '--absolute-git-dir'])
  if (status !== 0) return complaintIn(stderr)
  const [top = '', gitFolder = ''] = stdout.toString().split('\n', 2).map(realPathOf)
  return { top, gitFolder, env: { ...env, GIT_DIR: gitFolder, GIT_WORK_TREE: top } }
}

/** The repository whose working tree holds a path. The path need not exist. */
export function openRepository(near = '.', folder = resolve()): Repository {
  const path = resolve(folder, near)
  const { GIT_DIR, GIT_WORK_TREE, ...env } = process.env
  const found = locate(path, GIT_WORK_TREE ? process.env : env)
  // Hooks in a linked worktree get GIT_DIR alone, which makes git take any current folder for the top.
  const suits = !GIT_DIR || GIT_WORK_TREE || (typeof found !== 'string' && found.gitFolder === realPathOf(GIT_DIR))
  const repository = suits ? found : locate(path, process.env)
  if (typeof repository !== 'string') return { ...repository, folder }
  const cause = repository.startsWith('not a git repository') ? 'it is not in a git repository' : repository
  throw new UserError(`${path}: cannot use git here: ${cause}`)
}
