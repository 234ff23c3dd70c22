/** The options of `.Bl` and `.Bd`, and the many ways in which they give a width. */
import { evaluate, toColumns } from '../roff/expression.js'
import { checkLimit } from '../roff/limits.js'
import { excerpt } from '../roff/problems.js'
import type { MdocPage } from './page.js'

export interface BlockOptions {
  type: string
  width: number | undefined
  offset: number
  compact: boolean
  /** What follows `-column`: a sample of each column. */
  samples: string[]
}

/** A macro's name stands for the width that its words usually have. Most have this one. */
const USUAL_WIDTH = 12
const NAMED_WIDTHS = new Map(
  Object.entries({
    ...{ left: 0, indent: 6, 'indent-two': 12, center: 18, right: 24 },
    ...{ Ds: 6, Sy: 6, Ms: 6, Mt: 6, Lk: 6, Ft: 8, Vt: 8, Cm: 10, Em: 10, Fl: 10, Ic: 10, Nm: 10, Tn: 10, Xr: 10 },
    ...{ Op: 14, Ev: 15, Fn: 16, Li: 16, Ql: 16, Sx: 16, Er: 17, Pa: 32 },
  }),
)

export function widthOf(page: MdocPage, written: string): number {
  const named = NAMED_WIDTHS.get(written) ?? (page.isCallable(written) ? USUAL_WIDTH : undefined)
  const measured = /^\d*\.?\d+[icpPmnvu]$/.test(written) ? toColumns(evaluate(written, 'n') ?? 0) : undefined
  const width = named ?? measured ?? page.plain(sampleText(page, written)).length
  checkLimit('indent', width)
  return width
}

/** A sample may be a macro line, which is as wide as what it sets. */
function sampleText(page: MdocPage, written: string): string {
  if (!/^\.[A-Z][a-z] /.test(written)) return written
  const words = written
    .replaceAll(' Fl ', ' -')
    .replace(/^\.Fl /, '. -')
    .split(' ')
    .slice(1)
  return words.filter((word) => !page.isCallable(word)).join(' ')
}

export function readOptions(page: MdocPage, types: readonly string[]): BlockOptions {
  const options: BlockOptions = { type: '', width: undefined, offset: 0, compact: false, samples: [] }
  for (let word = page.takeAny(); word !== undefined; word = page.takeAny()) {
    const name = word.replace(/^\\-/, '-')
    if (name === '-compact') options.compact = true
    else if (name === '-width') options.width = widthOf(page, page.takeAny() ?? '')
    else if (name === '-offset') options.offset = widthOf(page, page.takeAny() ?? '')
    else if (name === '-file') {
      page.roff.report(
        'unsafe-request',
        `-file would read ${excerpt(page.takeAny() ?? 'a file')}, and is not carried out`,
        word,
      )
    } else if (name[0] === '-' && types.includes(name.slice(1))) options.type ||= name.slice(1)
    else if (options.type === 'column') options.samples.push(word)
    else if (name !== '-nested')
      page.roff.report('macro-arguments', `.${page.macro} has no option "${excerpt(word)}"`, word)
  }
  if (!options.type) page.complain(`.${page.macro} needs a type, such as -${types[0]}`)
  return options
}
