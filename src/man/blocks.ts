/** The macros that start headings, paragraphs, insets, lists and examples. */
import { toLines } from '../roff/expression.js'
import { BOLD, ROMAN } from '../roff/flow/faces.js'
import { checkLimit } from '../roff/limits.js'
import { setFilled } from '../roff/requests/formatting.js'
import { joined } from '../roff/source.js'
import { type Macro, type MacroTable, type ManPage, USUAL_INDENT } from './page.js'

const LIST_TYPES = ['definition', 'enumerated', 'itemized']

function beginHeading(page: ManPage, depth: number): void {
  const { roff } = page
  page.dropLabel()
  page.margins = { left: USUAL_INDENT, hang: USUAL_INDENT }
  page.insets = []
  page.lists = []
  page.inItem = false
  page.exampleFont = undefined
  setFilled(roff, true)
  roff.flow.wrapper = undefined
  roff.flow.settings.setIndent(page.margin)
  roff.flow.settings.setFont(BOLD)
  page.beginLabel(depth)
  if (roff.inPage) roff.line.role = 'heading'
}

function heading(depth: number): Macro {
  return {
    run(page, args) {
      beginHeading(page, depth)
      if (args.length > 0) page.text(args.join(' '))
    },
    runPlain(page, args) {
      beginHeading(page, depth)
      page.plainLine(joined(args))
    },
  }
}

function startParagraph(page: ManPage, indent: number, isItem = false): void {
  const { flow } = page.roff
  page.separate(isItem)
  flow.settings.setFont(ROMAN)
  flow.settings.setIndent(indent)
  flow.noSpace = true
}

const paragraph: Macro = {
  most: 0,
  run(page) {
    startParagraph(page, page.margin)
    page.roff.flow.layout.closeItems(page.margin)
    page.margins.hang = USUAL_INDENT
    page.inItem = false
  },
}

function tagged(page: ManPage, width: string | undefined): void {
  page.separate(true)
  page.beginLabel(0)
  page.setHang(width)
  page.inItem = true
}

export function hanging(page: ManPage, width: string | undefined): void {
  page.setHang(width)
  startParagraph(page, page.hangingIndent, true)
  page.roff.flow.layout.closeItems(page.margin)
  page.roff.flow.settings.temporaryIndent = Math.max(0, page.margin)
  page.inItem = false
}

function returnToMargin(page: ManPage): void {
  page.roff.joining = false
  page.roff.flow.breakLine()
  page.roff.flow.settings.setIndent(page.margin)
}

export const BLOCK_MACROS: MacroTable = {
  SH: heading(1),
  SS: heading(2),
  PP: paragraph,
  LP: paragraph,
  P: paragraph,
  TP: { most: 1, run: (page, args) => tagged(page, args.at(0)) },
  TQ: {
    most: 1,
    run(page, [width]) {
      page.roff.flow.endOutputLine()
      page.roff.flow.noSpace = true
      tagged(page, width)
    },
  },
  IP: {
    most: 2,
    run(page, [tag, width]) {
      page.inItem = true
      if (tag === undefined) {
        page.setHang(undefined)
        return startParagraph(page, page.hangingIndent)
      }
      // A tag that is still awaited is this one.
      if (page.roff.role === 'tag') page.setHang(width)
      else tagged(page, width)
      page.text(tag)
    },
  },
  HP: { most: 1, run: (page, [width]) => hanging(page, width) },
  PD: {
    most: 1,
    run(page, [distance]) {
      page.spacing = toLines(page.distance(distance || undefined, 'v') ?? 40)
    },
  },
  RS: {
    most: 1,
    run(page, [distance]) {
      const { left, hang } = page.margins
      checkLimit('nesting', page.insets.push({ left, hang, inItem: page.inItem }))
      page.margins = {
        left: left + (distance === undefined ? hang : (page.distance(distance) ?? 0)),
        hang: USUAL_INDENT,
      }
      page.inItem = false
      returnToMargin(page)
    },
  },
  RE: {
    most: 1,
    run(page, [level]) {
      const kept = level === undefined ? page.insets.length - 1 : (page.distance(level, 'u') ?? 1) - 1
      const [outer] = page.insets.splice(Math.max(0, kept))
      if (outer) page.margins = { left: outer.left, hang: outer.hang }
      page.inItem = outer?.inItem ?? false
      returnToMargin(page)
    },
  },
  EX: {
    most: 0,
    run(page) {
      const { settings } = page.roff.flow
      page.exampleFont = settings.font
      setFilled(page.roff, false)
      settings.setFont(settings.font)
    },
  },
  EE: {
    most: 0,
    run(page) {
      const { settings } = page.roff.flow
      settings.setFont(page.exampleFont ?? settings.font)
      page.exampleFont = undefined
      setFilled(page.roff, true)
    },
  },
  LS: {
    most: 3,
    run(page, [type = '', compact, indent]) {
      if (!LIST_TYPES.includes(type)) {
        page.roff.report('macro-arguments', `.LS needs the type of its list; write one of ${LIST_TYPES.join(', ')}`)
        return
      }
      const list = { compact: (page.distance(compact) ?? 0) > 0, indent: page.distance(indent) }
      checkLimit('nesting', page.lists.push(list))
    },
  },
  LE: { most: 0, run: (page) => page.lists.pop() },
}
