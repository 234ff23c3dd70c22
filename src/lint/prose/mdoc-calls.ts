/** What the calls of an mdoc page add to its running text. What a macro itself prints counts as unknown. */
import { CLOSING, OPENING } from '../../mdoc/delimiters.js'
import type { SourceLine } from '../../roff/source.js'
import { BOLD, CODE, ITALIC, ROMAN, UNKNOWN_TEXT } from './builder.js'
import type { RoffText } from './roff-text.js'

const inFont = (font: number, names: string) => names.split(' ').map((name) => [name, font] as const)

/** The macros that stand within a sentence. Most mark up literals, which are no English. */
const INLINE = new Map([
  ...inFont(ROMAN, 'No Nd Pq Po Pc Ns Ap Pf Tn It Ta'),
  ...inFont(ITALIC, 'Em'),
  ...inFont(BOLD, 'Sy Xr'),
  ...inFont(
    CODE,
    'Ad An Ar At Bsx Bx Cd Cm Dv Dx Er Ev Fa Fl Fn Ft Fx Ic In Lb Li Lk Ms Mt Nm Nx Ox Pa St Sx Ux Va Vt',
  ),
  ...inFont(CODE, 'Ao Ac Aq Bo Bc Bq Bro Brc Brq Do Dc Dq Eo Ec Oo Oc Op Ql Qo Qc Qq So Sc Sq Xo Xc'),
])
const JOINING = new Set(['Ns', 'Ap'])
const SILENT = new Set(['Sm', 'Bk', 'Ek', 'Tg'])

/** Returns false for a call that ends the paragraph, or that is not understood. */
export function readMdocCall(line: SourceLine, text: RoffText): boolean {
  if (!INLINE.has(line.name)) return SILENT.has(line.name)
  const { builder } = text
  const before = builder.font
  let macro = line.name
  let words = 0
  let end = line.start + line.value.indexOf(macro) + macro.length
  const enter = (name: string, start: number) => {
    macro = name
    words = 0
    builder.font = INLINE.get(name) ?? ROMAN
    if (JOINING.has(name)) builder.join()
    else if (builder.font === CODE || name === 'Pq') builder.put(UNKNOWN_TEXT, start, end)
  }
  enter(macro, line.start)
  let opened = false
  for (const argument of line.args) {
    const word = argument.quoted ? '' : argument.text
    if (!opened && !CLOSING.has(word) && !(JOINING.has(macro) && words === 0)) builder.gap(end, argument.start)
    end = argument.end
    opened = OPENING.has(word)
    if (INLINE.has(word)) enter(word, argument.start)
    else if (macro === 'Xr' && words === 1 && !CLOSING.has(word)) {
      builder.join()
      builder.font = ROMAN
      builder.put(`(${argument.text})`, argument.start, end)
      words++
    } else {
      const { font } = builder
      if (opened || CLOSING.has(word)) builder.font = ROMAN
      else words++
      text.readArgument(line, argument)
      builder.font = font
    }
  }
  builder.font = before
  if (!(JOINING.has(macro) && words === 0)) text.endLine(line, end)
  return true
}
