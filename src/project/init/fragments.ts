/** Finds the pieces that pages include, by following their directives. */
import { posix } from 'node:path'
import { suffixOf } from '../../convert/languages.js'
import { pageName } from '../../document/page-name.js'
import { byFolder, literal } from './globs.js'
import { type Tree, unique } from './tree.js'

export interface Inclusion {
  path: string
  /** The page that includes it, perhaps through other fragments. */
  page: string
  /** Its path is given from the top of the project, and not from the folder of the file that names it. */
  fromTop: boolean
}

/** Not one that stands in a listing or has options, since that may be shown as it is written. */
const DIRECTIVES = [
  /(?<!^(?:-{4}|\.{4})\n)^include::(?<target>[^\s[]+)\[/gm,
  /^\.\. include:: +(?<target>\S+)$(?!\n +:(?:literal|code):)/gm,
  /(?<!^\.(?:nf|EX|TS)\b.*\n)^\.so +(?<target>\S+)/gm,
  // A project's own preprocessor, whose word may name the folder: `@@option quiet` for options/quiet.md.
  /(?<!^```.*\n)^@@(?<word>\w+) +(?:\w+:)?(?<target>\S+)$/gm,
]

function includedBy(path: string, page: string, { files, textOf }: Tree): Inclusion[] {
  const suffix = suffixOf(path)
  const folder = posix.dirname(path)
  const directives = DIRECTIVES.flatMap((pattern) => [...textOf(path).matchAll(pattern)])
  return directives.flatMap(({ 0: written, groups: { word, target = '' } = {} }) => {
    const byWord = word ? [word, `${word}s`].map((each) => `${each}/${target}.${suffix}`) : []
    const near = [target, ...byWord].map((each) => posix.join(folder, each)).find((each) => files.has(each))
    const found = near ?? posix.normalize(target)
    const isSameLanguage = written.startsWith('.so') ? !pageName(found) : suffixOf(found) === suffix
    return files.has(found) && isSameLanguage ? [{ path: found, page, fromTop: !near }] : []
  })
}

/** A page that another includes stays a page. */
export function findInclusions(pages: readonly string[], tree: Tree): Inclusion[] {
  const seen = new Set(pages)
  const inclusions: Inclusion[] = []
  const queue = pages.map((page) => ({ path: page, page }))
  for (const { path, page } of queue) {
    for (const inclusion of includedBy(path, page, tree)) {
      if (seen.has(inclusion.path)) continue
      seen.add(inclusion.path)
      inclusions.push(inclusion)
      queue.push(inclusion)
    }
  }
  return inclusions
}

/** A folder that has no page, and mostly fragments, is taken whole. */
export async function fragmentGlobs(fragments: readonly string[], tree: Tree): Promise<string[]> {
  const pageFolders = new Set([...tree.pages, ...tree.sources.map(({ path }) => path)].map(posix.dirname))
  const globs = fragments.filter((path) => !suffixOf(path) || path.endsWith('.in')).map(literal)
  const plain = fragments.filter((path) => suffixOf(path) && !path.endsWith('.in'))
  for (const suffix of unique(plain.map(suffixOf))) {
    const ours = plain.filter((path) => suffixOf(path) === suffix)
    const others = [...tree.files].filter((path) => path.endsWith(`.${suffix}`) && !ours.includes(path))
    const within = (paths: string[], folder: string) => paths.filter((path) => posix.dirname(path) === folder).length
    const isTakenWhole = (folder: string) =>
      !pageFolders.has(folder) && within(ours, folder) > 4 * within(others, folder)
    const excepted = others.filter((path) => !isTakenWhole(posix.dirname(path)) || /(?:^|\/)README\./.test(path))
    globs.push(...(await byFolder(`*.${suffix}`, ours, excepted)))
  }
  return globs
}
