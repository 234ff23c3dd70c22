import { isNamedByTitle, isRonnByTitle, pageName } from '../../document/page-name.js'
import { indexAt } from '../../document/sorted.js'
import { knownCalls } from '../../parse.js'
import type { Parsed } from '../../roff/parsed.js'
import { SourceLine, type Span } from '../../roff/source.js'
import type { Dialect, HeadingLine } from '../prose/dialect.js'
import { markdownDialect } from '../prose/markdown.js'
import { roffDialect, textOfLine, textOfSpan } from '../prose/roff.js'
import { ProseView } from '../prose/view.js'
import { objectionTo } from '../readers/index.js'
import { findSuppressions } from '../suppression/comments.js'
import type { LintSetup, PageInput } from '../types.js'
import { Escapes, printedEnd } from './escapes.js'
import { isGenerated } from './generated.js'
import { findMentions } from './mentions.js'
import type { Edit, Escape, Heading, Mention, Page, Prose, Suppression } from './types.js'

const NO_LINE = new SourceLine('blank', '', 0, 0, 1)
const NO_LINES: readonly SourceLine[] = []
const CONDITIONS = new Set(['if', 'ie', 'el', 'while', 'do'])
const INNER_CALL = /[ \t{\n][.'][ \t]{0,8}(?!(?:if|ie|el|while)\b)(?:do )?(\w+)(?![^\s\\])/

export class PageView implements Page {
  readonly language: Page['language']
  readonly text: string
  readonly tree: Page['tree']
  readonly document: Page['document']
  readonly problems: Page['problems']
  readonly warnings: Page['warnings']
  readonly tables: Page['tables']
  readonly mdast: Page['mdast']
  readonly lines: readonly SourceLine[]
  readonly file: Page['file']
  readonly isTemplate: boolean
  readonly encoding: string
  readonly generated: boolean
  readonly manual: Page['manual']
  readonly style: Page['style']
  readonly vocabulary: Page['vocabulary']
  readonly knownRules: ReadonlySet<string>
  readonly suppressions: readonly Suppression[]
  private readonly dialect: Dialect
  private callsByName: Map<string, SourceLine[]> | undefined = undefined
  private readonly views = new Map<unknown, object>()
  private knownEscapes: Escapes | undefined = undefined
  private knownHeadings: Heading[] | undefined = undefined
  private knownProse: Prose | undefined = undefined
  private knownMentions: Mention[] | undefined = undefined

  constructor(parsed: Parsed, { name, encoding, manual }: PageInput, setup: LintSetup, dialect?: Dialect) {
    this.language = parsed.language
    this.text = parsed.text
    this.tree = parsed.tree
    this.document = parsed.document
    this.problems = parsed.problems
    this.warnings = parsed.warnings
    this.tables = parsed.tables
    this.mdast = parsed.mdast
    this.lines = parsed.tree.children
    const parts = name === undefined ? undefined : pageName(name)
    this.file = name !== undefined && parts ? { path: name, ...parts } : undefined
    this.isTemplate =
      setup.fragment === true ||
      (isNamedByTitle(name ?? '') && !isRonnByTitle(name ?? '')) ||
      /\.in(?:\.\w+)*$/i.test(name ?? '')
    this.encoding = encoding ?? 'utf-8'
    this.generated = !setup.includeGenerated && isGenerated(this, setup.importedPages)
    this.manual = manual
    this.style = setup.style
    this.vocabulary = setup.vocabulary
    this.knownRules = setup.knownRules
    this.dialect = dialect ?? (parsed.language === 'markdown' ? markdownDialect : roffDialect)
    this.suppressions = findSuppressions(this)
  }

  calls(...names: string[]): readonly SourceLine[] {
    this.callsByName ??= groupCalls(this.lines)
    let found = NO_LINES
    for (let index = 0; index < names.length; index++) {
      const lines = this.callsByName.get(names[index] as string)
      if (lines) found = found === NO_LINES ? lines : merge(found, lines)
    }
    return found
  }

  innerCall(line: SourceLine): string | undefined {
    return CONDITIONS.has(line.name) ? INNER_CALL.exec(line.content)?.[1] : undefined
  }

  lineAt(offset: number): SourceLine {
    return this.lines[this.indexAt(offset)] ?? NO_LINE
  }

  indexAt(offset: number): number {
    return indexAt(this.lines, offset)
  }

  escapes(...openings: string[]): readonly Escape[] {
    this.knownEscapes ??= new Escapes(this)
    return this.knownEscapes.startingWith(openings)
  }

  escapesIn(span: Span): readonly Escape[] {
    this.knownEscapes ??= new Escapes(this)
    return this.knownEscapes.within(span)
  }

  printedEnd(line: SourceLine): number {
    return printedEnd(this.language, line)
  }

  textOf(span: Span): string {
    return this.language === 'markdown' ? this.text.slice(span.start, span.end) : textOfSpan(this.text, span)
  }

  lineText(line: SourceLine): string {
    return this.language === 'markdown' ? line.content : textOfLine(line, this.text)
  }

  withholds(edits: readonly Edit[]): boolean {
    return objectionTo(this, edits, 'safe') !== undefined
  }

  view<View extends object>(make: (page: Page) => View): View {
    let view = this.views.get(make) as View | undefined
    if (!view) {
      view = make(this)
      this.views.set(make, view)
    }
    return view
  }

  get knownCalls(): readonly string[] {
    return knownCalls(this.language)
  }

  get headings(): readonly Heading[] {
    this.knownHeadings ??= withBodies(this.dialect.headings(this), this.text.length)
    return this.knownHeadings
  }

  get prose(): Prose {
    this.knownProse ??= new ProseView(this, this.dialect)
    return this.knownProse
  }

  get references(): readonly Mention[] {
    this.knownMentions ??= findMentions(this.prose)
    return this.knownMentions
  }
}

function withBodies(lines: readonly HeadingLine[], pageEnd: number): Heading[] {
  const headings: Heading[] = []
  for (const { depth, title, line, start, end, after } of lines) {
    const next = headings.length + 1 < lines.length ? lines[headings.length + 1] : undefined
    const body = { start: after, end: next?.line.start ?? pageEnd }
    headings.push({ depth, title, line, start, end, body })
  }
  return headings
}

function groupCalls(lines: readonly SourceLine[]): Map<string, SourceLine[]> {
  const groups = new Map<string, SourceLine[]>()
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index] as SourceLine
    const { type, role } = line
    if (type !== 'call' || role === 'definition' || role === 'skipped' || role === 'table-row') continue
    const group = groups.get(line.name)
    if (group) group.push(line)
    else groups.set(line.name, [line])
  }
  return groups
}

function merge(left: readonly SourceLine[], right: readonly SourceLine[]): SourceLine[] {
  const merged: SourceLine[] = []
  let next = 0
  for (let index = 0; index < left.length; index++) {
    const line = left[index] as SourceLine
    while (next < right.length && (right[next] as SourceLine).start < line.start)
      merged.push(right[next++] as SourceLine)
    merged.push(line)
  }
  while (next < right.length) merged.push(right[next++] as SourceLine)
  return merged
}
