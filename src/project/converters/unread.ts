/** What the user is told of pages that are not read: for want of a converter, or of trust. */

import { counted } from '../../common/counted.js'
import { someOf } from '../../common/some-of.js'
import { type SourceLanguage, suffixOf } from '../../convert/languages.js'
import { nameInPath } from '../../convert/page-name.js'
import { CONFIG_NAME } from '../config/find.js'

export interface UnreadPage {
  path: string
  language: SourceLanguage
}

/** Globs for these sources. Where their names have sections, the globs leave out included pieces, which have none. */
function filesFor(paths: readonly string[]): string[] {
  const globOf = (path: string) =>
    `*.${nameInPath(path) ? '[0-9]*.' : ''}${suffixOf(path)}${path.endsWith('.in') ? '.in' : ''}`
  return [...new Set(paths.map(globOf))]
}

/** One message for each language. */
export function lackOfConverters(pages: readonly UnreadPage[]): string[] {
  return [...new Set(pages.map(({ language }) => language))].map((language) => {
    const paths = pages.filter((page) => page.language === language).map(({ path }) => path)
    const files = filesFor(paths)
    const entry = language.converter
      ? JSON.stringify({ files, ...language.converter }).replace(/(["\]])([,:])/g, '$1$2 ')
      : 'the command that makes roff of it'
    const remedy = `add ${entry} to "converters" in ${CONFIG_NAME}, or list ${paths.length > 1 ? 'them' : 'it'} in "ignores"`
    return `${someOf(paths)}: not read, since ${language.name} needs a converter; ${remedy}`
  })
}

export function lackOfTrust(skipped: readonly string[], unconverted: readonly string[]): string[] {
  const tell = (paths: readonly string[], outcome: string) =>
    paths.length > 0
      ? [`--untrusted runs no converter, so ${counted(paths.length, 'page')} ${outcome}: ${someOf(paths)}`]
      : []
  return [...tell(skipped, 'went unread'), ...tell(unconverted, 'went unconverted and got no fixes')]
}
