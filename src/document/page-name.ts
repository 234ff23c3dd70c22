export interface PageName {
  name: string
  section: string
}

const SECTION = /^(?:\d(?:[A-Za-z][\w+]*)?|n)$/
export const COMPRESSION_SUFFIXES = ['.gz', '.xz', '.bz2', '.zst']
const COMPRESSED = new RegExp(`\\${COMPRESSION_SUFFIXES.join('$|\\')}$`, 'i')
const MARKDOWN = /\.(?:md|markdown|ronn)(?=(?:\.in)?$)/i

const unpackedName = (path: string) => path.replace(COMPRESSED, '')

/** `ls.1.md.gz` gives `ls.1`. A template stays one: `ls.1.md.in` gives `ls.1.in`. */
export const withoutFormat = (path: string) => unpackedName(path).replace(MARKDOWN, '')

/** `ls.1.md.in.gz` gives `ls.1`. */
export const withoutWrappings = (path: string) => withoutFormat(path).replace(/\.in$/i, '')

/** `man1/ls.1.gz`, or `man1\ls.1.gz` on Windows, gives `ls` and `1`; undefined for a file that is not named like a page. */
export function pageName(path: string): PageName | undefined {
  const file = withoutWrappings(path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1))
  const dot = file.lastIndexOf('.')
  const section = file.slice(dot + 1)
  return dot > 0 && SECTION.test(section) ? { name: file.slice(0, dot), section } : undefined
}

/** `sudo.mdoc.in`, `xterm.man`, `pcap.manfile.in` and `tea.ronn` may be pages, whose titles give their sections. */
export const isNamedByTitle = (path: string) =>
  /\.(?:m(?:an|doc)(?:\.in)?|man[a-z]+\.in|ronn)$/.test(path) && !pageName(path)

/** Of those, this kind is no template, and always has its section. */
export const isRonnByTitle = (path: string) => isNamedByTitle(path) && isMarkdownName(path)

export function isMarkdownName(path: string): boolean {
  return MARKDOWN.test(unpackedName(path))
}

/** Whether a folder's name is that of a manual's section: `man1`, `man3type`, `mann`. */
export function isSectionFolder(name: string): boolean {
  return name.startsWith('man') && SECTION.test(name.slice(3))
}
