import type { Document } from '../../document/types.js'
import { TEXT_MARGIN, Typesetter } from './blocks.js'
import { footer, header } from './title.js'

export interface TextOptions {
  /** The columns of a line. */
  width?: number
  /** Show bold and italic with a terminal's escape sequences. */
  styled?: boolean
}

export const DEFAULT_WIDTH = 80

/** The page as man(1) shows it, but with a ragged right edge and no word hyphenated. */
export function renderText(document: Document, { width = DEFAULT_WIDTH, styled = false }: TextOptions = {}): string {
  const typesetter = new Typesetter(width, styled)
  typesetter.blocks(document.children, TEXT_MARGIN)
  const body = typesetter.sheet.lines.map(({ text }) => text.trimEnd())
  const { title } = document
  const parts = title.name ? [header(title, width), body, footer(title, width)] : [body]
  return parts
    .filter((lines) => lines.length > 0)
    .map((lines) => `${lines.join('\n')}\n`)
    .join('\n')
}
