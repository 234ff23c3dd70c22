/** The macros that stand for stock text: systems, standards, libraries and set sentences. */
import { excerpt } from '../roff/problems.js'
import { LIBRARIES } from './libraries.js'
import type { Macro, MacroTable, MdocPage } from './page.js'
import { callable } from './phrases.js'
import { STANDARDS } from './standards.js'

function system(name: string): Macro {
  return callable((page) => {
    const version = page.takeWord()
    page.word(version ? `${name}\\ ${version}` : name)
  })
}

const BSD_STATES = new Map([
  ['-alpha', 'currently in alpha test'],
  ['-beta', 'currently in beta test'],
  ['-devel', 'currently under development'],
])

function attUnix(version: string): string | undefined {
  if (/^v[1-7]$|^32v$/.test(version)) return `Version\\ ${version === '32v' ? '32V' : version.slice(1)} AT&T UNIX`
  const [, numeral, release] = /^(III|V)(?:\.([1-4]))?$/.exec(version) ?? []
  return numeral && `AT&T System\\ ${numeral}${release ? ` Release\\ ${release}` : ''} UNIX`
}

/** `a`, `a and b`, or `a, b, and c`. */
export function series(items: readonly string[]): string {
  return items.length <= 2 ? items.join(' and ') : `${items.slice(0, -1).join(', ')}, and ${items.at(-1)}`
}

/** A sentence about the names after `-std`, or else about the page's own. */
function sentence(compose: (names: string[]) => string): Macro {
  return {
    run(page: MdocPage) {
      const names = page.takeRest().filter((word) => !/^\\?-std$/.test(word))
      page.roff.flow.breakLine()
      page.word(compose(names.length > 0 || page.macro === 'Rv' ? names : [page.name]))
    },
  }
}

export const STOCK_MACROS: MacroTable = {
  Bsx: system('BSD/OS'),
  Dx: system('DragonFly'),
  Fx: system('FreeBSD'),
  Nx: system('NetBSD'),
  Ox: system('OpenBSD'),
  Ux: callable((page) => page.word('UNIX')),
  At: callable((page) => {
    const version = attUnix(page.peek() ?? '')
    if (version) page.takeAny()
    page.word(version ?? 'AT&T UNIX')
  }),
  Bx: callable((page) => {
    const version = page.takeWord() ?? ''
    const state = BSD_STATES.get(version)
    const variant = state ? undefined : page.takeWord()?.replace(/^./, (letter) => letter.toUpperCase())
    page.word(state ? `BSD (${state})` : `${version}BSD${variant ? `-${variant}` : ''}`)
  }),
  St: callable((page) => {
    const name = page.takeWord() ?? ''
    const title = STANDARDS.get(page.plain(name))
    if (title) page.word(title)
    else page.roff.report('macro-arguments', `.St knows no standard "${excerpt(name)}", and shows nothing`, name)
  }),
  Lb: callable((page) => {
    const library = page.takeWord() ?? ''
    const name = library.replace(/^lib/, '')
    const title = LIBRARIES.get(name)
    if (page.roff.section === 'LIBRARY' && page.previousLineMacro === 'Lb') page.roff.flow.breakLine()
    page.word(title ? `${title} (${library}, -l${name})` : `library “${library}”`)
  }),
  Bt: { run: (page) => page.word('is currently in beta test.') },
  Ud: { run: (page) => page.word('currently under development.') },
  Ex: sentence((names) => {
    const subject = series(names.map((name) => `\\fB${name}\\fP`))
    return `The ${subject} ${names.length > 1 ? 'utilities exit' : 'utility exits'}\\ 0 on success, and\\ >0 if an error occurs.`
  }),
  Rv: sentence((names) => {
    const subject = series(names.map((name) => `\\fB${name}\\fP()`))
    const verb = names.length > 1 ? 'functions return' : 'function returns'
    const success = subject
      ? `The ${subject} ${verb} the value\\ 0 if successful`
      : 'Upon successful completion, the value\\ 0 is returned'
    return `${success}; otherwise the value\\ -1 is returned and the global variable \\fIerrno\\fP is set to indicate the error.`
  }),
}
