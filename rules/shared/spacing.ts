import type { Page, SourceLine } from '../../src/lint/rule.js'
import { standardCall } from './adjacent-lines.js'

const FOLLOWED = new Set('PD in ft TP TQ IP HP P PP LP RS RE SH SS SY YS'.split(' '))

/** What a paragraph macro would inherit or reset at some line. Ask about lines in source order. */
export class Spacing {
  /** `.PD 0` is in force, so paragraph macros leave no gap. */
  compact = false
  /** A list has set an indent that later items inherit. */
  customWidth = false
  /** An `.in` request, or a macro of the page's own, has moved the text from where the macros put it. */
  shifted = false
  /** An `.ft` request has chosen a font other than roman. */
  restyled = false
  /** Between `.SY` and `.YS`. */
  synopsis = false
  private macroIndent: number | undefined
  private readonly outerWidths: boolean[] = []
  private calls: readonly SourceLine[] | undefined
  private next = 0

  constructor(private readonly page: Page) {}

  at(line: SourceLine): this {
    this.calls ??= this.page.lines.filter((call) => call.callee === 'user' || FOLLOWED.has(standardCall(call)))
    for (let call = this.calls[this.next]; call && call.start < line.start; call = this.calls[++this.next]) {
      this.pass(call)
    }
    this.shifted = this.macroIndent !== undefined && this.macroIndent !== line.state.indent
    return this
  }

  private pass({ name, args, state, callee }: SourceLine): void {
    if (name === 'in' || callee === 'user') this.macroIndent ??= state.indent
    else if (name === 'PD') this.compact = Number.parseFloat(args[0]?.text ?? '1') < 0.5
    else if (name === 'ft') this.restyled = !/^[RP1]?$/.test(args[0]?.text ?? '')
    else if (name === 'SY' || name === 'YS') this.synopsis = name === 'SY'
    else {
      this.macroIndent = undefined
      this.restyled &&= name === 'RS' || name === 'RE'
      if (name === 'RS') this.outerWidths.push(this.customWidth)
      if (name === 'RE') this.customWidth = this.outerWidths.pop() ?? false
      else if (name === 'IP') this.customWidth ||= args.length > 1
      else if (name === 'TP' || name === 'TQ' || name === 'HP') this.customWidth ||= args.length > 0
      else this.customWidth = false
    }
  }
}
