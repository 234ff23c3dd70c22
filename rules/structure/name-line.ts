import type { Page } from '../../src/lint/rule.js'
import { findSection, type Paragraph, paragraphsOf } from '../shared/sections.js'

/** A dash of any kind that stands as a word. */
const SEPARATOR = /(?<=^|\s)(?:--?|[\u2010-\u2015\u2212])(?=\s|$)/

export interface NameLine extends Paragraph {
  /** Where the dash between names and description starts and ends in `text`. */
  dash: { start: number; end: number } | undefined
}

/** The first paragraph of NAME, which is what whatis reads. */
export function nameLine(page: Page): NameLine | undefined {
  const section = findSection(page, 'NAME')
  const paragraph = section && paragraphsOf(page, section)[0]
  if (!paragraph) return undefined
  const { text, from } = paragraph
  const match = SEPARATOR.exec(text)
  return { text, from, dash: match ? { start: match.index, end: match.index + match[0].length } : undefined }
}
