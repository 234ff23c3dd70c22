/** What a rule may ask of a page. Views are computed once, on first use, and shared by all rules. */
import type { Font } from '../../document/types.js'
import type { Parsed } from '../../roff/parsed.js'
import type { SourceLine, Span } from '../../roff/source.js'
import type { Style } from '../style.js'

export interface Edit extends Span {
  text: string
}

export interface Page extends Readonly<Parsed> {
  /** From the file's name, less folders, `.gz`, `.in` and `.md`; absent for unnamed standard input. */
  readonly file: { path: string; name: string; section: string } | undefined
  /** Its name has `.in` or no section, or it is a fragment: the project's build fills it in before any formatter sees it. */
  readonly isTemplate: boolean
  /** The encoding that the bytes were read in. A byte that is invalid in it is U+DC00 plus its value. */
  readonly encoding: string
  /** A tool made the page, and such pages were not asked for. Markup that only the tool chose is no one's to mend. */
  readonly generated: boolean
  readonly style: Style
  readonly vocabulary: Vocabulary
  /** The pages checked along with this one, if any. */
  readonly manual: Manual | undefined
  /** Every logical line, whatever its role. */
  readonly lines: readonly SourceLine[]
  /** The calls of these names in source order, less those in definitions, skipped parts and table rows. */
  calls(...names: string[]): readonly SourceLine[]
  /** The name that the body of a condition or loop calls on the same line, whether or not it runs. */
  innerCall(line: SourceLine): string | undefined
  /** The line that holds an offset, and its index in `lines`. */
  lineAt(offset: number): SourceLine
  indexAt(offset: number): number
  /** The escapes that start in one of these ways, such as `'\\f'`, in source order, less those in definitions and skipped parts. */
  escapes(...openings: string[]): readonly Escape[]
  /** The escapes in a line, an argument, or another stretch of one line. A comment has none, nor has Markdown. */
  escapesIn(span: Span): readonly Escape[]
  /** Where the printed text of a line ends; at its start if it prints none. Measurements are not text. */
  printedEnd(line: SourceLine): number
  /** What a stretch of one line reads as, in no-fill text too. Escapes are resolved as in the prose. */
  textOf(span: Span): string
  /** What a whole line reads as: its text, or the words that a font macro or heading sets. Other calls give nothing. */
  lineText(line: SourceLine): string
  readonly headings: readonly Heading[]
  readonly prose: Prose
  /** Mentions such as `open(2)` in the prose, however they are marked up. */
  readonly references: readonly Mention[]
  /** The requests and macros that the page's language has. */
  readonly knownCalls: readonly string[]
  /** The ids of all rules that exist, active or not. */
  readonly knownRules: ReadonlySet<string>
  readonly suppressions: readonly Suppression[]
  /** Whether a safe fix with these edits would be withheld, for a template, a Markdown converter or whatis. */
  withholds(edits: readonly Edit[]): boolean
  /** A view of a rule's own: what `make` gives is computed once for this page, however many rules ask. */
  view<View extends object>(make: (page: Page) => View): View
}

/** One that stands in the argument of another, as in `\h'\w'x'u'`, is part of that. */
export interface Escape extends Span {
  /** The character after the backslash; `(` for a named glyph in any spelling. */
  kind: string
  /** The glyph, font, string or register name, or what stands between the delimiters. */
  argument: string
  /** The escape as it is written. */
  source: string
  line: SourceLine
  /** It stands in text that readers see, not in a request, a measurement or an argument of the page's own macro. */
  printed: boolean
}

/** A comment such as `manwright-disable-next-line ID`. The span covers the comment with its marks. */
export interface Suppression extends Span {
  /** What follows `manwright-`, which may be a mistake. */
  directive: string
  line: SourceLine
  /** The rules that it names; with none, it stands for all. */
  targets: readonly SuppressionTarget[]
}

export interface SuppressionTarget extends Span {
  id: string
  /** The rule ran, and this silenced none of its findings. Known only to rules that run `last`. */
  idle: boolean
}

/** The span covers the title's source, without the macro or the `#`. */
export interface Heading extends Span {
  /** 1 for a section, more for a subsection. */
  depth: number
  title: string
  line: SourceLine
  /** From the end of the heading to the next heading of any depth. */
  body: Span
}

export interface Mention extends Span {
  name: string
  section: string
  /** Where it starts and ends in `prose.text`. */
  from: number
  to: number
}

/** `comment` is the English in the C comments of examples. */
export type ProseKind = 'text' | 'heading' | 'tag' | 'table' | 'comment'

/** The page's running text, across line ends, font macros and escapes. Indexes count in `text`. */
export interface Prose {
  /** Glyphs are resolved; a source line end is one space, and a newline parts paragraphs, headings, tags and cells. */
  readonly text: string
  kindAt(index: number): ProseKind
  fontAt(index: number): Font
  lineAt(index: number): SourceLine
  /** Where the source of a character starts. */
  offsetAt(index: number): number
  /** The source of `text.slice(from, to)`. */
  span(from: number, to: number): Span
  /** The index of the first character whose source starts at `offset` or later. */
  indexFrom(offset: number): number
  /** Edits that make this stretch read as `plain`, escaped as the place needs; undefined if markup is in the way. */
  replace(from: number, to: number, plain: string): Edit[] | undefined
  /** Edits that turn the spaces from `from` to `to` into a source line end; undefined where that cannot be done. */
  breakLine(from: number, to: number): Edit[] | undefined
}

/** A project's own words, from its configuration. */
export interface Vocabulary {
  /** Each preferred term, with the forms to avoid. */
  terms: Readonly<Record<string, readonly string[]>>
  abbreviations: readonly string[]
  descriptorKinds: readonly string[]
  /** Words and names that are spelled right, whatever the dictionary says. */
  words: readonly string[]
}

export interface Manual {
  /** The sections that have a page file of this name. */
  sectionsOf(name: string): readonly string[]
  /** Every page file's name, without its section. */
  readonly names: readonly string[]
  /** Up to `most` pages whose source has this word, each as `NAME.SECTION`. It reads them, so ask seldom. */
  pagesWith?(word: string, most: number): readonly string[]
}
