/** Reading what git has stored, with one process for any number of files. */
import { decodePage } from '../input/decode.js'
import { ifPossible, UserError } from '../input/error.js'
import { fieldsOf, git, type Repository } from './repository.js'

/** A file in a commit or in the index. */
export interface Entry {
  /** The path from the top of the working tree. */
  name: string
  mode: string
  id: string
}

export interface Change {
  /** Under its old name if the file was renamed. Absent, like `after`, where that side has no regular file. */
  before: Entry | undefined
  after: Entry | undefined
  unmerged: boolean
}

/** Not a symbolic link, nor a submodule. */
export const isRegular = (mode: string) => mode.startsWith('100')

export function entriesAt(repository: Repository, commit: string): Entry[] {
  return fieldsOf(git(repository, ['ls-tree', '-r', '-z', commit])).map((line) => {
    const tab = line.indexOf('\t')
    const [mode = '', , id = ''] = line.slice(0, tab).split(' ')
    return { name: line.slice(tab + 1), mode, id }
  })
}

/** What differs from a commit, by present name. Plumbing is used because no `diff.*` setting changes its output. */
export function changesFrom(repository: Repository, commit: string, side: 'index' | 'working tree') {
  const where = side === 'index' ? ['--cached', '--ita-invisible-in-index'] : []
  const args = ['diff-index', '-z', '--find-renames', '-l0', '--ignore-submodules', ...where, commit, '--']
  const fields = fieldsOf(git(repository, args))
  const changes = new Map<string, Change>()
  for (let at = 0; at < fields.length; ) {
    const [oldMode = '', mode = '', oldId = '', id = '', status = ''] = (fields[at++] ?? '').slice(1).split(' ')
    const oldName = fields[at++] ?? ''
    const name = status.startsWith('R') ? (fields[at++] ?? '') : oldName
    changes.set(name, {
      before: isRegular(oldMode) ? { name: oldName, mode: oldMode, id: oldId } : undefined,
      after: isRegular(mode) ? { name, mode, id } : undefined,
      unmerged: status === 'U',
    })
  }
  return changes
}

/** Gives an entry's content. Those in `expected` are fetched at once; any other costs a process of its own. */
export function blobReader(repository: Repository, expected: readonly Entry[]): (entry: Entry) => Buffer {
  const blobs = new Map<string, Buffer>()

  function fetch(entries: readonly Entry[]): void {
    const output = git(repository, ['cat-file', '--batch'], entries.map(({ id }) => `${id}\n`).join(''))
    for (let at = 0; at < output.length; ) {
      const start = output.indexOf('\n', at) + 1
      const [id = '', , size] = output.toString('latin1', at, start - 1).split(' ')
      if (size !== undefined) blobs.set(id, output.subarray(start, start + Number(size)))
      at = size === undefined ? start : start + Number(size) + 1
    }
  }

  if (expected.length > 0) fetch(expected)
  return (entry) => {
    if (!blobs.has(entry.id)) fetch([entry])
    const blob = blobs.get(entry.id)
    if (!blob) throw new UserError(`${entry.name}: cannot read: the repository lacks its object ${entry.id}`)
    return blob
  }
}

/** The text to compare a page with. Where there was no file, or no text, every line of the page is new. */
export function earlierText(content: Buffer | undefined, name: string): string {
  return (content && ifPossible(() => decodePage(content, name).text)) ?? ''
}
