import { IN_SCRIPTS } from '../../phrases/in-scripts.js'
import { filled, PHRASES_GLOBAL } from '../../phrases/phrase.js'

/** A phrase in the page's language if the project has translated it, and else in English. */
export function say(key, values) {
  const own = window[PHRASES_GLOBAL]?.[key]
  return own ? filled(own, values, document.documentElement.lang) : filled(IN_SCRIPTS[key], values)
}
