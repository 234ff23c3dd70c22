/** The mdoc(7) macro package. */
import { usualManual } from '../document/manuals.js'
import type { Interpreter } from '../roff/interpreter.js'
import type { MacroPackage } from '../roff/package.js'
import { BASE_MARGIN } from './blocks.js'
import { CITATION_MACROS } from './citations.js'
import { DECLARATION_MACROS } from './declarations.js'
import { DISPLAY_MACROS } from './displays.js'
import { inListItem, LIST_MACROS } from './lists.js'
import { type Macro, MdocPage } from './page.js'
import { PHRASE_MACROS } from './phrases.js'
import { endPrologue, SECTION_MACROS } from './sections.js'
import { STOCK_MACROS } from './stock.js'

export const MDOC_MACROS: ReadonlyMap<string, Macro> = new Map(
  Object.entries({
    ...SECTION_MACROS,
    ...LIST_MACROS,
    ...DISPLAY_MACROS,
    ...PHRASE_MACROS,
    ...DECLARATION_MACROS,
    ...STOCK_MACROS,
    ...CITATION_MACROS,
  }),
)

const STRINGS = new Map(
  Object.entries({
    ...{
      Lq: '“',
      Rq: '”',
      lq: '“',
      rq: '”',
      q: '\\(dq',
      aa: '´',
      ga: '`',
      lp: '\\&(',
      rp: '\\&)',
      Ba: '\\fR|\\fP',
      Am: '&',
    },
    ...{ '<=': '≤', '>=': '≥', Le: '≤', Ge: '≥', Lt: '<', Gt: '>', Ne: '≠', Pm: '±', Pi: 'π', If: '∞', ua: '↑' },
    ...{ Na: '\\fINaN\\fP', Ai: 'ANSI', Px: 'POSIX', Tm: '™', R: '®' },
  }),
)

class MdocPackage extends MdocPage implements MacroPackage {
  readonly baseMargin = BASE_MARGIN
  readonly spacingOfTables = 0

  /** `.Pp` keeps the indent. */
  get margin(): number {
    return this.roff.flow.settings.indent
  }

  get inItem(): boolean {
    return inListItem(this)
  }

  get inExample(): boolean {
    return !this.roff.flow.settings.filled
  }

  has(name: string): boolean {
    return this.table.has(name)
  }

  call(name: string, args: string[]): void {
    this.runLine(name, args)
  }

  string(name: string): string | undefined {
    if (name.startsWith('volume-ds-')) return usualManual(name.slice('volume-ds-'.length))
    return name === 'operating-system' ? this.title.source : STRINGS.get(name)
  }

  register(): undefined {}

  isolated(run: () => void): void {
    const outer = this.scopes.splice(0)
    run()
    this.closeDownTo(0)
    this.scopes.push(...outer)
  }

  finish(): void {
    this.closeDownTo(0)
    endPrologue(this)
  }
}

export function mdocPackage(roff: Interpreter): MacroPackage {
  return new MdocPackage(roff, MDOC_MACROS)
}
