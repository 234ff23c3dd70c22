/** Writes few globs for a set of files, such that files which are added later are likely to be matched too. */
import { posix } from 'node:path'
import { suffixOf } from '../../convert/languages.js'
import { nameInPath } from '../../convert/page-name.js'
import { globTest } from '../config/globs.js'
import { filledIn } from '../pages/built.js'
import { unique } from './tree.js'

export const literal = (path: string) => `/${path.replace(/[*?[\]{}()!\\]/g, '\\$&')}`

/** Globs that match `wanted`, and none of `unwanted`. */
export async function globsFor(wanted: readonly string[], unwanted: readonly string[]): Promise<string[]> {
  // A template has the converter of its built page, so one glob does for both.
  const paths = unique(wanted.map(filledIn))
  const globs: string[] = []
  for (const suffix of unique(paths.map(suffixOf))) {
    const ours = paths.filter((path) => suffixOf(path) === suffix)
    const others = unwanted.map(filledIn).filter((path) => suffixOf(path) === suffix && !ours.includes(path))
    const hasSections = ours.every(nameInPath)
    const name = hasSections ? `*.[0-9]*.${suffix}` : `*.${suffix}`
    const fitsAll = hasSections && (await matching(name, others)).length === 0
    if (fitsAll && (await matching(name, ours)).length === ours.length) globs.push(name)
    else globs.push(...(await byFolder(name, ours, others)))
  }
  return globs
}

/** For each folder, a glob with its exceptions, or else the files themselves if they are fewer. */
export async function byFolder(name: string, ours: readonly string[], others: readonly string[]): Promise<string[]> {
  const globs: string[] = []
  for (const folder of unique(ours.map(posix.dirname))) {
    const glob = folder === '.' ? `/${name}` : `${literal(folder)}/${name}`
    const here = ours.filter((path) => posix.dirname(path) === folder)
    const [matched, exceptions] = [await matching(glob, here), await matching(glob, others)]
    if (matched.length <= exceptions.length + 1) globs.push(...here.map(literal))
    else {
      const rest = here.filter((path) => !matched.includes(path))
      globs.push(glob, ...rest.map(literal), ...exceptions.map((path) => `!${literal(path)}`))
    }
  }
  return globs
}

async function matching(glob: string, paths: readonly string[]): Promise<string[]> {
  const matches = await globTest([glob], '/')
  return paths.filter((path) => matches(`/${path}`))
}
