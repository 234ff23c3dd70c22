/** What git has stored: trees, differences and the content of files. */

import { catching, UserError } from '../common/errors.js'
import { decodePage } from '../input/decode.js'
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
  const where = side === 'index' ? ['--cached', '--ita-invisible-in-index'] : ['--ignore-submodules']
  const args = ['diff-index', '-z', '--find-renames', '-l0', ...where, commit, '--']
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

/** The names whose stored content passes through a filter, such as LFS or git-crypt, and so is not the page itself. */
function filteredAmong(repository: Repository, entries: readonly Entry[]): Set<string> {
  const names = entries.map(({ name }) => `${name}\0`).join('')
  const fields = fieldsOf(git(repository, ['check-attr', '-z', '--stdin', 'filter'], names))
  return new Set(fields.filter((_, at) => at % 3 === 0 && !['unspecified', 'unset'].includes(fields[at + 2] ?? '')))
}

/** Gives an entry's content. Those in `expected` are fetched at once; any other costs processes of its own. */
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
    const filtered = filteredAmong(repository, entries)
    for (const { name, id } of entries) {
      if (filtered.has(name)) blobs.set(id, git(repository, ['cat-file', '--filters', `--path=${name}`, id]))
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

/** Stores new content for an entry, given in the form that `blobReader` gives. The result is the blob's id. */
export function blobWriter(repository: Repository, entries: readonly Entry[]) {
  const filtered = filteredAmong(repository, entries)
  return ({ name }: Entry, content: Buffer): string => {
    const conversion = filtered.has(name) ? `--path=${name}` : '--no-filters'
    return git(repository, ['hash-object', '-w', '--stdin', conversion], content).toString().trim()
  }
}

/** The text to compare a page with. Where there was no file, or no text, every line of the page is new. */
export function earlierText(content: Buffer | undefined, path: string): string {
  return (content && catching([UserError], () => decodePage(content, path).text)) ?? ''
}
