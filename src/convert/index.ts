/** Pages in any language, by way of the project's own converter. The caller runs the converter. */
import { lintParsed } from '../lint/lint.js'
import type { LintResult, LintSetup, PageInput } from '../lint/types.js'
import { type ConverterOutput, readConverted } from './page.js'

export { fixConverted } from './fix.js'

export function lintConverted(input: PageInput, setup: LintSetup, output: ConverterOutput): LintResult {
  return lintParsed(readConverted(input, input.text, output), input, setup)
}
