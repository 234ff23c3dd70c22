/** Names, functions and headers: the macros that SYNOPSIS sets differently from the other sections. */
import { BOLD, ITALIC } from '../roff/flow/faces.js'
import { BASE_MARGIN } from './blocks.js'
import type { MacroTable, MdocPage } from './page.js'
import { callable, closer, setInFont } from './phrases.js'

const PROTOTYPE_HANG = 4

/** The macro of the last declaration in SYNOPSIS, and how many arguments an open `.Fo` has had. */
const lastDeclaration = new WeakMap<MdocPage, string>()
const argumentCounts = new WeakMap<MdocPage, number>()

const isFunction = (macro: string | undefined) => macro === 'Fn' || macro === 'Fo'
const isDirective = (macro: string | undefined) => macro === 'In' || macro === 'Fd'

/** In SYNOPSIS, starts a line, with a gap between declarations of different kinds. Returns whether it did. */
function declare(page: MdocPage, hang = 0): boolean {
  if (!page.inSynopsis || !page.startsLine || page.scopes.some(({ kind }) => kind !== 'block')) return false
  const { macro, roff } = page
  const { flow } = roff
  const last = lastDeclaration.get(page)
  const alike = (last === macro && macro !== 'Ft' && !isFunction(macro)) || (isDirective(last) && isDirective(macro))
  const together = !last || alike || (last === 'Ft' && isFunction(macro)) || macro === 'Nm' || macro === 'Cd'
  lastDeclaration.set(page, macro)
  flow.verticalSpace(together ? 0 : 1)
  if (page.scopes.length > 0) return true
  flow.settings.setIndent(BASE_MARGIN + hang)
  if (hang > 0) flow.settings.temporaryIndent = BASE_MARGIN
  return true
}

/** What follows a declaration starts on a new line. */
function endDeclaration(page: MdocPage): void {
  page.roff.flow.breakLine()
  if (page.scopes.length === 0) page.roff.flow.settings.setIndent(BASE_MARGIN)
}

function setParameters(page: MdocPage, before: number): number {
  let count = before
  for (const parameter of page.takeWords()) {
    if (count++ > 0) page.suffix(',')
    else page.roff.flow.cancelSpace()
    page.word(parameter, ITALIC)
  }
  return count
}

function openFunction(page: MdocPage): boolean {
  const declared = declare(page, PROTOTYPE_HANG)
  page.setOpeningDelimiters()
  page.prefix(page.takeWord() ?? '', BOLD)
  page.prefix('(')
  return declared
}

function closeFunction(page: MdocPage, declared: boolean): void {
  page.suffix(declared ? ');' : ')')
  if (declared) page.open('head', () => endDeclaration(page))
}

const returnType = callable((page) => {
  declare(page)
  setInFont(page, ITALIC)
})

export const DECLARATION_MACROS: MacroTable = {
  Nm: callable((page) => {
    const given = page.isCallable(page.peek()) ? undefined : page.peek()
    if (given && /\w/.test(given)) page.name ||= given
    declare(page, page.plain(given && /\w/.test(given) ? given : page.name).length + 1)
    setInFont(page, BOLD, page.name)
  }),
  Nd: {
    run(page) {
      page.word('—')
      page.setRun()
    },
  },
  In: callable((page) => {
    const declared = declare(page)
    page.setOpeningDelimiters()
    const header = page.takeWord() ?? ''
    if (declared) {
      page.word(`#include <${header}>`, BOLD)
      page.open('head', () => endDeclaration(page))
    } else page.word(`<\\fI${header}\\fP>`)
  }),
  Fd: {
    run(page) {
      declare(page)
      page.word(page.takeRest().join(' '), BOLD)
      page.open('head', () => page.roff.flow.breakLine())
    },
  },
  Cd: callable((page) => {
    declare(page)
    setInFont(page, BOLD)
  }),
  Ft: returnType,
  Ot: returnType,
  Vt: returnType,
  Fn: callable((page) => {
    const declared = openFunction(page)
    setParameters(page, 0)
    closeFunction(page, declared)
  }),
  Fo: callable((page) => {
    const declared = openFunction(page)
    argumentCounts.set(page, 0)
    const close = () => {
      argumentCounts.delete(page)
      closeFunction(page, declared && page.macro === 'Fc')
    }
    page.open('phrase', close, 'Fc')
  }),
  Fa: callable((page) => {
    const count = argumentCounts.get(page)
    if (count === undefined) setInFont(page, ITALIC)
    else argumentCounts.set(page, setParameters(page, count))
  }),
  Fc: closer,
}
