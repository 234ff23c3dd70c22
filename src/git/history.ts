/** One walk through a repository's history, newest first. */
import { spawn } from 'node:child_process'
import { UserError } from '../common/errors.js'
import type { Entry } from './objects.js'
import type { Repository } from './repository.js'

/** A commit's change to one file. A merge has changed a file that differs from all its parents. */
export interface Revision {
  /** As `2026-01-05`, in the committer's time zone. */
  day: string
  /** A shallow clone ends at this commit, which therefore seems to add every file. */
  cutOff: boolean
  entry: Entry
  /** The file in each parent that has it. */
  parents: Entry[]
}

const LOG = ['log', '-z', '--format=/%cs %D', '--raw', '--no-abbrev', '-c', '--combined-all-paths', '--root']
const PLAIN = ['--no-show-signature', '--no-color', '--ignore-submodules']

/** `header` is `:MODE MODE ID ID STATUS`, with another colon, mode and id for each further parent. */
function readHeader(header: string) {
  const parents = header.lastIndexOf(':') + 1
  const words = header.slice(parents).split(' ')
  const sides = words.slice(0, parents + 1).map((mode, index) => ({ mode, id: words[parents + 1 + index] ?? '' }))
  return { sides, nameCount: parents > 1 || words.at(-1)?.startsWith('R') ? sides.length : 1 }
}

/** Either the changes below a folder, or all of them with renames followed and no commit before its children. */
export async function* revisionsIn(repository: Repository, scope: { below: string } | 'all'): AsyncGenerator<Revision> {
  const how = scope === 'all' ? ['--find-renames', '--date-order', '--'] : ['--no-renames', '--', scope.below]
  const args = ['--literal-pathspecs', '-c', 'log.follow=false', ...LOG, ...PLAIN, ...how]
  const log = spawn('git', args, { cwd: repository.top, env: repository.env, stdio: ['ignore', 'pipe', 'ignore'] })
  const ended = new Promise((resolve) => log.on('close', resolve).on('error', resolve))
  let commit = { day: '', cutOff: false }
  let header: ReturnType<typeof readHeader> | undefined
  let names: string[] = []
  let unfinished = ''
  try {
    for await (const chunk of log.stdout.setEncoding('utf8')) {
      const fields = `${unfinished}${chunk}`.split('\0')
      unfinished = fields.pop() ?? ''
      for (const field of fields) {
        if (!header) {
          const text = field.trimStart()
          if (text.startsWith(':')) header = readHeader(text)
          else if (text) commit = { day: text.slice(1, text.indexOf(' ')), cutOff: / grafted(?:,|$)/.test(text) }
        } else if (names.push(field) === header.nameCount) {
          const parents = header.sides.map((side, index) => ({ ...side, name: names[index] ?? field }))
          const entry = parents.pop() as Entry
          yield { ...commit, entry, parents: parents.filter(({ mode }) => Number(mode) > 0) }
          header = undefined
          names = []
        }
      }
    }
    if ((await ended) !== 0) throw new UserError(`${repository.top}: git cannot read the history; try "git log --raw"`)
  } finally {
    log.kill()
  }
}
