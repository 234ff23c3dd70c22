/** What each macro, request and escape does, for hover and completion. */
import { glyph } from '../../roff/glyphs.js'
import type { Language } from '../../roff/parsed.js'
import { ESCAPES, FONTS, GLYPHS } from './escapes.js'
import { MAN } from './man.js'
import { MDOC } from './mdoc.js'
import { REQUESTS } from './requests.js'

export interface Meaning {
  usage: string
  /** Markdown, of which only backquotes are used. */
  text: string
}

/** A table is keyed by usage, which starts with a dot or a backslash, and then the name. */
function byName(table: Readonly<Record<string, string>>, name: RegExp): ReadonlyMap<string, Meaning> {
  return new Map(Object.entries(table).map(([usage, text]) => [name.exec(usage)?.[1] ?? '', { usage, text }]))
}

const CALL = /^\.(\S+)/
const macros: Partial<Record<Language, ReadonlyMap<string, Meaning>>> = {
  man: byName(MAN, CALL),
  mdoc: byName(MDOC, CALL),
}
const requests = byName(REQUESTS, CALL)
const escapes = byName(ESCAPES, /^\\(.?)/)

export const GLYPH_NAMES: ReadonlyMap<string, string> = new Map(Object.entries(GLYPHS))

export const isMacro = (name: string, language: Language) => macros[language]?.has(name) ?? false

/** Calls that old pages have, and new ones should not. */
const OBSOLETE: Partial<Record<Language, readonly string[]>> = {
  man: ['AT', 'DE', 'DS', 'UC'],
  mdoc: ['Bt', 'Db', 'En', 'Es', 'Fr', 'Hf', 'Lp', 'Ot', 'Tn', 'Ud'],
}

export const isObsolete = (name: string, language: Language) => OBSOLETE[language]?.includes(name) ?? false

export const explainCall = (name: string, language: Language) => macros[language]?.get(name) ?? requests.get(name)

export function explainEscape({ kind, argument }: { kind: string; argument: string }): Meaning | undefined {
  const shown = kind === '(' ? glyph(argument) : undefined
  if (shown !== undefined) {
    const codes = Array.from(shown, (each) => `U+${each.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`)
    const character = /^[^\p{C}\s`]+$/u.test(shown) ? `\`${shown}\`, ` : ''
    const name = GLYPH_NAMES.has(argument) ? `: ${GLYPH_NAMES.get(argument)}` : ''
    return { usage: `\\[${argument}]`, text: `The glyph ${character}${codes.join(' ')}${name}.` }
  }
  const font = kind === 'f' && Object.hasOwn(FONTS, argument) ? FONTS[argument] : undefined
  return font ? { usage: `\\f[${argument}]`, text: `Sets what follows in ${font}.` } : escapes.get(kind)
}
