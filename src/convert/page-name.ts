import { isMarkdownName, isNamedByTitle, type PageName, pageName } from '../document/page-name.js'
import type { Document } from '../document/types.js'

/** Whether we can read a source ourselves: it is Markdown, or a template in roff. */
export function hasReader(path: string, text: string): boolean {
  return (
    isMarkdownName(path) ||
    ((pageName(path) !== undefined || isNamedByTitle(path)) && /^[.'][ \t]*(?:TH|SH|Dd|so)\b/m.test(text))
  )
}

/** `sway.5.scd` and `ls.1.in.rst` tell their page, whatever the suffix. */
export function nameInPath(path: string): PageName | undefined {
  const named = pageName(path) ?? pageName(withoutSuffix(path))
  // `release-notes-1.4.pod` and `2.30.1.adoc` end in a version.
  return named && /(?:^|[-_.])v?\d{1,2}$|^\d+$/.test(named.name) && !pageName(path) ? undefined : named
}

export const withoutSuffix = (path: string) => path.replace(/\.[^./\\]+(?:\.in)?$/, '')

export const stemOf = (path: string) => withoutSuffix(path).split(/[/\\]/).at(-1) ?? ''

/** Where the file's name gives no section, the title line names the page. */
export function convertedPageName(
  path: string,
  { title, names }: Pick<Document, 'title' | 'names'>,
): PageName | undefined {
  const named = nameInPath(path)
  if (named) return named
  const stem = stemOf(path)
  // Converters set the title in capitals. pod2man does not know a module's package, and with no name writes STDIN.
  const spelled =
    names.find((name) => name.endsWith(`::${title.name}`)) ??
    [stem, ...names].find((name) => name.toLowerCase() === title.name.toLowerCase())
  const isUsable = /^[^\s/\\]+$/.test(title.name) && title.name !== 'STDIN'
  return pageName(`${spelled ?? (isUsable ? title.name : stem)}.${title.section.toLowerCase()}`)
}
