/** The interface's words. This runs in the build and in the browser. */

/** Text with placeholders such as `{release}`, or a text for each of a language's plural forms, chosen by `{count}`. */
export type Phrase = string | ({ [Form in Intl.LDMLPluralRule]?: string } & { other: string })

export type Phrases = Readonly<Record<string, Phrase>>
export type Values = Readonly<Record<string, string | number>>

export const PLACEHOLDER = /\{(\w+)\}/g

/** The global in which a page's scripts find a project's own phrases. */
export const PHRASES_GLOBAL = 'manwrightWords'

function formFor(phrase: Phrase, count: number, language: string | undefined): string {
  if (typeof phrase === 'string') return phrase
  // English does without `Intl`, whose first call is slow.
  const form = language ? new Intl.PluralRules(language).select(count) : count === 1 ? 'one' : 'other'
  return phrase[form] ?? phrase.other
}

export function digitsOf(count: number, language?: string): string {
  return language ? count.toLocaleString(language) : String(count).replace(/\B(?=(?:\d{3})+$)/g, ',')
}

/** `language` is that of a project's own phrase; a built-in one has none. */
export function filled(phrase: Phrase, values?: Values, language?: string): string {
  const text = formFor(phrase, Number(values?.count), language)
  if (!values) return text
  return text.replace(PLACEHOLDER, (placeholder, name: string) => {
    const value = values[name] ?? placeholder
    return typeof value === 'number' ? digitsOf(value, language) : value
  })
}
