/** Which language a file is in, and where else it can be read. */
import { groupBy } from '../../common/group-by.js'
import { memoize } from '../../common/memoize.js'
import { languageName, languageTag } from '../address.js'
import type { Catalog } from '../catalog/catalog.js'

/** A file in one of the languages that it exists in. */
export interface Version {
  locale: string
  lang: string
  file: string
}

/** That of most untranslated pages, or of most pages where all are translations. */
export function mainLanguage({ pages }: Catalog): string {
  const untranslated = pages.filter(({ address }) => !address.locale)
  const groups = groupBy(untranslated.length > 0 ? untranslated : pages, ({ language }) => language)
  return [...groups].sort(([, a], [, b]) => b.length - a.length)[0]?.[0] ?? 'en'
}

export const languageOfLocale = (locale: string, main: string): string => languageTag(locale) || main

/** A language's name in itself. Asking `Intl` takes a while. */
export const nameOfLanguage = memoize((lang: string) => languageName(lang.replace('-', '_')) ?? lang)

/** What `hreflang` should say: each language once, and the untranslated version for all others. */
export function alternatesOf(versions: Version[]): { lang: string; file: string }[] {
  const firsts = versions.filter(({ lang }, index) => versions.findIndex((each) => each.lang === lang) === index)
  if (firsts.length < 2) return []
  const untranslated = versions.filter(({ locale }) => !locale)
  return [...firsts, ...untranslated.map(({ file }) => ({ lang: 'x-default', file }))]
}
