import { plainText } from '../document/inline.js'
import { BOLD } from '../roff/flow/faces.js'
import { blockCloser, paragraphGap } from './blocks.js'
import { Columns } from './columns.js'
import { type BlockOptions, readOptions } from './options.js'
import type { MacroTable, MdocPage, Scope } from './page.js'
import { callable } from './phrases.js'

/** Between the widest tag and the text. */
const TAG_GAP = 2

/** The width of the tags, for the types that have any and where `-width` gives none. */
const TAG_WIDTHS = new Map(Object.entries({ tag: 6, hang: 6, bullet: 2, dash: 2, hyphen: 2, enum: 3 }))
const LIST_TYPES = [...TAG_WIDTHS.keys(), 'item', 'ohang', 'inset', 'diag', 'column']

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
}
