/** The source languages that we know by sight, but can read only through a converter. */

export interface SourceLanguage {
  name: string
  suffixes: readonly string[]
  /** Tells a page by its start, where the file's name does not. */
  opening?: RegExp
  /** Its suffix is also that of other things, so only the opening tells. */
  ambiguous?: boolean
  /** The usual entry for "converters", less its "files". */
  converter?: { command: readonly string[]; cwd?: string }
  /** What the converter needs before a fragment, to take it for a page. */
  preamble?: string
}

const ASCIIDOC = {
  name: 'AsciiDoc',
  opening: /^(?:= +\S+\(\d\w*\) *$|\S+\(\d\w*\) *\r?\n={4,}|:doctype: +manpage)/m,
  converter: { command: ['asciidoctor', '-b', 'manpage', '-B', '{folder}', '-o', '-', '-'] },
  preamble: '= _(0)\n\n== Name\n\n_ - _\n\n== _\n\n',
}

export const SOURCE_LANGUAGES: readonly SourceLanguage[] = [
  {
    name: 'scdoc',
    suffixes: ['scd', 'scdoc'],
    opening: /^\S+\(\d\w*\)/m,
    converter: { command: ['scdoc'] },
    preamble: '_(1)\n\n',
  },
  { ...ASCIIDOC, suffixes: ['adoc', 'asciidoc'] },
  { ...ASCIIDOC, suffixes: ['txt'], ambiguous: true },
  {
    name: 'reStructuredText',
    suffixes: ['rst'],
    opening: /^:manual[ _]section:|^ ?\S+\(\d\w*\) *\r?\n={4,}/im,
    converter: { command: ['rst2man'], cwd: '{folder}' },
    // Else its first heading would be the title, and all below it part of NAME. No page adorns its headings so.
    preamble: '%%%%\nx\n%%%%\n\n$$$$\nx\n$$$$\n\n@@@@\nx\n@@@@\n\n',
  },
  {
    name: 'POD',
    suffixes: ['pod'],
    opening: /^=head1 +NAME\b/m,
    converter: { command: ['pod2man', '--utf8', '--errors=stderr', '--name={name}', '--section={section}'] },
    preamble: '=pod\n\n',
  },
  { name: 'DocBook', suffixes: ['xml', 'sgml', 'docbook', 'dbk'], opening: /<refentry[\s>]/i, ambiguous: true },
  { name: 'Org', suffixes: ['org'], converter: { command: ['pandoc', '-s', '-f', 'org', '-t', 'man'] } },
  { name: 'Texinfo', suffixes: ['texi', 'texinfo'] },
  { name: 'txt2tags', suffixes: ['t2t'] },
  { name: 'Yodl', suffixes: ['yo'] },
]

const bySuffix = new Map(SOURCE_LANGUAGES.flatMap((language) => language.suffixes.map((it) => [it, language])))

/** `scd` for `x.1.scd` and `x.1.scd.in`. */
export const suffixOf = (path: string) => /\.([^./\\]+)(?:\.in)?$/.exec(path.replace(/\.in$/, ''))?.[1] ?? ''

export const languageBySuffix = (path: string) => bySuffix.get(suffixOf(path))
