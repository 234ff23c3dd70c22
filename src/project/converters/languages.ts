/** The source languages that we know by sight, but can read only through a converter. */
import { catching, UNREADABLE } from '../../common/errors.js'
import { nameInPath } from '../../convert/page-name.js'
import { type PageName, pageName } from '../../document/page-name.js'

export interface SourceLanguage {
  name: string
  suffixes: readonly string[]
  /** Tells a page by its start, where the file's name does not. */
  opening?: RegExp
  /** Its suffix is also that of other things, so only the opening tells. */
  ambiguous?: boolean
  /** The usual entry for "converters", less its "files". */
  converter?: { command: readonly string[]; cwd?: string }
}

const ASCIIDOC = {
  name: 'AsciiDoc',
  opening: /^(?:= +\S+\(\d\w*\) *$|\S+\(\d\w*\) *\r?\n={4,}|:doctype: +manpage)/m,
  converter: { command: ['asciidoctor', '-b', 'manpage', '-B', '{folder}', '-o', '-', '-'] },
}

export const SOURCE_LANGUAGES: readonly SourceLanguage[] = [
  { name: 'scdoc', suffixes: ['scd', 'scdoc'], opening: /^\S+\(\d\w*\)/m, converter: { command: ['scdoc'] } },
  { ...ASCIIDOC, suffixes: ['adoc', 'asciidoc'] },
  { ...ASCIIDOC, suffixes: ['txt'], ambiguous: true },
  {
    name: 'reStructuredText',
    suffixes: ['rst'],
    opening: /^:manual[ _]section:/im,
    converter: { command: ['rst2man'], cwd: '{folder}' },
  },
  {
    name: 'POD',
    suffixes: ['pod'],
    opening: /^=head1 +NAME\b/m,
    converter: { command: ['pod2man', '--utf8', '--name={name}', '--section={section}'] },
  },
  { name: 'DocBook', suffixes: ['xml', 'sgml', 'docbook', 'dbk'], opening: /<refentry[\s>]/i, ambiguous: true },
  { name: 'Org', suffixes: ['org'], converter: { command: ['pandoc', '-s', '-f', 'org', '-t', 'man'] } },
  { name: 'Texinfo', suffixes: ['texi', 'texinfo'] },
  { name: 'txt2tags', suffixes: ['t2t'] },
  { name: 'Yodl', suffixes: ['yo'] },
]

const HEAD_BYTES = 4096
const bySuffix = new Map(SOURCE_LANGUAGES.flatMap((language) => language.suffixes.map((it) => [it, language])))

/** `scd` for `x.1.scd` and `x.1.scd.in`. */
export const suffixOf = (path: string) => /\.([^./\\]+)(?:\.in)?$/.exec(path.replace(/\.in$/, ''))?.[1] ?? ''

/** The language of a file that looks like a page's source. It is read only if its name leaves doubt. */
export function languageOfPage(path: string, read: (most: number) => Buffer): SourceLanguage | undefined {
  const language = bySuffix.get(suffixOf(path))
  if (!language || /(?:^|[/\\])\._[^/\\]*$/.test(path)) return undefined
  if (!language.ambiguous && nameInPath(path)) return language
  const head = language.opening && catching(UNREADABLE, () => read(HEAD_BYTES).toString('latin1', 0, HEAD_BYTES))
  return head && language.opening?.test(head) ? language : undefined
}

/** The page that a file's name stands for, in any of these languages too. */
export function pageOrSourceName(file: string): PageName | undefined {
  return pageName(file) ?? (bySuffix.has(suffixOf(file)) ? nameInPath(file) : undefined)
}
