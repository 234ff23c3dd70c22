import { oneLine } from '../../document/inline.js'
import type { Document } from '../../document/types.js'

/** What the Linux man-pages write where their release process puts the date. */
export const DATE_PLACEHOLDER = '(date)'

/** A page does not state its language, but its first heading gives it away. */
const LANGUAGE_OF_NAME_HEADING = new Map([
  ['BEZEICHNUNG', 'de'],
  ['JMÉNO', 'cs'],
  ['NAAM', 'nl'],
  ['NAMN', 'sv'],
  ['NAZWA', 'pl'],
  ['NOM', 'fr'],
  ['NOMBRE', 'es'],
  ['ИМЯ', 'ru'],
  ['НАЗВА', 'uk'],
  ['名前', 'ja'],
  ['名称', 'zh'],
  ['이름', 'ko'],
])

export function languageOf({ children }: Document): string {
  const first = children.find((block) => block.type === 'section')
  return (first && LANGUAGE_OF_NAME_HEADING.get(oneLine(first.heading))) ?? 'en'
}
