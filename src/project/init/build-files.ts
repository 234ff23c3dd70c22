/** What a project's build files say. They are searched as text, and never run. */
import { posix } from 'node:path'
import type { Tree } from './tree.js'

export interface BuildFile {
  path: string
  /** Without comments, and with continued lines joined. */
  text: string
}

const BUILD_FILE =
  /(?:^|\/)(?:(?:GNU)?[Mm]akefile[\w.]*|Makemodule\.am|meson\.build|CMakeLists\.txt|configure\.(?:ac|in)|Rakefile|[Jj]ustfile|BUILD(?:\.bazel)?|bootstrap|package\.json|build\.rs|[\w.-]+\.(?:mk|mak|cmake|sh)|[\w.-]*(?:man|doc|build|roff)[\w.-]*\.(?:py|pl|rb))$|^debian\/rules$/

export function readBuildFiles({ files, textOf }: Tree): BuildFile[] {
  return [...files]
    .filter((path) => BUILD_FILE.test(path))
    .map((path) => ({
      path,
      text: textOf(path)
        .replace(/^[ \t]*(?:#|dnl ).*/gm, '')
        .replace(/\\\n/g, ' '),
    }))
}

/** Those in the page's folder come first, then those above it, and then the others. */
export function nearestFirst(builds: readonly BuildFile[], page: string): BuildFile[] {
  const closeness = ({ path }: BuildFile) => {
    const folder = posix.dirname(path)
    return folder === '.' || page.startsWith(`${folder}/`) ? folder.length : 0
  }
  return builds.toSorted((a, b) => closeness(b) - closeness(a))
}

/** The text with the quotes and commas of lists taken out, so that Meson's and Python's commands read like make's. */
export const asWords = ({ text }: BuildFile) => text.replace(/["'],\s*["']|["']/g, ' ').replace(/= +/g, '=')
