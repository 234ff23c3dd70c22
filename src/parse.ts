/** From a page's text to its two trees, in whichever language it is written. */
import { describe } from './document/names.js'
import { isMarkdownName } from './document/page-name.js'
import { EQUATION_MACROS } from './eqn/macros.js'
import { MAN_MACRO_NAMES, manPackage } from './man/index.js'
import { MDOC_MACROS, mdocPackage } from './mdoc/index.js'
import { Interpreter } from './roff/interpreter.js'
import { checkLimit, LIMITS, LimitError } from './roff/limits.js'
import type { Language, Parsed, ParseOptions, Parser } from './roff/parsed.js'
import { readIncluded } from './roff/requests/files.js'
import { REQUESTS } from './roff/requests/index.js'
import { scanSource, unreadLine } from './roff/scan.js'
import type { SourceLine } from './roff/source.js'
import { TABLE_MACROS } from './tbl/index.js'

const ALL_REQUESTS = new Map(Object.entries({ ...REQUESTS, ...TABLE_MACROS, ...EQUATION_MACROS }))

/** Every macro and request that a page in this language can call. */
export function knownCalls(language: Language): string[] {
  if (language === 'markdown') return []
  return [...(language === 'man' ? MAN_MACRO_NAMES : MDOC_MACROS.keys()), ...ALL_REQUESTS.keys()]
}

export async function parserFor(name: string | undefined): Promise<Parser> {
  return name && isMarkdownName(name) ? (await import('./markdown/parse.js')).parseMarkdown : parseRoff
}

export function parseRoff(text: string, { readInclude }: ParseOptions = {}): Parsed {
  const excess = startOfLine(text, LIMITS.lines + 1)
  const tree = scanSource(excess ? '' : text)
  const lines = tree.children
  const language = languageOf(lines)
  const roff = new Interpreter(lines, ALL_REQUESTS, language === 'man' ? manPackage : mdocPackage, readInclude)
  const { flow } = roff
  roff.budget.allowFor(text)
  const link = onlyInclude(lines)
  const aliasOf = link?.args[0]?.text
  try {
    if (excess) {
      roff.line = unreadLine(text, excess, LIMITS.lines + 1)
      throw new LimitError('lines')
    }
    if (text.length > LIMITS.pieces) checkSize(roff, lines)
    if (link && aliasOf) {
      roff.line = link
      link.callee = 'request'
      readIncluded(roff, aliasOf)
    } else {
      roff.run()
      roff.macros.finish()
    }
  } catch (error) {
    if (!(error instanceof LimitError)) throw error
    roff.report('limit', error.message)
    if (error.refusesPage) return refused(text, language, roff)
    for (const line of lines) if (line.start >= roff.line.start) line.role = 'skipped'
  }
  const children = flow.finish()
  const { names, description } = describe(children)
  const document: Parsed['document'] = { type: 'document', title: roff.macros.title, names, description, children }
  if (aliasOf) document.aliasOf = aliasOf
  const { problems, warnings, tables, nested } = roff
  return { language, text, tree, document, problems: problems.list, warnings, tables, nested }
}

/** Counting is far cheaper than scanning. Undefined if the text has fewer lines. */
function startOfLine(text: string, number: number): number | undefined {
  if (text.length < number) return undefined
  let start = 0
  for (let line = 1; line < number; line++) {
    start = text.indexOf('\n', start) + 1
    if (start === 0 || start === text.length) return undefined
  }
  return start
}

function refused(text: string, language: Language, { macros, problems }: Interpreter): Parsed {
  const whole = unreadLine(text, 0, 1)
  const document: Parsed['document'] = {
    type: 'document',
    title: macros.title,
    names: [],
    description: '',
    children: [],
  }
  const tree: Parsed['tree'] = { type: 'root', byteOrderMark: false, children: [whole] }
  return { language, text, tree, document, problems: problems.list.slice(-1), tables: [] }
}

/** The first title or heading macro tells. */
function languageOf(lines: readonly SourceLine[]): 'man' | 'mdoc' {
  const first = lines.find(({ name }) => name === 'TH' || name === 'Dd' || name === 'Dt')
  const heading = first ?? lines.find(({ name }) => name === 'SH' || name === 'Sh')
  return !heading || heading.name === 'TH' || heading.name === 'SH' ? 'man' : 'mdoc'
}

/** The `.so` line of a link page, which has nothing else but comments. */
function onlyInclude(lines: readonly SourceLine[]): SourceLine | undefined {
  const counts = ({ type }: SourceLine) => type === 'call' || type === 'text'
  const first = lines.find(counts)
  return first?.name === 'so' && lines.findLast(counts) === first ? first : undefined
}

function checkSize(roff: Interpreter, lines: readonly SourceLine[]): void {
  let pieces = 0
  for (const line of lines) {
    roff.line = line
    pieces += 1 + line.args.length
    checkLimit('pieces', pieces)
  }
}
