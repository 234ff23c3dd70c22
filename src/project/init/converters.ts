/** Chooses a converter for each language in the tree. Only well-known programs are named, never the project's scripts. */
import { groupBy } from '../../common/group-by.js'
import type { ConverterSettings } from '../../config/schema.js'
import { isMarkdownName } from '../../document/page-name.js'
import { nearestFirst, readBuildFiles } from './build-files.js'
import type { Choice, Clues } from './choice.js'
import type { Inclusion } from './fragments.js'
import { globsFor } from './globs.js'
import { markdownConverter } from './markdown-converter.js'
import { podSection } from './pod-sections.js'
import { installedName } from './programs.js'
import { sourceConverter } from './source-converter.js'
import type { Tree } from './tree.js'

/** The pages in one language, and how they are read. */
export interface Reading {
  language: string
  pages: string[]
  fragments: string[]
  entries: ConverterSettings[]
  /** Why it has this converter, or none, where that is not plain. */
  why: string | undefined
  /** False if the pages need a converter, and have none. */
  readable: boolean
}

/** One entry; for POD, one for each section. */
async function entriesFor({ command = [], cwd }: Choice, clues: Clues): Promise<ConverterSettings[]> {
  const [program, ...args] = command
  if (!program) return []
  const bySection = groupBy(clues.pages, (path) => (program === 'pod2man' ? podSection(path, clues) : undefined))
  const entries: ConverterSettings[] = []
  for (const [section, pages] of bySection) {
    const taken = new Set([...pages, ...clues.inclusions.map(({ path }) => path)])
    const others = [...clues.tree.files].filter((path) => !taken.has(path))
    const filled = args.map((word) => (section ? word.replace('{section}', section) : word))
    entries.push({ files: await globsFor(pages, others), command: [installedName(program), ...filled], cwd })
  }
  return entries
}

export async function chooseConverters(tree: Tree, allInclusions: readonly Inclusion[]): Promise<Reading[]> {
  const builds = readBuildFiles(tree)
  const languageOf = new Map(tree.sources.map(({ path, language }) => [path, language]))
  const byLanguage = groupBy(
    [...tree.pages, ...languageOf.keys()],
    (path) => languageOf.get(path)?.name ?? (isMarkdownName(path) ? 'Markdown' : 'roff'),
  )
  const readings: Reading[] = []
  for (const [language, pages] of byLanguage) {
    const [first = ''] = pages
    const inclusions = allInclusions.filter(({ page }) => pages.includes(page))
    const clues = { tree, pages, inclusions, builds: nearestFirst(builds, first) }
    const source = languageOf.get(first)
    const choice = source ? sourceConverter(source, clues) : language === 'Markdown' ? markdownConverter(clues) : {}
    const entries = await entriesFor(choice, clues)
    const fragments = inclusions.map(({ path }) => path)
    readings.push({ language, pages, fragments, entries, why: choice.why, readable: !source || entries.length > 0 })
  }
  return readings
}
