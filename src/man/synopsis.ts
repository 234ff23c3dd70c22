/** `.SY` and `.YS`, which hang the later lines of a synopsis after its first word. */
import { UNITS_PER_COLUMN } from '../roff/expression.js'
import { BOLD } from '../roff/flow/faces.js'
import { hanging } from './blocks.js'
import type { MacroTable, ManPage } from './page.js'

/** Up to groff 1.23, a synopsis is a paragraph of its own. */
function beginParagraph(page: ManPage, width: number): void {
  if (page.inSynopsis) page.roff.flow.noSpace = true
  hanging(page, `${width * UNITS_PER_COLUMN}u`)
}

/** From groff 1.24 on, it goes on in the same line, as after a function's type. */
function continueLine(page: ManPage, width: number): void {
  const { flow } = page.roff
  flow.hangLaterLines(page.keepsSynopsisHang ? page.synopsisHang : flow.lineWidth + width)
}

export const SYNOPSIS_MACROS: MacroTable = {
  SY: {
    most: 2,
    run(page, [keyword = '', suffix]) {
      const { flow } = page.roff
      const width = page.plain(keyword).length + (suffix === undefined ? 1 : page.plain(suffix).length)
      if (page.inSynopsis) flow.breakLine()
      else page.beforeSynopsis = { indent: flow.settings.indent, hyphenates: flow.settings.hyphenates }
      // A suffix, or an argument to the last .YS, shows that the page is written for the newer way.
      if (suffix === undefined && !page.keepsSynopsisHang) beginParagraph(page, width)
      else {
        if (page.inSynopsis) flow.settings.setIndent(page.beforeSynopsis.indent)
        continueLine(page, width)
      }
      page.inSynopsis = true
      flow.settings.hyphenates = false
      page.synopsisHang = flow.settings.indent - page.beforeSynopsis.indent
      page.awaitLine()
      flow.settings.setFont(BOLD)
      page.text(keyword + (suffix ?? ''))
      // The suffix takes the place of the space after the keyword.
      if (suffix !== undefined) flow.cancelSpace()
    },
  },
  YS: {
    run(page, args) {
      const { flow } = page.roff
      flow.breakLine()
      flow.settings.setIndent(page.beforeSynopsis.indent)
      flow.settings.hyphenates = page.beforeSynopsis.hyphenates
      page.inSynopsis = false
      page.keepsSynopsisHang = args.length > 0
    },
  },
}
