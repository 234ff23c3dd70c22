/** The man(7) macro package. */
import { usualManual } from '../document/manuals.js'
import { UNITS_PER_LINE } from '../roff/expression.js'
import type { Interpreter } from '../roff/interpreter.js'
import type { MacroPackage } from '../roff/package.js'
import { excerpt } from '../roff/problems.js'
import type { SourceLine } from '../roff/source.js'
import { BLOCK_MACROS } from './blocks.js'
import { type Macro, type MacroTable, ManPage, USUAL_INDENT } from './page.js'
import { PHRASE_MACROS } from './phrases.js'
import { SYNOPSIS_MACROS } from './synopsis.js'
import { WWW_MACROS } from './www.js'

const STRINGS = new Map(Object.entries({ R: '®', S: '', Tm: '™', lq: '“', rq: '”', la: '⟨', ra: '⟩' }))

const DROPPED_STRINGS = new Set(['la', 'ra'])

const BERKELEY = new Map(Object.entries({ 4: '4th', 5: '4.2', 6: '4.3', 7: '4.4' }))

/** Not every groff has these macros, so a page may bring its own. */
const LEFT_TO_PAGE = new Set(['IX', 'LE', 'LS', 'MR'])

const dropped = (name: string): Macro => ({ run: ({ roff }) => roff.warn({ kind: 'dropped-macro', name }) })

const PAGE_MACROS: MacroTable = {
  TH: {
    most: 5,
    run(page, args) {
      const { title } = page
      const fields = args.map((text) => page.plain(text))
      title.name = fields[0] ?? ''
      title.section = fields[1] ?? ''
      title.date = fields[2] ?? ''
      title.source = fields[3] ?? ''
      title.manual = fields[4] ?? usualManual(title.section)
      page.resetHyphenation()
      if (page.loaded) return
      page.loaded = true
      // groff loads the package at this line, over anything of the same name that the page has defined.
      for (const own of page.roff.definitions.keys()) {
        if ((MACROS.has(own) && !LEFT_TO_PAGE.has(own)) || STRINGS.has(own)) page.roff.definitions.delete(own)
      }
    },
  },
  AT: {
    run({ title }, [system, release]) {
      const five = release ? `System V Release ${release}` : 'System V'
      title.source = system === '5' ? five : system === '4' ? 'System III' : '7th Edition'
    },
  },
  UC: {
    run({ title }, [version = '']) {
      title.source = `${BERKELEY.get(version) ?? '3rd'} Berkeley Distribution`
    },
  },
  DT: {
    most: 0,
    run({ roff }) {
      Object.assign(roff.flow.settings, { tabStops: [], tabStep: 5 })
    },
  },
  // An index entry, and the displays that groff never finished.
  IX: dropped('IX'),
  DS: dropped('DS'),
  DE: dropped('DE'),
  'an-trap': {
    run(page) {
      page.roff.warn({ kind: 'dropped-macro', name: 'an-trap' })
      page.springTrap()
    },
  },
}

/** Rows of one shape are quicker to read. */
const rowsOf = (table: MacroTable) =>
  Object.entries(table).map(([name, { most, run, runPlain }]): [string, Macro] => [name, { most, run, runPlain }])

const MACROS: ReadonlyMap<string, Macro> = new Map(
  rowsOf({ ...PAGE_MACROS, ...BLOCK_MACROS, ...SYNOPSIS_MACROS, ...PHRASE_MACROS }),
)

export const MAN_MACRO_NAMES = [...MACROS.keys()].filter((name) => name.length <= 2)

class ManPackage extends ManPage implements MacroPackage {
  readonly baseMargin = 7
  readonly droppedStrings = DROPPED_STRINGS
  private table = MACROS

  get inExample(): boolean {
    return this.exampleFont !== undefined
  }

  get spacingOfTables(): number {
    return this.spacing
  }

  has(name: string): boolean {
    return this.table.has(name)
  }

  call(name: string, args: string[]): void {
    const macro = this.table.get(name)
    if (macro?.most !== undefined && args.length > macro.most) this.reportDropped(name, macro.most, args)
    this.called = name
    macro?.run(this, args)
  }

  callPlain({ name, args }: SourceLine): boolean {
    const macro = this.table.get(name)
    if (!macro) return false
    if (args.length === 0) macro.run(this, [])
    else if (macro.runPlain) macro.runPlain(this, args)
    else return false
    return true
  }

  string(name: string): string | undefined {
    return STRINGS.get(name)
  }

  register(name: string): number | undefined {
    if (name === 'an-margin') return this.margins.left
    if (name === 'an-prevailing-indent') return this.margins.hang
    if (name === 'an-level') return this.insets.length + 1
    return name === 'PD' ? this.spacing * UNITS_PER_LINE : undefined
  }

  load(file: string): boolean {
    if (file !== 'www.tmac') return false
    this.table = new Map([...MACROS, ...rowsOf(WWW_MACROS)])
    for (const name of Object.keys(WWW_MACROS)) this.roff.definitions.delete(name)
    return true
  }

  isolated(run: () => void): void {
    const { margins, insets, inItem, label } = this
    this.margins = { left: 0, hang: USUAL_INDENT }
    this.insets = []
    this.inItem = false
    this.label = undefined
    run()
    this.finish()
    this.margins = margins
    this.insets = insets
    this.inItem = inItem
    this.label = label
  }

  finish(): void {
    this.dropLabel()
    const { flow } = this.roff
    if (this.address && flow.wrapper && flow.lastWrapped !== flow.wrapper) flow.write(this.address)
  }

  private reportDropped(name: string, most: number, args: string[]): void {
    const dropped = args.slice(most).join(' ').trim()
    if (!dropped || !this.roff.inPage) return
    const takes = most === 0 ? 'no argument' : most === 1 ? 'one argument' : `${most} arguments`
    this.roff.report('macro-arguments', `.${name} takes ${takes}, so "${excerpt(dropped)}" is dropped`, dropped)
  }
}

export function manPackage(roff: Interpreter): MacroPackage {
  return new ManPackage(roff)
}
