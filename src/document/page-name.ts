export interface PageName {
  name: string
  section: string
}

const SECTION = /^(?:\d(?:[A-Za-z][\w+]*)?|n)$/
const WRAPPINGS = /(?:\.md)?(?:\.in)?(?:\.gz)?$/i

/** `ls.1.md.gz` gives `ls.1`. */
export const withoutWrappings = (path: string) => (/\.(?:md|in|gz)$/i.test(path) ? path.replace(WRAPPINGS, '') : path)

/** `man1/ls.1.gz` gives `ls` and `1`; undefined for a file that is not named like a page. */
export function pageName(path: string): PageName | undefined {
  const file = withoutWrappings(path.slice(path.lastIndexOf('/') + 1))
  const dot = file.lastIndexOf('.')
  const section = file.slice(dot + 1)
  return dot > 0 && SECTION.test(section) ? { name: file.slice(0, dot), section } : undefined
}

export function isMarkdownName(path: string): boolean {
  return /\.md(?:\.in)?(?:\.gz)?$/i.test(path)
}

/** Whether a folder's name is that of a manual's section: `man1`, `man3type`, `mann`. */
export function isSectionFolder(name: string): boolean {
  return name.startsWith('man') && SECTION.test(name.slice(3))
}
