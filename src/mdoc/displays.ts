/** Displays, and the other blocks that only change how their text is set. */
import { BOLD, CODE, ITALIC } from '../roff/flow/faces.js'
import { setFilled } from '../roff/requests/formatting.js'
import { blockCloser, paragraphGap } from './blocks.js'
import { readOptions } from './options.js'
import type { Macro, MacroTable, MdocPage } from './page.js'

const DISPLAY_OFFSET = 6
const LITERAL_TAB_STEP = 8
const DISPLAY_TYPES = ['literal', 'unfilled', 'filled', 'ragged', 'centered']

function openDisplay(page: MdocPage): void {
  const { roff } = page
  const { settings } = roff.flow
  const { type, offset, compact } = readOptions(page, DISPLAY_TYPES)
  const { filled, indent, align, tabStep, tabStops, font } = settings
  if (!compact) paragraphGap(page)
  setFilled(roff, type !== 'literal' && type !== 'unfilled')
  roff.flow.endBlock()
  settings.setIndent(indent + offset)
  if (type === 'centered') settings.align = 'center'
  if (type === 'literal') Object.assign(settings, { tabStep: LITERAL_TAB_STEP, tabStops: [] })
  const close = () => {
    setFilled(roff, filled)
    roff.flow.endBlock()
    settings.setIndent(indent)
    Object.assign(settings, { align, tabStep, tabStops, font })
  }
  page.open('block', close, 'Ed')
}

function oneLineDisplay(literal: boolean): Macro {
  return {
    run(page) {
      const { roff } = page
      const { filled, indent } = roff.flow.settings
      setFilled(roff, !literal)
      roff.flow.settings.setIndent(indent + DISPLAY_OFFSET)
      page.open('head', () => {
        setFilled(roff, filled)
        roff.flow.settings.setIndent(indent)
      })
    },
  }
}

const BLOCK_FONTS = new Map(
  Object.entries({ '-emphasis': ITALIC, Em: ITALIC, '-symbolic': BOLD, Sy: BOLD, '-literal': CODE, Li: CODE }),
)

export const DISPLAY_MACROS: MacroTable = {
  Bd: { run: openDisplay },
  Ed: blockCloser,
  D1: oneLineDisplay(false),
  Dl: oneLineDisplay(true),
  Bf: {
    run(page) {
      const { settings } = page.roff.flow
      const outer = settings.font
      const font = BLOCK_FONTS.get(page.takeAny() ?? '')
      if (!font) page.complain('.Bf needs -emphasis, -literal or -symbolic')
      settings.setFont(font ?? outer)
      page.open('block', () => settings.setFont(outer), 'Ef')
    },
  },
  Ef: blockCloser,
  // Keeping words on one line is for the renderer to decide.
  Bk: {
    run(page) {
      page.takeRest()
      page.open('block', () => {}, 'Ek')
    },
  },
  Ek: blockCloser,
}
