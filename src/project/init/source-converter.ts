/** The converter for a language that we cannot read: its usual one, with the options that this tree needs. */
import { posix } from 'node:path'
import type { SourceLanguage } from '../../convert/languages.js'
import { asWords } from './build-files.js'
import type { Choice, Clues } from './choice.js'

/** Roles and directives that Sphinx adds, and rst2man refuses. */
const SPHINX_MARKUP =
  /:(?:ref|doc|manpage|option|program|envvar):`|^ *\.\. (?:only|toctree|program|option|highlight)::/m

/** Each is given the usual choice, and whether a build file names its program. */
const ADAPTERS: Readonly<Record<string, (usual: Choice, clues: Clues, isNamed: boolean) => Choice>> = {
  asciidoctor({ command = [], why }, { builds, inclusions }, isNamed) {
    const older = isNamed ? undefined : builds.find(({ text }) => /\b(?:asciidoc|a2x)\b/i.test(text))
    const isCompatible = older || builds.some((build) => /\s(?:-a *|--attribute[= ])compat-mode/.test(asWords(build)))
    const fromTop = inclusions.some((inclusion) => inclusion.fromTop)
    const [program = '', ...args] = command.filter((word) => !fromTop || (word !== '-B' && word !== '{folder}'))
    return {
      command: [program, ...(isCompatible ? ['-a', 'compat-mode'] : []), ...args],
      why: older ? `it stands in for asciidoc, which ${older.path} names` : why,
    }
  },

  rst2man(usual, { tree, pages }, isNamed) {
    const listsPages = (path: string) => posix.basename(path) === 'conf.py' && /^man_pages\b/m.test(tree.textOf(path))
    const isAbove = (path: string) => pages.some((page) => page.startsWith(path.slice(0, -'conf.py'.length)))
    if (isNamed) return usual
    const marked = pages.filter((path) => SPHINX_MARKUP.test(tree.textOf(path)))
    const sphinx =
      [...tree.files].find((path) => listsPages(path) && isAbove(path)) ??
      (marked.length * 2 > pages.length && `${marked[0]} has its markup`)
    return sphinx ? { why: `Sphinx builds them (${sphinx}), and cannot convert one page at a time` } : usual
  },

  pod2man(usual, { tree, pages }, isNamed) {
    const lacksEncoding = (text: string) => /\P{ASCII}/u.test(text) && !/^=encoding\b/m.test(text)
    if (isNamed || !pages.map(tree.textOf).some(lacksEncoding)) return usual
    return {
      command: usual.command?.map((word) => word.replace('--errors=stderr', '--errors=none')) ?? [],
      why: 'its complaints are off, since the build has its own way, which needs no =encoding',
    }
  },
}

export function sourceConverter({ converter }: SourceLanguage, clues: Clues): Choice {
  if (!converter) return { why: 'manwright knows no converter for them' }
  const [program = ''] = converter.command
  const naming = clues.builds.find(({ text }) => text.toLowerCase().includes(program))
  const usual = { ...converter, why: naming ? `${naming.path} names it` : 'the usual converter' }
  return ADAPTERS[program]?.(usual, clues, naming !== undefined) ?? usual
}
