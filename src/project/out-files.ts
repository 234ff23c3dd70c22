import { join, resolve } from 'node:path'
import { UserError } from '../common/errors.js'
import type { PageSource } from './pages/source.js'

/** Gives each page its file below `out`, but none that another page has, or that is a page of this run. */
export function fileChooser(folder: string, out: string, pages: readonly PageSource[]) {
  const files = pages.filter(({ read }) => !read)
  const owners = new Map(files.map(({ path }) => [resolve(folder, path), `it is the page ${path} itself`]))
  return (label: string, below: string): string => {
    const file = join(out, below)
    const owner = owners.get(resolve(folder, file))
    if (owner) throw new UserError(`${label}: cannot write ${file}: ${owner}`)
    owners.set(resolve(folder, file), `it was just made from ${label}`)
    return file
  }
}
