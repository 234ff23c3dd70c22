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

/** What is included in a listing or a table is not running text, and a fix would harm it. */
const LISTINGS = [
  /(?<=^(?:\[.*\]|\.\S.*|\+|)\n)(-{4,}|\.{4,}|\|={3,})\n[\s\S]*?^\1$/gm,
  /^```[\s\S]*?^```/gm,
  /^\.(?:nf|EX|TS)\b[\s\S]*?^\.(?:fi|EE|TE|SH)\b/gm,
]

const DIRECTIVES = [
  /^include::(?<target>[^\s[]+)\[/gm,
  /^\.\. include:: +(?<target>\S+)$(?!\n +:(?:literal|code):)/gm,
  /^\.so +(?<target>\S+)/gm,
  // A project's own preprocessor, whose word may name the folder: `@@option quiet` for options/quiet.md.
  /^@@(?<word>\w+) +(?:\w+:)?(?<target>\S+)$/gm,
]

function includedBy(path: string, page: string, { files, textOf }: Tree): Inclusion[] {
  const suffix = suffixOf(path)
  const folder = posix.dirname(path)
  const text = LISTINGS.reduce((rest, listing) => rest.replace(listing, ''), textOf(path))
  const directives = DIRECTIVES.flatMap((pattern) => [...text.matchAll(pattern)])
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

/** A folder that has no page, and mostly fragments, is taken whole, less the files that are put to another use. */
export async function fragmentGlobs(fragments: readonly string[], tree: Tree): Promise<string[]> {
  const pages = [...tree.pages, ...tree.sources.map(({ path }) => path)]
  const pageFolders = new Set(pages.map(posix.dirname))
  const hasOtherUse = (name: string) =>
    name.startsWith('README.') || [...pages, ...fragments].some((path) => tree.textOf(path).includes(name))
  const globs = fragments.filter((path) => !suffixOf(path) || path.endsWith('.in')).map(literal)
  const plain = fragments.filter((path) => suffixOf(path) && !path.endsWith('.in'))
  for (const suffix of unique(plain.map(suffixOf))) {
    const ours = plain.filter((path) => suffixOf(path) === suffix)
    const others = [...tree.files].filter((path) => path.endsWith(`.${suffix}`) && !ours.includes(path))
    const within = (paths: string[], folder: string) => paths.filter((path) => posix.dirname(path) === folder).length
    const isTakenWhole = (folder: string) =>
      !pageFolders.has(folder) && within(ours, folder) >= 2 * within(others, folder)
    const excepted = others.filter((path) => !isTakenWhole(posix.dirname(path)) || hasOtherUse(posix.basename(path)))
    globs.push(...(await byFolder(`*.${suffix}`, ours, excepted)))
  }
  return globs
}
