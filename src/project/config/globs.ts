import { relative } from 'node:path'
import { withSlashes } from '../../system/paths.js'

/** `path` is absolute. */
export type PathTest = (path: string) => boolean

/**
 * Tests paths against globs that are relative to a folder. As in `.gitignore`, a glob without a slash matches
 * at any depth, one that matches a folder matches all below it, and a later `!GLOB` takes a match back.
 */
export async function globTest(globs: readonly string[] | undefined, folder: string): Promise<PathTest> {
  if (!globs?.length) return () => false
  const { default: picomatch } = await import('picomatch')
  const tests = globs.map((written) => {
    const negated = written.startsWith('!')
    const glob = written.slice(negated ? 1 : 0).replace(/\/$/, '')
    const anchored = glob.includes('/') ? glob.replace(/^\.?\//, '') : `**/${glob}`
    return { negated, matches: picomatch([anchored, `${anchored}/**`], { dot: true }) }
  })
  return (path) => {
    const below = withSlashes(relative(folder, path))
    return tests.findLast(({ matches }) => matches(below))?.negated === false
  }
}
