/** Chooses a converter for each language in the tree. Only well-known programs are named, never the project's scripts. */
import { posix } from 'node:path'
import type { ConverterSettings } from '../../config/schema.js'
import type { SourceLanguage } from '../../convert/languages.js'
import { isMarkdownName } from '../../document/page-name.js'
import { asWords, type BuildFile, nearestFirst, readBuildFiles } from './build-files.js'
import { fragmentGlobs, type Inclusion } from './fragments.js'
import { globsFor } from './globs.js'
import { markdownConverter } from './markdown-converter.js'
import { podSection } from './pod-sections.js'
import { installedName } from './programs.js'
import { type Tree, unique } from './tree.js'

export interface Choice {
  command: readonly string[]
  cwd?: string | undefined
  why: string
}

/** The pages in one language, and how they are read. */
export interface Reading {
  language: string
  pages: string[]
  fragments: string[]
  entries: ConverterSettings[]
  /** Why it has this converter, or none. */
  why: string
  /** False if the pages need a converter, and we know none. */
  readable: boolean
}

const ATTRIBUTE = /\s(?:-a *|--attribute[= ])([a-z][\w-]*(?:=[\w./-]+)?)(?=\s)/g

/** Where includes start, the older dialect, and the attributes that the build gives as plain words. */
function asciidoctorCommand(usual: readonly string[], builds: readonly BuildFile[], inclusions: readonly Inclusion[]) {
  const fromTop = inclusions.some((inclusion) => inclusion.fromTop)
  const naming = builds.filter(({ text }) => /asciidoc|\ba2x\b/i.test(text))
  const isOlderDialect = naming.length > 0 && !naming.some(({ text }) => /asciidoctor/i.test(text))
  const given = naming.flatMap((build) => Array.from(asWords(build).matchAll(ATTRIBUTE), ([, it = '']) => it))
  const wanted = unique([
    ...given.filter((it) => /^(?:compat-mode|experimental|hardbreaks)\b/.test(it)),
    ...(isOlderDialect ? ['compat-mode'] : []),
  ])
  const [program = '', ...args] = usual.filter((word) => !fromTop || (word !== '-B' && word !== '{folder}'))
  return [program, ...wanted.flatMap((attribute) => ['-a', attribute]), ...args]
}

function sourceConverter(
  { name, converter }: SourceLanguage,
  builds: readonly BuildFile[],
  inclusions: readonly Inclusion[],
): Choice | undefined {
  if (!converter) return undefined
  const [program = ''] = converter.command
  const naming = builds.find(({ text }) => text.toLowerCase().includes(program))
  const command = name === 'AsciiDoc' ? asciidoctorCommand(converter.command, builds, inclusions) : converter.command
  return { command, cwd: converter.cwd, why: naming ? `${naming.path} names it` : `it is the usual one for ${name}` }
}

/** One entry; for POD, one for each section. */
async function entriesFor(
  { command, cwd }: Choice,
  reading: Pick<Reading, 'pages' | 'fragments'>,
  builds: readonly BuildFile[],
  tree: Tree,
): Promise<ConverterSettings[]> {
  const [program = '', ...args] = command
  const sections = new Map(
    reading.pages.map((path) => [path, program === 'pod2man' ? podSection(path, builds, tree) : undefined]),
  )
  const entries: ConverterSettings[] = []
  for (const section of unique([...sections.values()]).sort()) {
    const pages = reading.pages.filter((path) => sections.get(path) === section)
    const fragments = entries.length === 0 ? await fragmentGlobs(reading.fragments, tree) : []
    const taken = new Set([...pages, ...reading.fragments])
    const files = await globsFor(
      pages,
      [...tree.files].filter((path) => !taken.has(path)),
    )
    const filled = args.map((word) => (section ? word.replace('{section}', section) : word))
    entries.push({ files: unique([...fragments, ...files]), command: [installedName(program), ...filled], cwd })
  }
  return entries
}

const isBuiltBySphinx = (page: string, { files, textOf }: Tree) =>
  [...files].some((path) => {
    const folder = posix.dirname(path)
    return (
      posix.basename(path) === 'conf.py' &&
      (folder === '.' || page.startsWith(`${folder}/`)) &&
      /^man_pages\b/m.test(textOf(path))
    )
  })

export async function chooseConverters(tree: Tree, inclusions: readonly Inclusion[]): Promise<Reading[]> {
  const allBuilds = readBuildFiles(tree)

  async function reading(
    language: string,
    pages: string[],
    choose: (builds: BuildFile[], inclusions: Inclusion[]) => Choice | undefined,
    without: Pick<Reading, 'why' | 'readable'>,
  ): Promise<Reading[]> {
    if (!pages[0]) return []
    const builds = nearestFirst(allBuilds, pages[0])
    const included = inclusions.filter(({ page }) => pages.includes(page))
    const fragments = included.map(({ path }) => path)
    const choice = choose(builds, included)
    if (!choice) return [{ language, pages, fragments, entries: [], ...without }]
    const entries = await entriesFor(choice, { pages, fragments }, builds, tree)
    return [{ language, pages, fragments, entries, why: choice.why, readable: true }]
  }

  const markdown = tree.pages.filter(isMarkdownName)
  const roff = tree.pages.filter((path) => !isMarkdownName(path))
  const readings = [
    ...(await reading('roff', roff, () => undefined, { why: '', readable: true })),
    ...(await reading('Markdown', markdown, (builds) => markdownConverter(markdown, builds, tree), {
      why: 'no build file names a converter',
      readable: true,
    })),
  ]
  for (const name of unique(tree.sources.map(({ language }) => language.name))) {
    const sources = tree.sources.filter(({ language }) => language.name === name)
    const { language } = sources[0] as Tree['sources'][number]
    const pages = sources.map(({ path }) => path)
    const bySphinx = name === 'reStructuredText' && pages.some((page) => isBuiltBySphinx(page, tree))
    const why = bySphinx ? 'Sphinx builds them, and takes no single page' : 'manwright knows no converter for them'
    readings.push(
      ...(await reading(
        name,
        pages,
        (builds, included) => (bySphinx ? undefined : sourceConverter(language, builds, included)),
        { why, readable: false },
      )),
    )
  }
  return readings
}
