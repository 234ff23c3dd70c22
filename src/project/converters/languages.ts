/** Tells the sources of pages among other files. */
import { catching, UNREADABLE } from '../../common/errors.js'
import { languageBySuffix, type SourceLanguage } from '../../convert/languages.js'
import { nameInPath } from '../../convert/page-name.js'
import { type PageName, pageName } from '../../document/page-name.js'

const HEAD_BYTES = 4096

/** The language of a file that looks like a page's source. It is read only if its name leaves doubt. */
export function languageOfPage(path: string, read: (maxBytes: number) => Buffer): SourceLanguage | undefined {
  const language = languageBySuffix(path)
  if (!language || /(?:^|[/\\])\._[^/\\]*$/.test(path)) return undefined
  if (!language.ambiguous && nameInPath(path)) return language
  const head = language.opening && catching(UNREADABLE, () => read(HEAD_BYTES).toString('latin1', 0, HEAD_BYTES))
  return head && language.opening?.test(head) ? language : undefined
}

/** The page that a file's name stands for, in any of these languages too. */
export function pageOrSourceName(file: string): PageName | undefined {
  return pageName(file) ?? (languageBySuffix(file) ? nameInPath(file) : undefined)
}
