import { didYouMean } from '../common/did-you-mean.js'
import { UserError } from '../common/errors.js'
import { isSectionFolder } from '../document/page-name.js'
import { encodePath, languageName } from './address.js'
import type { Layout } from './layout.js'

export interface SiteOptions {
  /** The folder to write. */
  out: string
  title?: string
  /** Text for the foot of every page. */
  colophon?: string
  /** The path of a style sheet to load after the built-in one. */
  stylesheet?: string
  /** The path of an image for the header and the browser's tab. */
  logo?: string
  /** The path of a Markdown file, whose text opens the front page. */
  frontPage?: string
  /** For the navigation. A page is given as `tea`, `tea.1` or `tea(1)`, where `*` stands for any characters. */
  groups?: { title: string; pages: string[] }[]
  /** The interface's words by language: each a table, or the path of a JSON file that holds one. */
  words?: Record<string, string | object>
  /** For the header. A relative URL starts at the site's root. */
  links?: { text: string; url: string }[]
  /** A URL with `{path}` and perhaps `{release}`. Without it, each page's source is published beside the page. */
  sourceUrl?: string
  /** A URL like `sourceUrl`, at which a page of the current release can be edited. */
  editUrl?: string
  /** The folder that `{path}` starts from, by default the current one. In a release, it starts from the release's. */
  sourceRoot?: string
  /** A URL with `{name}`, and `{section}` or `{number}`, for pages that the site does not have. */
  outsideManual?: string
  layout?: Layout
  /** Where the site will be served. Gives it a sitemap, canonical links and a 404 page. */
  baseUrl?: string
  /** Whether to reuse what an earlier build worked out; by default, yes. */
  cache?: boolean
  /** Run neither the layout nor any converter. */
  untrusted?: boolean
  /** Ends the build early, which then rejects. Every file stays whole. */
  signal?: AbortSignal
  onProgress?: (progress: Progress) => void
}

export interface Progress {
  stage: 'reading' | 'writing' | 'indexing'
  done: number
  total: number
}

export interface SiteResult {
  /** How many the current release has. */
  pages: number
  aliases: number
  /** How many files were new or changed. */
  written: number
  removed: number
  /** What is amiss in the manual, such as a dangling alias. */
  warnings: string[]
  /** What could not be read or written. The rest of the site is built all the same. */
  failures: string[]
}

const PLACEHOLDER = /\{(\w*)\}/g

export function fillTemplate(template: string, values: Record<string, string>): string {
  return template.replace(PLACEHOLDER, (_, name: string) => encodePath(values[name] ?? ''))
}

function checkTemplate(key: string, template: string | undefined, valid: [string, ...string[]]): void {
  if (template === undefined) return
  const used = Array.from(template.matchAll(PLACEHOLDER), ([placeholder]) => placeholder)
  const unknown = used.find((placeholder) => !valid.includes(placeholder))
  if (unknown) {
    const nearest = didYouMean(unknown, valid)
    throw new UserError(`"site.${key}" may hold ${valid.join(', ')}, but not ${unknown}${nearest}`)
  }
  if (!used.includes(valid[0])) throw new UserError(`"site.${key}" must hold ${valid[0]}`)
}

function checkedBaseUrl(given: string): string {
  const url = URL.canParse(given) ? new URL(given) : undefined
  if (!url || !/^https?:$/.test(url.protocol) || url.search || url.hash) {
    throw new UserError(`the base URL must look like https://example.org/manual/, not "${given}"`)
  }
  return url.origin + url.pathname.replace(/\/?$/, '/')
}

/** The options, with a base URL that ends in a slash. Throws if one of them is wrong. */
export function checkedOptions(options: SiteOptions): SiteOptions {
  checkTemplate('sourceUrl', options.sourceUrl, ['{path}', '{release}'])
  checkTemplate('editUrl', options.editUrl, ['{path}', '{release}'])
  checkTemplate('outsideManual', options.outsideManual, ['{name}', '{section}', '{number}'])
  return { ...options, baseUrl: options.baseUrl && checkedBaseUrl(options.baseUrl) }
}

/** A release's name becomes a folder beside the site's own. */
export function checkReleaseNames(names: string[]): void {
  for (const [index, name] of names.entries()) {
    if (!/^[A-Za-z\d][\w.+-]*$/.test(name)) {
      throw new UserError(`a release's name takes letters, digits and . _ + -, as in 6.14, not "${name}"`)
    }
    if (/^(?:assets|search)$|\.(?:html|xml)$/i.test(name) || isSectionFolder(name) || languageName(name)) {
      throw new UserError(`a release cannot be named "${name}": the site needs that name for itself`)
    }
    if (names.indexOf(name) < index) throw new UserError(`two releases are named "${name}"`)
  }
}
