/** Which program makes a project's Markdown into pages. With no sign of any, none is named. */
import { asWords, type BuildFile } from './build-files.js'
import type { Choice } from './converters.js'
import type { Tree } from './tree.js'

interface Program {
  command: readonly string[]
  /** How a build file names it. */
  mention: RegExp
  /** A start of a page that only this program reads, and what to call that. */
  opening?: [RegExp, string]
}

const PROGRAMS: readonly Program[] = [
  { command: ['go-md2man'], mention: /md2man/i, opening: [/^% *[\w.-]+ +"?\d\w*"?(?:\s|$)/, 'its title line'] },
  {
    command: ['ronn', '--roff', '--pipe'],
    mention: /\bronn\b/i,
    opening: [/^#? *\S+\(\d\w*\) -{1,2} \S/, 'its title line'],
  },
  { command: ['lowdown', '-s', '-Tman'], mention: /\blowdown/i },
  {
    command: ['pandoc', '-s', '-t', 'man'],
    mention: /\bpandoc/i,
    opening: [/^---\n(?:.*\n){0,20}?(?:section: |title: .*\(\d)|^% *\S+\(\d\w*\).* \| /, 'its kind of title block'],
  },
]

const PANDOC_FORMAT = /\s(?:-[fr] *|--(?:from|read)[= ])((?:markdown|gfm|commonmark)[\w+-]*)/
/** pandoc also makes HTML and much else. */
const MAKES_PAGES = /(?:-[tw] *|--(?:to|write)[= ]) *man\b/

/** The reader's extensions decide what pandoc garbles, so they are carried over. */
function commandIn(build: BuildFile, { command }: Program): readonly string[] | undefined {
  if (command[0] !== 'pandoc') return command
  const words = asWords(build)
  const lines = words.split('\n').filter((line) => MAKES_PAGES.test(line))
  if (lines.length === 0) return undefined
  const format = PANDOC_FORMAT.exec(lines.join('\n')) ?? PANDOC_FORMAT.exec(words)
  return format?.[1] ? [...command, '-f', format[1]] : command
}

export function markdownConverter(
  pages: readonly string[],
  builds: readonly BuildFile[],
  tree: Tree,
): Choice | undefined {
  for (const build of builds) {
    for (const program of PROGRAMS) {
      const command = program.mention.test(build.text) && commandIn(build, program)
      if (command) return { command, why: `${build.path} names it` }
    }
  }
  for (const { command, opening } of PROGRAMS) {
    const marked = pages.filter((path) => opening?.[0].test(tree.textOf(path)))
    if (opening && marked.length * 2 > pages.length) {
      return { command, why: `a guess: no build file names a converter, but the pages have ${opening[1]}` }
    }
  }
  return undefined
}
