/** Where a page stands in the site. These paths are a promise: other sites link to them. */
import { posix, resolve } from 'node:path'
import { isSectionFolder, type PageName } from '../document/page-name.js'
import type { Document } from '../document/types.js'
import { pageOrSourceName } from '../project/converters/languages.js'
import type { FoundPage } from '../project/pages/find.js'
import { languageOf } from '../render/html/title.js'
import { withSlashes } from '../system/paths.js'

export interface Address extends PageName {
  /** The locale folder, such as `de` or `pt_BR`; empty for the untranslated manual. */
  locale: string
  /** Such as `man3` or `man3type`. */
  folder: string
}

/** Three letters count only with a territory, or `man`, `doc` and `src` would be languages. */
const LOCALE = /^(?:[a-z]{2}(?:_[A-Z]{2})?|[a-z]{3}_[A-Z]{2})(?:\.[\w-]+)?(?:@[a-z]+)?$/

/** `pt_BR.UTF-8` gives `pt-BR`. */
export function languageTag(locale: string): string {
  return locale.replace(/[.@].*/, '').replace('_', '-')
}

export function pageLanguage({ locale }: Address, document: Document): string {
  return locale ? languageTag(locale) : languageOf(document)
}

/** The language's name in itself; undefined if the locale names none. */
export function languageName(locale: string): string | undefined {
  if (!LOCALE.test(locale)) return undefined
  const tag = languageTag(locale)
  return new Intl.DisplayNames([tag, 'en'], { type: 'language', fallback: 'none' }).of(tag)
}

const locales = new Map<string, boolean>()

function isLocale(folder: string): boolean {
  if (!locales.has(folder)) locales.set(folder, languageName(folder) !== undefined)
  return locales.get(folder) === true
}

export function addressOf({ path: given, relative, named }: FoundPage, page: PageName): Address {
  const path = withSlashes(given)
  const folder = posix.dirname(path)
  const parent = posix.basename(folder.endsWith('.') ? withSlashes(resolve(folder)) : folder)
  const inSection = isSectionFolder(parent)
  // Above the folder that was given lie names that have nothing to do with the manual.
  const known = named || (inSection && !relative.includes('/')) ? path : relative
  const above = known.split('/').at(inSection ? -3 : -2) ?? ''
  const { name, section } = page
  return { name, section, locale: isLocale(above) ? above : '', folder: inSection ? parent : `man${section}` }
}

export function folderOf({ locale, folder }: Pick<Address, 'locale' | 'folder'>): string {
  return locale ? `${locale}/${folder}` : folder
}

/** The path below a release's own folder: `de/man1/ls.1.html`. */
export function fileOf(address: Address, extension = 'html'): string {
  return `${folderOf(address)}/${address.name}.${address.section}.${extension}`
}

/** The page that a relative link names, as Markdown pages link to `tea.1.md`. */
export function linkedPage(url: string): PageName | undefined {
  return url.includes(':') ? undefined : pageOrSourceName(url.replace(/[?#].*/s, '').replace(/\.html$/, ''))
}

export function encodePath(path: string): string {
  if (!/[^\w./~-]/.test(path)) return path
  return path.replace(/[^\w./~-]+/g, (run) => encodeURIComponent(Buffer.from(run).toString()))
}

/** The URL that leads from one file of the site to another, under any prefix and from disk. */
export function urlBetween(from: string, to: string): string {
  let shared = from.lastIndexOf('/') + 1
  let up = ''
  while (!to.startsWith(from.slice(0, shared))) {
    shared = from.lastIndexOf('/', shared - 2) + 1
    up += '../'
  }
  return up + encodePath(to.slice(shared))
}
