/** What the interpreter asks of a macro package such as man or mdoc. */
import type { TitleLine } from '../document/types.js'
import type { SourceLine } from './source.js'

export interface MacroPackage {
  readonly title: TitleLine
  /** The indent of a section's plain text, and the one that a plain paragraph would have now, in columns. */
  readonly baseMargin: number
  readonly margin: number
  readonly inItem: boolean
  readonly inExample: boolean
  has(name: string): boolean
  call(name: string, args: string[]): void
  /** A shorter way for some calls whose arguments show as they are written. Returns whether it has made the call. */
  callPlain?(line: SourceLine): boolean
  string(name: string): string | undefined
  /** Those of its strings that today's groff lacks. */
  readonly droppedStrings?: ReadonlySet<string>
  register(name: string): number | undefined
  /** Loads a macro file, and returns whether the package knows it. */
  load?(file: string): boolean
  /** The empty lines before a table. */
  readonly spacingOfTables: number
  /** Runs a table cell's lines with margins of their own. */
  isolated(run: () => void): void
  /** Closes whatever the page has left open. */
  finish(): void
}

/** A string, a macro and a diversion are one kind of thing, and share their names. */
export interface Definition {
  text: string
  /** The built-in macro or request that this is another name for, or that `.am` has added the text to. */
  builtin?: string | undefined
}
