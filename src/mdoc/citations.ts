/** Authors, and the references between `.Rs` and `.Re`. */
import { ITALIC } from '../roff/flow/faces.js'
import { blockCloser, paragraphGap } from './blocks.js'
import type { Macro, MacroTable, MdocPage } from './page.js'
import { callable } from './phrases.js'
import { series } from './stock.js'

/** The fields of a reference, in the order in which they are set. */
const FIELDS = [...'ATBIJRNVUPQCDO']

const citations = new WeakMap<MdocPage, Map<string, string[]>>()
/** Whether each author starts a line, once `.An` has said so or has named one in AUTHORS. */
const splitsAuthors = new WeakMap<MdocPage, boolean>()

function setCitation(page: MdocPage, fields: Map<string, string[]>): void {
  const inCollection = fields.has('B') || fields.has('J')
  const present = FIELDS.filter((letter) => fields.has(letter))
  for (const letter of present) {
    const values = fields.get(letter) ?? []
    const text = letter === 'A' ? series(values) : values.join(' ')
    if (letter === 'T' && inCollection) page.word(`“${text}”`)
    else page.word(text, 'TBIJ'.includes(letter) ? ITALIC : undefined)
    page.suffix(letter === present.at(-1) ? '.' : ',')
  }
}

function field(letter: string): Macro {
  return {
    run(page) {
      const fields = citations.get(page)
      if (!fields) return
      const values = fields.get(letter) ?? []
      values.push(
        page
          .takeRest()
          .join(' ')
          .replace(/ ([.,:;)\]?!])(?= |$)/g, '$1'),
      )
      fields.set(letter, values)
    },
  }
}

export const CITATION_MACROS: MacroTable = {
  ...Object.fromEntries(FIELDS.map((letter) => [`%${letter}`, field(letter)])),
  Rs: {
    run(page) {
      const fields = new Map<string, string[]>()
      citations.set(page, fields)
      if (page.roff.section === 'SEE ALSO') paragraphGap(page)
      const close = () => {
        citations.delete(page)
        setCitation(page, fields)
      }
      page.open('block', close, 'Re')
    },
  },
  Re: blockCloser,
  An: callable((page) => {
    if (page.peek() === '-split' || page.peek() === '-nosplit') splitsAuthors.set(page, page.takeAny() === '-split')
    else if (splitsAuthors.get(page)) page.roff.flow.endOutputLine()
    else if (page.roff.section === 'AUTHORS' && !splitsAuthors.has(page)) splitsAuthors.set(page, true)
  }),
}
