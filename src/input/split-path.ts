import { sep } from 'node:path'

/** A file's folder, with its last separator, and its name. For a thousand paths, Node's own functions are slow. */
export function splitPath(path: string): { folder: string; name: string } {
  const cut = Math.max(path.lastIndexOf('/'), sep === '/' ? -1 : path.lastIndexOf(sep)) + 1
  return { folder: cut === 0 ? '.' : path.slice(0, cut), name: path.slice(cut) }
}
