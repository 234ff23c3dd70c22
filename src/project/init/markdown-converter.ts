/** Which program makes a project's Markdown into pages. With no sign of any, none is named. */
import { asWords } from './build-files.js'
import type { Choice, Clues } from './choice.js'

interface Program {
  command: readonly string[]
  /** How a build file names it. */
  mention: RegExp
  /** For a program that makes other things too: the lines in which it makes pages. */
  makesPages?: RegExp
  /** The build's options that decide how it reads the text. */
  options?(words: string): string[]
  /** A start of a page that is written for this program. */
  opening?: RegExp
}

const PROGRAMS: readonly Program[] = [
  // A script of the project may be called md2man.sh, and run any converter.
  {
    command: ['go-md2man'],
    mention: /md2man(?![\w-]*\.(?:sh|py|pl|rb)\b)/i,
    opening: /^% *[\w.-]+ +"?\d\w*"?(?:\s|$)/,
  },
  { command: ['ronn', '--roff', '--pipe'], mention: /\bronn\b/i, opening: /^#? *\S+\(\d\w*\) -{1,2} \S/ },
  {
    command: ['lowdown', '-s', '-Tman'],
    mention: /\blowdown/i,
    options: (words) => [...new Set(words.match(/--(?:out-no-smarty|parse-[\w-]+)(?=\s)/g))],
  },
  {
    command: ['pandoc', '-s', '-t', 'man'],
    mention: /\bpandoc/i,
    makesPages: /^.*(?:-[tw] *|--(?:to|write)[= ]) *man\b.*|^\S+\.\d *:.*\.md\b.*\n.*/gm,
    options(words) {
      const format = /\s(?:-[fr] *|--(?:from|read)[= ])((?:markdown|gfm|commonmark)[\w+-]*)/.exec(words)?.[1]
      return format ? ['-f', format] : []
    },
    opening: /^---\n(?:.*\n){0,20}?(?:section: |title: .*\(\d)|^% *\S+\(\d\w*\).* \| /,
  },
]

export function markdownConverter({ pages, builds, tree }: Clues): Choice {
  for (const build of builds) {
    for (const { command, mention, makesPages, options } of PROGRAMS) {
      if (!mention.test(build.text)) continue
      const words = asWords(build)
      const calls = makesPages ? words.match(makesPages)?.join('\n') : words
      if (!calls) continue
      // An option that is not in the call itself is often in a variable.
      const given = [calls, words].map((text) => options?.(text) ?? []).find((found) => found.length > 0) ?? []
      return { command: [...command, ...given], why: `${build.path} names it` }
    }
  }
  for (const { command, opening } of PROGRAMS) {
    const marked = pages.filter((path) => opening?.test(tree.textOf(path)))
    if (marked.length * 2 > pages.length)
      return { command, why: 'a guess from their titles, as no build file names one' }
  }
  return { why: 'no build file names a converter' }
}
