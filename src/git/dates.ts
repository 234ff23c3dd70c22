import { spawn } from 'node:child_process'
import { dirname } from 'node:path'
import { catching, UserError } from '../common/errors.js'
import { nameIn, openRepository } from './repository.js'

/** No name that git prints starts with a slash, so that marks a commit. */
const LOG = ['log', '-z', '--format=/%cs %D', '--name-only', '--no-renames', '--root', '--no-show-signature']

function commonFolder(names: readonly string[]): string {
  let folder = dirname(names[0] ?? '')
  for (const name of names) while (folder !== '.' && !name.startsWith(`${folder}/`)) folder = dirname(folder)
  return folder
}

/**
 * The day (`2026-01-05`) of each file's last commit, by the path given, from one walk through the history of the first
 * file's repository. A file has none if git is missing, if it is not tracked, or if a shallow clone ends too early.
 */
export async function lastCommitDates(paths: readonly string[]): Promise<Map<string, string>> {
  const repository = paths[0] === undefined ? undefined : catching([UserError], () => openRepository(paths[0]))
  if (!repository) return new Map()
  const names = new Map(paths.map((path) => [path, nameIn(repository, path)]))
  const wanted = new Set([...names.values()].filter((name) => !name.startsWith('../')))
  const args = ['--literal-pathspecs', '-c', 'log.follow=false', ...LOG, '--', commonFolder([...wanted])]
  const log = spawn('git', args, { cwd: repository.top, env: repository.env, stdio: ['ignore', 'pipe', 'ignore'] })

  const dates = new Map<string, string>()
  let date: string | undefined
  let unfinished = ''
  for await (const chunk of log.stdout.setEncoding('utf8')) {
    const fields = `${unfinished}${chunk}`.split('\0')
    unfinished = fields.pop() ?? ''
    for (const field of fields) {
      const name = field.replace(/^\n/, '')
      // The commit at which a shallow clone ends seems to add every file.
      if (name.startsWith('/')) date = / grafted(?:,|$)/.test(name) ? undefined : name.slice(1, name.indexOf(' '))
      else if (date && wanted.delete(name)) dates.set(name, date)
    }
    if (wanted.size === 0) break
  }
  log.kill()
  return new Map(
    [...names].flatMap(([path, name]) => {
      const day = dates.get(name)
      return day ? [[path, day]] : []
    }),
  )
}
