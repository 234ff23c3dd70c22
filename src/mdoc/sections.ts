/** The prologue, headings and paragraphs. */
import { oneLine } from '../document/inline.js'
import { usualManual } from '../document/manuals.js'
import { BOLD, ROMAN } from '../roff/flow/faces.js'
import { setFilled } from '../roff/requests/formatting.js'
import { BASE_MARGIN, paragraphGap } from './blocks.js'
import type { Macro, MacroTable, MdocPage } from './page.js'

const PROLOGUE = ['Dd', 'Dt', 'Os']

/** The prologue's macros so far; a heading ends it. */
const prologues = new WeakMap<MdocPage, string[]>()

function prologueMacro(read: (page: MdocPage, words: string[]) => void): Macro {
  return {
    run(page) {
      const { macro } = page
      const seen = prologues.get(page) ?? []
      const later = seen.find((name) => !PROLOGUE.includes(name) || PROLOGUE.indexOf(name) > PROLOGUE.indexOf(macro))
      if (seen.includes(macro)) page.complain(`The page has a .${macro} line already`, macro)
      else {
        if (later) page.complain(`.${macro} belongs before .${later}; the order is .Dd, .Dt, .Os`, macro)
        prologues.set(page, [...seen, macro])
      }
      read(
        page,
        page.takeRest().map((word) => page.plain(word)),
      )
    },
  }
}

export function endPrologue(page: MdocPage): void {
  const seen = prologues.get(page) ?? []
  if (seen.includes('Sh')) return
  prologues.set(page, [...seen, 'Sh'])
  const comesLater = (name: string) => page.roff.frame.lines.some((line) => line.name === name)
  const missing = PROLOGUE.filter((name) => !seen.includes(name) && !comesLater(name))
  if (missing.length > 0)
    page.complain(`The page lacks .${missing.join(' and .')}; it must start with .Dd, .Dt and .Os`)
}

function heading(depth: number): Macro {
  return {
    run(page) {
      const { roff } = page
      page.closeDownTo(0)
      endPrologue(page)
      const { flow } = roff
      setFilled(roff, true)
      flow.settings.setIndent(BASE_MARGIN)
      flow.settings.setFont(BOLD)
      flow.beginLabel()
      page.spaced = true
      roff.role = 'heading'
      if (roff.inPage) roff.line.role = 'heading'
      page.open('head', () => {
        const title = oneLine(flow.endHeading(depth)).toUpperCase()
        flow.settings.setFont(ROMAN)
        roff.role = 'body'
        if (depth > 1) return
        roff.section = title
        roff.registers.delete('nS')
      })
    },
  }
}

const paragraph: Macro = {
  run(page) {
    paragraphGap(page)
    if (page.scopes.length === 0 && page.inSynopsis) page.roff.flow.settings.setIndent(BASE_MARGIN)
  },
}

/** A tag for a pager's search, and a debugging switch. */
const unseen: Macro = { run: (page) => page.takeRest() }

export const SECTION_MACROS: MacroTable = {
  Dd: prologueMacro(({ title }, words) => {
    const [keyword, month, day, year] = words.join(' ').split(' ')
    const fromVersionControl = keyword?.startsWith('$Mdocdate')
    title.date = !fromVersionControl ? words.join(' ') : year ? `${month} ${day}, ${year}` : ''
  }),
  Dt: prologueMacro(({ title }, [name = '', section = '', architecture]) => {
    const manual = usualManual(section) || usualManual(section.charAt(0))
    Object.assign(title, { name, section, manual: architecture ? `${manual} (${architecture})`.trim() : manual })
  }),
  Os: prologueMacro(({ title }, words) => {
    title.source = words.join(' ')
  }),
  Sh: heading(1),
  Ss: heading(2),
  Pp: paragraph,
  Lp: paragraph,
  Tg: unseen,
  Db: unseen,
  Hf: {
    run(page) {
      page.takeRest()
      page.roff.report('unsafe-request', '.Hf would read a file, and is not carried out', 'Hf')
    },
  },
}
