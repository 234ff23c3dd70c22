import type { Manual } from '../../lint/page/types.js'
import type { LineRange } from '../../lint/types.js'
import type { IncludeReader } from '../../roff/parsed.js'

/** The path of a page that is given as text or bytes, and stands for no file. */
export const UNNAMED = '-'

/** A page before it is read: a file, or content that stands for one, such as a staged blob or an editor's text. */
export interface PageSource {
  /** Decides the language, the configuration, and the manual that the page lies in. */
  path: string
  /** What messages call it, if not by its path. */
  label?: string | undefined
  /** Gives the content in place of the file's. Such a page is neither cached nor written. */
  read?: (() => string | Buffer) | undefined
  /** Reads what `.so` names, in place of the manual's files. */
  readInclude?: IncludeReader | undefined
  /** The pages around it, in place of those on disk. */
  manual?: Manual | undefined
  /** The lines of its text on which findings count; by default all. */
  linesIn?: ((text: string) => readonly LineRange[]) | undefined
}

/** What a caller names: the path of a file or a folder, or a page of its own. */
export type Operand = string | PageSource

export const labelOf = ({ label, path }: PageSource) => label ?? path

export const pathOf = (operand: Operand) => (typeof operand === 'string' ? operand : operand.path)
