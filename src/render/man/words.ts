/** Filled text as words of roff source. */
import { NO_BREAK_SPACE, plainText, text } from '../../document/inline.js'
import { linkInlines } from '../../document/references.js'
import type { Inline, Link, Reference, Text } from '../../document/types.js'
import { addressOf, type Flat, withOuterSpaces } from '../links.js'
import { escapeText, looksLiteral } from './escape.js'
import { addRun, type FontName, fontName, type Run } from './fonts.js'

export interface Word {
  type: 'word'
  /** As the reader sees it. */
  text: string
  parts: Text[]
  runs: Run[]
  /** The font of the space before it; none if it touches what comes before. */
  space: FontName | undefined
}

/** A link to another site, which macros must set. */
export interface Target {
  type: 'target'
  url: string
  /** Empty if the link shows only its URL. */
  label: Inline[]
  space: FontName | undefined
}

export type Piece = Word | Target | { type: 'break' }

/** groff cannot break a line within a word, so one that is wider than `room` is given places to break. */
export function splitWords(inlines: Inline[], room: number): Piece[] {
  const pieces: Piece[] = []
  let parts: Text[] = []
  let space: FontName | undefined
  const endWord = () => {
    if (parts.length === 0) return
    pieces.push(word(parts, space, room))
    parts = []
    space = undefined
  }
  for (const node of flatten(inlines, true)) {
    if (node.type !== 'text') {
      endWord()
      pieces.push(node.type === 'link' ? { type: 'target', url: node.url, label: labelOf(node), space } : node)
      space = undefined
      continue
    }
    for (const [value] of node.value.matchAll(/[ \t\n]+|[^ \t\n]+/g)) {
      if (!/^[ \t\n]/.test(value)) parts.push({ ...node, value })
      else {
        endWord()
        space ??= fontName(node)
      }
    }
  }
  endWord()
  return pieces
}

/** The text as one line, for a place where no macro can be called. */
export function lineRuns(inlines: Inline[]): Run[] {
  const runs: Run[] = []
  const flat = flatten(inlines, false).map((node) => (node.type === 'break' ? text(' ') : node))
  for (const piece of splitWords(flat, Number.POSITIVE_INFINITY)) {
    if (piece.type !== 'word') continue
    if (piece.space && runs.length > 0) addRun(runs, { font: piece.space, source: ' ' })
    for (const run of piece.runs) addRun(runs, run)
  }
  return runs
}

/** Without `macros`, a link is spelled out the way that `.UR` would show it. */
export function flatten(inlines: Inline[], macros: boolean): Flat[] {
  const written = new Set(inlines)
  return linkInlines(inlines).flatMap((node): Flat | Flat[] => {
    if (node.type === 'equation') return text(node.value)
    if (node.type === 'reference') return referenceRuns(node)
    if (node.type !== 'link') return node
    const shown = node.children.flatMap((child) => ('children' in child ? [text(plainText([child]))] : child))
    if (!written.has(node)) return shown.filter((child) => child.type === 'text')
    if (node.url.startsWith('#')) return flatten(shown, false)
    if (macros) return withOuterSpaces(node)
    const label = flatten(labelOf(node), false)
    return [...label, text(`${label.length > 0 ? ' ' : ''}⟨${addressOf(node.url)}⟩`)]
  })
}

function referenceRuns({ name, section, children }: Reference): Text[] {
  const shown = plainText(children)
  if (shown === `${name}(${section})`) return [text(name, { bold: true }), text(`(${section})`)]
  return children.map((child) => (child.type === 'text' ? child : text(plainText([child]))))
}

function labelOf({ url, children }: Link): Inline[] {
  const shown = plainText(children).trim()
  return shown === url || shown === addressOf(url) ? [] : children
}

function word(parts: Text[], space: FontName | undefined, room: number): Word {
  const whole = plainText(parts)
  const literal = looksLiteral(whole)
  const runs: Run[] = []
  for (const part of parts) {
    const font = fontName(part)
    const spell = (value: string) => spellPart(value, part, literal)
    addRun(runs, { font, source: whole.length > room ? breakable(part.value, spell) : spell(part.value) })
  }
  return { type: 'word', text: whole, parts, runs, space }
}

function spellPart(value: string, { bold, italic, code }: Text, literal: boolean): string {
  if (literal || code) return escapeText(value, true)
  const source = escapeText(value, false)
  // Emphasized English keeps its apostrophes.
  return bold || italic
    ? value
        .split('-')
        .map((half) => escapeText(half, false))
        .join('\\-')
    : source
}

/** Lets the line break after a slash or the like, and in any case every so often. */
export function breakable(value: string, spell: (value: string) => string): string {
  const stretches = value.replaceAll(NO_BREAK_SPACE, ' ').match(/[^/,|=&? ]{1,20}[/,|=&? ]{0,2}|./gsu) ?? []
  return stretches.map(spell).join('\\:')
}
