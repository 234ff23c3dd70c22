/** The macros that mark up words: fonts, enclosures, spacing and links. */
import { BOLD, CODE, type Face, ITALIC, ROMAN } from '../roff/flow/faces.js'
import type { Wrapper } from '../roff/flow/writer.js'
import type { Macro, MacroTable, MdocPage } from './page.js'

export const callable = (run: Macro['run']): Macro => ({ callable: true, run })

/** Sets the words up to the next macro in a font; `fallback` stands in if there is none. */
export function setInFont(page: MdocPage, font: Face, fallback?: string): void {
  page.setOpeningDelimiters()
  const first = page.takeWord() ?? fallback
  if (first !== undefined) page.word(first, font)
  page.setRun((word) => page.word(word, font))
}

function inFont(font: Face, names: string): MacroTable {
  return Object.fromEntries(names.split(' ').map((name) => [name, callable((page) => setInFont(page, font))]))
}

function enclose(page: MdocPage, left: string, right: string, closer?: string): void {
  page.setOpeningDelimiters()
  page.prefix(left)
  const close = () => {
    const joinsOn = page.macro === 'Ns' && page.glued
    page.suffix(right)
    page.glued = joinsOn
  }
  page.open(closer ? 'phrase' : 'enclosure', close, closer)
}

export const closer = callable((page) => page.closeMatching())

/** `.Xq` encloses the rest of its line; `.Xo` and `.Xc` do the same across lines. */
function enclosures(stem: string, left: string, right: string, oneLine = `${stem}q`): MacroTable {
  return {
    [oneLine]: callable((page) => enclose(page, left, right)),
    [`${stem}o`]: callable((page) => enclose(page, left, right, `${stem}c`)),
    [`${stem}c`]: closer,
  }
}

function wrapped(page: MdocPage, wrapper: Wrapper, set: () => void): void {
  const { flow } = page.roff
  const outer = flow.wrapper
  flow.wrapper ??= wrapper
  set()
  flow.wrapper = outer
}

function link(page: MdocPage, url: string, set: () => void): void {
  wrapped(page, { type: 'link', url: page.plain(url), children: [] }, set)
}

/** The marks that the obsolete `.Es` has set for `.En`. */
const customMarks = new WeakMap<MdocPage, string[]>()

export const PHRASE_MACROS: MacroTable = {
  ...inFont(BOLD, 'Cm Ic Me Ms Sy'),
  ...inFont(ITALIC, 'Ad Em Fr Sx Va'),
  ...inFont(CODE, 'Dv Er Ev Li'),
  ...inFont(ROMAN, 'No Tn'),
  Ar: callable((page) => setInFont(page, ITALIC, 'file ...')),
  Pa: callable((page) =>
    setInFont(page, page.roff.section === 'FILES' && page.roff.role === 'tag' ? CODE : ITALIC, '~'),
  ),
  Fl: callable((page) => {
    page.setOpeningDelimiters()
    const first = page.takeWord()
    page.word(`-${first ?? ''}`, BOLD)
    if (first === undefined && page.isCallable(page.peek())) page.glued = true
    page.setRun((word) => page.word(`-${word}`, BOLD))
  }),

  ...enclosures('A', '⟨', '⟩'),
  ...enclosures('B', '[', ']'),
  ...enclosures('Br', '{', '}'),
  ...enclosures('D', '“', '”'),
  ...enclosures('O', '[', ']', 'Op'),
  ...enclosures('P', '(', ')'),
  ...enclosures('Q', '"', '"'),
  ...enclosures('S', '‘', '’'),
  Aq: callable((page) => {
    const address = page.peek() === 'Mt' || page.lineMacro === 'An'
    enclose(page, address ? '<' : '⟨', address ? '>' : '⟩')
  }),
  Ql: callable((page) => {
    enclose(page, '‘', '’')
    setInFont(page, CODE)
  }),
  Eo: callable((page) => {
    page.prefix(page.takeAny() ?? '')
    page.open('phrase', () => {}, 'Ec')
  }),
  Ec: callable((page) => {
    page.closeMatching()
    page.suffix(page.takeAny() ?? '')
  }),
  Es: callable((page) => customMarks.set(page, [page.takeAny() ?? '', page.takeAny() ?? ''])),
  En: callable((page) => {
    const [left = '', right = ''] = customMarks.get(page) ?? []
    enclose(page, left, right)
  }),
  Xo: callable((page) => page.open('phrase', () => {}, 'Xc')),
  Xc: closer,

  Ns: callable((page) => {
    page.glued = true
  }),
  Ap: callable((page) => {
    page.suffix("'")
    page.glued = true
  }),
  Pf: callable((page) => page.prefix(page.takeAny() ?? '')),
  Sm: {
    run(page) {
      const mode = page.peek() === 'on' || page.peek() === 'off' ? page.takeAny() : undefined
      page.spaced = mode ? mode === 'on' : !page.spaced
      if (!page.spaced || !page.roff.joining) return
      page.roff.joining = false
      if (page.roff.flow.settings.filled || page.roff.role === 'tag') page.roff.flow.wordSpace()
      else page.roff.flow.endOutputLine()
    },
  },

  Xr: callable((page) => {
    page.setOpeningDelimiters()
    const name = page.takeWord()
    const section = page.takeWord()
    if (name === undefined) page.roff.report('macro-arguments', '.Xr needs a name and a section')
    else if (section === undefined) page.word(name)
    else {
      const reference: Wrapper = {
        type: 'reference',
        name: page.plain(name),
        section: page.plain(section),
        children: [],
      }
      wrapped(page, reference, () => page.word(`${name}(${section})`))
    }
  }),
  Lk: callable((page) => {
    const url = page.takeWord()
    const text = page.takeWords().join(' ')
    if (url === undefined) page.roff.report('macro-arguments', '.Lk needs an address')
    else link(page, url, () => page.word(text || url, text ? ITALIC : BOLD))
  }),
  Mt: callable((page) => page.setRun((address) => link(page, `mailto:${address}`, () => page.word(address, ITALIC)))),
}
