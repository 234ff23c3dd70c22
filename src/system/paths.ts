import { existsSync, realpathSync } from 'node:fs'
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path'
import { catching, UNREADABLE, UserError } from '../common/errors.js'

/** A file's folder, with its last separator, and its name. For a thousand paths, Node's own functions are slow. */
export function splitPath(path: string): { folder: string; name: string } {
  const cut = Math.max(path.lastIndexOf('/'), sep === '/' ? -1 : path.lastIndexOf(sep)) + 1
  return { folder: cut === 0 ? '.' : path.slice(0, cut), name: path.slice(cut) }
}

/** The path with `/` between its parts, as git, URLs and the core have it. */
export const withSlashes = (path: string) => (sep === '/' ? path : path.replaceAll(sep, '/'))

/** The path as the system would take it in `folder`. Unlike `resolve`, this keeps the meaning of `link/..` and of ``. */
export function pathFrom(folder: string, path: string): string {
  return path === '' || isAbsolute(path) ? path : folder + (folder.endsWith(sep) ? '' : sep) + path
}

/** Runs a step on the file that `path` names in `folder`. Its complaint about that file calls it `path`. */
export function withFile<Result>(folder: string, path: string, step: (file: string) => Result): Result {
  const file = pathFrom(folder, path)
  try {
    return step(file)
  } catch (error) {
    if (error instanceof UserError && error.message.startsWith(`${file}:`)) {
      error.message = path + error.message.slice(file.length)
    }
    throw error
  }
}

/** Whether a path is the folder or lies below it, going by their names alone. */
export function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path)
  return way !== '..' && !way.startsWith(`..${sep}`) && !isAbsolute(way)
}

/** A folder and those above it, the nearest first. */
export function ancestry(folder: string): string[] {
  const above = dirname(folder)
  return above === folder ? [folder] : [folder, ...ancestry(above)]
}

/** The top of the git checkout that a folder lies in, told without running git. */
export const checkoutAround = (folder: string) => ancestry(folder).find((each) => existsSync(join(each, '.git')))

/** The absolute path with the links in it resolved, as far as it exists. */
export function realPathOf(path: string): string {
  const absolute = resolve(path)
  const real = catching(UNREADABLE, () => realpathSync.native(absolute))
  return real ?? (dirname(absolute) === absolute ? absolute : join(realPathOf(dirname(absolute)), basename(absolute)))
}
