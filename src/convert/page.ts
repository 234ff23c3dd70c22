/** A page as its source and its converter's output make it together. */
import type { Conversion, PageInput } from '../lint/types.js'
import { parseRoff } from '../parse.js'
import type { Parsed, Problem } from '../roff/parsed.js'
import { Alignment } from './alignment.js'
import { findLosses } from './losses/index.js'
import { inSource } from './output-findings.js'
import { convertedPageName, hasReader } from './page-name.js'
import { ShownText } from './shown.js'
import { sourceDialect, sourceTree } from './source.js'

export interface ConverterOutput {
  roff: string
  /** What it wrote on standard error, though it succeeded. */
  messages?: string | undefined
}

export type Converter = (source: string) => Promise<ConverterOutput>

export interface ConvertedPage extends Parsed {
  conversion: Conversion
  shown: ShownText
  alignment: Alignment
}

/** Our own readers give the lines and prose of Markdown and roff. Of any other language, the converter tells all. */
export function readConverted(input: PageInput, text: string, { roff, messages = '' }: ConverterOutput): ConvertedPage {
  const { name = '', readInclude } = input
  const output = parseRoff(roff, { readInclude })
  const { document } = output
  const shown = new ShownText(document)
  const alignment = new Alignment(text, shown.text)
  const known = hasReader(name, text) ? input.parse(text, { name, readInclude }) : undefined
  const source: Parsed = known ?? {
    language: 'converted',
    text,
    tree: sourceTree(shown, alignment),
    document,
    problems: [],
    tables: [],
  }
  const limits = output.problems
    .filter(({ kind }) => kind === 'limit')
    .map(
      ({ message }): Problem => ({ kind: 'limit', message: `In the converter's output: ${message}`, start: 0, end: 0 }),
    )
  const losses = limits.length > 0 ? [] : findLosses({ name, source, output, shown, alignment, messages })
  const built = convertedPageName(name, document)
  const conversion: Conversion = {
    output,
    builtName: built && `${built.name}.${built.section}`,
    dialect: known ? undefined : sourceDialect(shown, alignment),
    inSource: (findings, page) => inSource(findings, page, text),
  }
  return { ...source, problems: [...source.problems, ...limits, ...losses], conversion, shown, alignment }
}
