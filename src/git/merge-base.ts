import { UserError } from '../common/errors.js'
import { ask, commitOf, git, type Repository } from './repository.js'

/** What the first commit is compared with. Its id depends on the repository's hash function. */
export function emptyTree(repository: Repository): string {
  return git(repository, ['hash-object', '-t', 'tree', '--stdin'], '').toString().trim()
}

/** The command that brings `ref` and the history behind it. A clone of one branch fetches no other unless told. */
function fetchCommand(repository: Repository, ref: string, shallow: boolean): string | undefined {
  const remotes = ask(repository, ['remote'])?.split('\n').filter(Boolean) ?? []
  const name = ref.replace(/[~^].*/, '').replace(/^refs\/remotes\//, '')
  const fetch = shallow ? 'git fetch --unshallow' : 'git fetch'
  const named = remotes.find((remote) => name.startsWith(`${remote}/`))
  const branch = named && name.slice(named.length + 1)
  if (branch) return `${fetch} ${named} +${branch}:refs/remotes/${name}`
  if (!shallow) return undefined
  if (commitOf(repository, name)) return fetch
  const remote = remotes.includes('origin') ? 'origin' : (remotes[0] ?? 'REMOTE')
  return `${fetch} ${remote} ${/^[\da-f]{40,}$/.test(name) ? name : `${name}:${name}`}`
}

/** Where the current branch left `ref`. */
export function mergeBase(repository: Repository, ref: string): string {
  const commit = commitOf(repository, ref)
  const base = commit && ask(repository, ['merge-base', commit, 'HEAD'])
  if (base) return base
  if (ref === 'HEAD') return emptyTree(repository)

  const shallow = ask(repository, ['rev-parse', '--is-shallow-repository']) === 'true'
  const refuse = (cause: string) => new UserError(`--since ${ref}: ${cause}`)
  if (commit && !shallow) throw refuse('it has no history in common with HEAD')
  if (!commit && commitOf(repository, `origin/${ref}`)) {
    throw refuse(`there is no such commit, branch or tag; did you mean origin/${ref}?`)
  }
  const fetch = fetchCommand(repository, ref, shallow)
  if (!shallow) throw refuse(`there is no such commit, branch or tag${fetch ? `; to fetch it, run: ${fetch}` : ''}`)
  const lacking = commit ? 'the merge base' : 'that commit'
  throw refuse(`this shallow clone lacks ${lacking}; clone with full history (fetch-depth: 0), or run: ${fetch}`)
}
