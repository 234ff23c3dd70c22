/** Finds what a project's build replaces in a page before any formatter sees it. */
import { indexAt } from '../../document/sorted.js'
import type { Span } from '../../roff/source.js'
import type { Page } from '../page/types.js'

/** These mean nothing else, so they count in any page: many are filled in at install time under their own name. */
const UNMISTAKABLE = [/@[A-Z][A-Z\d_]{1,60}@/, /^@@\w.*/, /%%\w{1,60}%%/, /\{%.{1,200}?%\}/]

const IN_TEMPLATES = [
  /@@?[A-Za-z_][\w.-]{0,60}@@?/,
  ...UNMISTAKABLE,
  /\$\{[^}\n]{1,200}\}|\$\(\w{1,60}\)|^\$\w+/,
  /%[A-Za-z_]\w{1,60}%|#[A-Z_]{2,60}#|\b__[A-Z][A-Z\d_]{0,60}__\b/,
  /\{\{[\s\S]{1,400}?\}\}|<<[\s\S]{1,400}?>>|<%[\s\S]{1,400}?%>/,
  // Lines for cpp and m4.
  /^#(?:if|ifn?def|elif|else|endif|include|define)\b.*|^(?:m4_\w+|ifdef|ifelse|include|define)\(.*/,
  // Comments that switch lines on and off, such as `.\" %IF` and `.\"!`.
  /^\.\\"(?: ?[%@#][A-Za-z]|[!%]).*/,
]

const anyOf = (patterns: RegExp[]) => new RegExp(patterns.map(({ source }) => source).join('|'), 'gm')
const IN_ANY_PAGE = anyOf(UNMISTAKABLE)
const IN_A_TEMPLATE = anyOf(IN_TEMPLATES)

/** In source order. A directive, which takes a whole line, is one placeholder. */
export function placeholdersOf({ text, isTemplate }: Page): Span[] {
  const pattern = isTemplate ? IN_A_TEMPLATE : IN_ANY_PAGE
  return Array.from(text.matchAll(pattern), ({ 0: found, index }) => ({ start: index, end: index + found.length }))
}

/** Whether a span is one word with a placeholder in it, so that only the build knows what will stand there. */
export function isFilledIn(page: Page, { start, end }: Span): boolean {
  if (!page.isTemplate) return false
  const placeholders = page.view(placeholdersOf)
  const last = placeholders[indexAt(placeholders, end - 1)]
  return last !== undefined && start <= last.start && last.end <= end && !/\s/.test(page.text.slice(start, end))
}
