/** Reads and checks a project's own words. */
import { readFileSync } from 'node:fs'
import { didYouMean } from '../../common/did-you-mean.js'
import { attempt, catching, UserError } from '../../common/errors.js'
import { isSectionFolder } from '../../document/page-name.js'
import { languageTag } from '../address.js'
import { type Phrase, type Phrases, PLACEHOLDER } from './phrase.js'
import { ENGLISH, type Translations } from './voice.js'

const PLURAL_FORMS = ['zero', 'one', 'two', 'few', 'many', 'other']

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

const formsOf = (phrase: Phrase) => (typeof phrase === 'string' ? [phrase] : Object.values(phrase))
const placeholdersIn = (phrase: Phrase): string[] => formsOf(phrase).join().match(PLACEHOLDER) ?? []

function isPhrase(value: unknown): value is Phrase {
  const isText = (each: unknown) => typeof each === 'string' && each.trim() !== ''
  if (!isObject(value)) return isText(value)
  return 'other' in value && Object.entries(value).every(([form, text]) => PLURAL_FORMS.includes(form) && isText(text))
}

function faultOf(key: string, phrase: unknown, ownTexts: string[]): string | undefined {
  const english = Object.hasOwn(ENGLISH, key) ? (ENGLISH as Phrases)[key] : undefined
  if (!english && !isSectionFolder(key) && !ownTexts.includes(key)) {
    return `is none of the site's words${didYouMean(key, [...Object.keys(ENGLISH), ...ownTexts])}`
  }
  if (!isPhrase(phrase)) return 'must be text, or plural forms such as {"one": "…", "other": "…"}'
  const valid = [...new Set(placeholdersIn(english ?? key))]
  if (typeof phrase !== 'string' && !valid.includes('{count}')) return 'counts nothing, so it has no plural forms'
  const unknown = placeholdersIn(phrase).find((each) => !valid.includes(each))
  return unknown && (valid.length > 0 ? `may hold ${valid.join(', ')}, but not ${unknown}` : `cannot hold ${unknown}`)
}

function readTable(path: string): unknown {
  return attempt('read', path, () => JSON.parse(readFileSync(path, 'utf8').replace(/^\ufeff/, '')))
}

/** `given` has a table or a JSON file for each language. Throws if one of them is wrong. */
export function loadTranslations(given: Record<string, string | object>, ownTexts: string[]): Translations {
  const translations: Record<string, Phrases> = {}
  for (const [locale, entry] of Object.entries(given)) {
    const [language] = catching([RangeError], () => Intl.getCanonicalLocales(languageTag(locale))) ?? []
    if (!language) throw new UserError(`"site.words" takes languages such as de or pt_BR, not "${locale}"`)
    const [place, table] = typeof entry === 'string' ? [entry, readTable(entry)] : [`"site.words.${locale}"`, entry]
    if (!isObject(table)) throw new UserError(`${place}: the words must be an object, with a text for each key`)
    for (const [key, phrase] of Object.entries(table)) {
      const fault = faultOf(key, phrase, ownTexts)
      if (fault) throw new UserError(`${place}: "${key}" ${fault}`)
    }
    // Not the canonical tag, which may differ from that of the pages' folder.
    translations[languageTag(locale)] = table as Phrases
  }
  return translations
}
