/** The macros that set a few words: fonts, options, links and references. */
import { AS_DEFINITION, AS_TEXT, expand } from '../roff/expand.js'
import { BOLD, type Face, faceNamed, ITALIC, ROMAN } from '../roff/flow/faces.js'
import { type Argument, joined } from '../roff/source.js'
import { endTextLine } from '../roff/text-line.js'
import { typeset } from '../roff/typeset.js'
import type { Macro, MacroTable, ManPage } from './page.js'

function oneFont(font: Face | undefined): Macro {
  return {
    run(page, args) {
      page.awaitLine()
      if (font) page.roff.flow.settings.setFont(font)
      if (args.length > 0) page.text(args.join(' '))
    },
    runPlain(page, args) {
      page.awaitLine()
      if (font) page.roff.flow.settings.setFont(font)
      page.plainLine(joined(args))
    },
  }
}

/** Sets the arguments with no space between them, and returns whether one ended in `\c`. */
function alternate({ roff }: ManPage, args: readonly string[], first: Face, second: Face): boolean {
  const { flow } = roff
  flow.touch()
  for (let index = 0; index < args.length; index++) {
    let text = args[index] ?? ''
    // groff gathers the arguments in a string, which takes one more backslash from each pair.
    if (text.includes('\\')) text = expand(roff, expand(roff, text, AS_DEFINITION), AS_TEXT)
    flow.settings.setFont(index % 2 ? second : first)
    if (typeset(roff, text)) return true
  }
  return false
}

function endPhrase({ roff }: ManPage, continues: boolean): void {
  roff.flow.settings.setFont(ROMAN)
  endTextLine(roff, continues)
}

function twoFonts(first: Face, second: Face): Macro {
  // groff's .IR goes back to roman by itself, so that is also the previous font after it.
  const leavesRoman = first === ITALIC && second === ROMAN
  const end = (page: ManPage, continues: boolean) => {
    if (leavesRoman) page.roff.flow.settings.setFont(ROMAN)
    endPhrase(page, continues)
  }
  return {
    run(page, args) {
      if (args.length > 0) end(page, alternate(page, args, first, second))
    },
    runPlain(page, args) {
      const { flow } = page.roff
      flow.touch()
      for (let index = 0; index < args.length; index++) {
        const { text } = args[index] as Argument
        flow.settings.setFont(index % 2 ? second : first)
        if (text !== '') flow.write(text)
      }
      end(page, false)
    },
  }
}

/** Pages often leave out the scheme. Such an address would lead nowhere as a link, unless it is one for mail. */
function urlOf(address: string): string | undefined {
  if (/^(?:[a-z][a-z\d+.-]*:|[#./])/i.test(address)) return address
  return /^[^\s/@]+@[^\s/@]+$/.test(address) ? `mailto:${address}` : undefined
}

export function beginLink(page: ManPage, address: string, scheme = ''): void {
  page.address = page.plain(address)
  const url = scheme ? scheme + page.address : urlOf(page.address)
  page.roff.flow.wrapper = url ? { type: 'link', url, children: [] } : undefined
}

/** The address is shown where it is no link, or the link has no text. */
export function endLink(page: ManPage, trailer: string): void {
  const { flow } = page.roff
  if (page.address && !flow.wrapper) flow.write(`⟨${page.address}⟩`)
  else if (page.address && flow.lastWrapped !== flow.wrapper) flow.write(page.address)
  else flow.cancelSpace()
  flow.wrapper = page.address = undefined
  page.text(trailer)
}

function linkOpener(name: string, scheme: string): Macro {
  return {
    most: 1,
    run(page, [address]) {
      if (address) beginLink(page, address, scheme)
      else page.roff.report('macro-arguments', `.${name} needs an address`)
    },
  }
}

const linkCloser: Macro = {
  run(page, args) {
    endLink(page, args.join(' '))
    page.resetHyphenation()
  },
}

export const PHRASE_MACROS: MacroTable = {
  B: oneFont(BOLD),
  I: oneFont(ITALIC),
  SB: oneFont(BOLD),
  SM: oneFont(undefined),
  BI: twoFonts(BOLD, ITALIC),
  BR: twoFonts(BOLD, ROMAN),
  IB: twoFonts(ITALIC, BOLD),
  IR: twoFonts(ITALIC, ROMAN),
  RB: twoFonts(ROMAN, BOLD),
  RI: twoFonts(ROMAN, ITALIC),
  OP: {
    most: 2,
    run(page, [option, value]) {
      if (option === undefined) page.roff.report('macro-arguments', '.OP needs the name of an option')
      const parts = [`[\\fB${option ?? ''}\\fP`, value === undefined ? '' : `\\ ${value}`, ']']
      endPhrase(page, alternate(page, parts, ROMAN, ITALIC))
    },
  },
  UR: linkOpener('UR', ''),
  MT: linkOpener('MT', 'mailto:'),
  UE: linkCloser,
  ME: linkCloser,
  MR: {
    most: 3,
    run(page, [name = '', section, trailer = '']) {
      const { flow } = page.roff
      const outer = flow.wrapper
      const font = faceNamed(page.roff.stringNamed('MF') ?? '', ITALIC) ?? ITALIC
      if (name === '') page.roff.report('macro-arguments', '.MR needs the name of a page')
      else if (section !== undefined)
        flow.wrapper ??= { type: 'reference', name: page.plain(name), section: page.plain(section), children: [] }
      alternate(page, [name, section === undefined ? '' : `(${section})`], font, ROMAN)
      flow.wrapper = outer
      page.resetHyphenation()
      endPhrase(page, alternate(page, [trailer], ROMAN, ROMAN))
    },
  },
}
