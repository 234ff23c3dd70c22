/** Lists and displays. */
import { plainText } from '../document/inline.js'
import { BOLD, CODE, ITALIC } from '../roff/flow/faces.js'
import { setFilled } from '../roff/requests/formatting.js'
import { Columns } from './columns.js'
import { type BlockOptions, readOptions } from './options.js'
import type { Macro, MacroTable, MdocPage, Scope } from './page.js'
import { callable } from './phrases.js'

export const BASE_MARGIN = 5
const DISPLAY_OFFSET = 6
const LITERAL_TAB_STEP = 8
/** Between the widest tag and the text. */
const TAG_GAP = 2

/** The width of the tags, for the types that have any and where `-width` gives none. */
const TAG_WIDTHS = new Map(Object.entries({ tag: 6, hang: 6, bullet: 2, dash: 2, hyphen: 2, enum: 3 }))
const LIST_TYPES = [...TAG_WIDTHS.keys(), 'item', 'ohang', 'inset', 'diag', 'column']
const DISPLAY_TYPES = ['literal', 'unfilled', 'filled', 'ragged', 'centered']

interface List extends BlockOptions {
  indent: number
  items: number
  columns: Columns | undefined
}

const lists = new WeakMap<Scope, List>()

function innermostList(page: MdocPage): { list: List; depth: number } | undefined {
  const index = page.scopes.findLastIndex((scope) => lists.has(scope))
  const scope = page.scopes[index]
  const list = scope && lists.get(scope)
  return list && { list, depth: index + 1 }
}

export const inListItem = (page: MdocPage): boolean =>
  page.scopes.length > 0 && Boolean(innermostList(page)?.list.items)

export function paragraphGap({ roff }: MdocPage): void {
  roff.joining = false
  roff.flow.verticalSpace(1)
  roff.flow.noSpace = true
}

function openList(page: MdocPage): void {
  const { flow } = page.roff
  const options = readOptions(page, LIST_TYPES)
  const outer = flow.settings.indent
  const columns = options.type === 'column' ? new Columns(page, options) : undefined
  const list: List = { ...options, indent: outer + options.offset, items: 0, columns }
  flow.breakLine()
  if (columns && !list.compact) paragraphGap(page)
  flow.settings.setIndent(list.indent)
  const close = () => {
    columns?.finish()
    flow.endBlock()
    flow.layout.closeItems(list.indent)
    flow.settings.setIndent(outer)
  }
  page.open('block', close, 'El')
  const scope = page.scopes.at(-1)
  if (scope) lists.set(scope, list)
}

function openItem(page: MdocPage): void {
  const { list, depth } = innermostList(page) ?? {}
  if (!list || !depth) {
    page.complain('.It stands outside any list', 'It')
    page.roff.flow.breakLine()
    return
  }
  page.closeDownTo(depth)
  list.items++
  if (list.columns) {
    list.columns.startRow()
    const words = page.takeRest().flatMap((word) => word.split(/(\t)/))
    page.setWords(words.filter(Boolean).map((word) => (word === '\t' ? 'Ta' : word)))
    return
  }
  const { roff } = page
  if (!list.compact) paragraphGap(page)
  roff.flow.endBlock()
  roff.flow.settings.setIndent(list.indent)
  if (list.type === 'diag') page.word(`${page.takeRest().join(' ')}\\ `, BOLD)
  else if (TAG_WIDTHS.has(list.type) || list.type === 'ohang') openTag(page, list)
}

function openTag(page: MdocPage, list: List): void {
  const { roff } = page
  const { flow } = roff
  const width = list.type === 'ohang' ? 0 : (list.width ?? TAG_WIDTHS.get(list.type) ?? 0) + TAG_GAP
  const marker = { bullet: '•', dash: '-', hyphen: '-', enum: `${list.items}.` }[list.type]
  flow.beginLabel()
  if (marker) {
    flow.write(marker)
    flow.endTag(list.indent, width)
    return
  }
  roff.role = 'tag'
  if (roff.inPage) roff.line.role = 'tag'
  page.open('head', () => {
    roff.role = 'body'
    const item = flow.endTag(list.indent, width)
    if (item && plainText(item.terms.at(-1) ?? []).length > width - TAG_GAP) item.stacked = true
  })
}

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

export const blockCloser: Macro = { run: (page) => page.closeMatching() }

export const LIST_MACROS: MacroTable = {
  Bl: { run: openList },
  It: { run: openItem },
  El: blockCloser,
  Ta: callable((page) => {
    const columns = innermostList(page)?.list.columns
    page.closeScopes('enclosure')
    if (columns) columns.nextCell()
    else page.complain('Ta stands outside any -column list', 'Ta')
  }),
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
