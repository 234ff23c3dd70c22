/** Filled text as source lines: a new one for each sentence and each font macro, and long ones broken at a clause. */
import { plainText, text } from '../../document/inline.js'
import type { Inline } from '../../document/types.js'
import { addressOf } from '../links.js'
import { sentenceStarts } from '../sentences.js'
import { textColumns } from '../text/columns.js'
import { escapeText, phrase } from './escape.js'
import { addRun, fontLine, type Run, withEscapes } from './fonts.js'
import { breakable, flatten, type Piece, splitWords, type Target, type Word } from './words.js'

const LONGEST_LINE = 72
/** A clause shorter than this is not worth a line of its own. */
const SHORTEST_CLAUSE = 12
/** What groff takes for the end of a sentence, if a line ends with it. */
const STOP = /[.?!]["')\]*’”†]*$/

export interface Filled {
  lines: string[]
  /** Some word may end up alone on a line, where groff would complain that it cannot adjust. */
  ragged: boolean
}

/** `room` is the width that the text will have on an 80-column terminal. `spell` writes one line of words. */
export function fill(inlines: Inline[], room: number, spell = fontLine): Filled {
  const pieces = splitWords(inlines, room)
  const ends = sentenceEnds(pieces)
  const lines: string[] = []
  for (let index = 0; index < pieces.length; ) {
    const piece = pieces[index]
    if (!piece) break
    if (piece.type === 'word') index = addWords(pieces, index, ends, (runs) => lines.push(spell(runs)))
    else if (piece.type === 'target') index = addTarget(piece, pieces, index, room, lines)
    else {
      if (lines.at(-1) === '.br') lines[lines.length - 1] = '.sp'
      else if (lines.length > 0) lines.push('.br')
      index++
    }
  }
  while (lines.at(-1) === '.br' || lines.at(-1) === '.sp') lines.pop()
  const widths = pieces
    .flatMap((piece) => (piece.type === 'target' ? [...splitWords(flatten(piece.label, false), room), piece] : piece))
    .map(widthOf)
  return { lines, ragged: widths.some((width, index) => width + (widths[index + 1] ?? 0) + 2 > room) }
}

function widthOf(piece: Piece): number {
  if (piece.type === 'break') return 0
  if (piece.type === 'target') return piece.url.length + 4
  return textColumns(piece.text)
}

/** The pieces after which a sentence starts. */
function sentenceEnds(pieces: Piece[]): Set<Piece | undefined> {
  const before = new Map<number, Piece | undefined>()
  const inlines: Inline[] = []
  let offset = 0
  for (const [index, piece] of pieces.entries()) {
    const space = piece.type !== 'break' && piece.space ? [text(' ')] : []
    const shown = piece.type === 'word' ? piece.parts : piece.type === 'break' ? [piece] : [...piece.label, text('URL')]
    before.set(offset + space.length, pieces[index - 1])
    offset += space.length + plainText(shown).length
    for (const node of [...space, ...shown]) inlines.push(node)
  }
  return new Set(sentenceStarts(inlines).map((start) => before.get(start)))
}

const isRoman = (word: Word): boolean => word.runs.every((run) => run.font === 'R')
const lengthOf = (word: Word): number => word.runs.reduce((sum, run) => sum + run.source.length, 1)

/** Adds one line, and returns the index of the first piece that is not on it. */
function addWords(pieces: Piece[], from: number, ends: Set<Piece | undefined>, addLine: (runs: Run[]) => void): number {
  const words: Word[] = []
  let length = 0
  for (let next = pieces[from]; next?.type === 'word'; next = pieces[from + words.length]) {
    const last = words.at(-1)
    if (last && (ends.has(last) || !(isRoman(last) ? isRoman(next) : next.space !== 'R'))) break
    length += lengthOf(next)
    if (last && length > LONGEST_LINE) {
      words.length = clauseEnd(words)
      break
    }
    words.push(next)
  }
  const runs: Run[] = []
  for (const word of words) {
    if (runs.length > 0) addRun(runs, { font: word.space ?? 'R', source: ' ' })
    for (const run of word.runs) addRun(runs, run)
  }
  const last = words.at(-1)
  const next = pieces[from + words.length]
  const end = runs.at(-1)
  if (last && end && next && next.type !== 'break') {
    if (!next.space) end.source += '\\c'
    else if (!ends.has(last) && isAbbreviation(last.text)) end.source += '\\&'
  }
  addLine(runs)
  return from + words.length
}

/** Only the sure cases: elsewhere a stop before a name in lower case most likely ends a sentence too. */
function isAbbreviation(word: string): boolean {
  return STOP.test(word) && /\.\p{L}\.$|\.\.\.|^\W*(?:\p{Lu}|cf|vs|etc|resp|approx|Dr|Mrs?|Ms|St)\.$/u.test(word)
}

/** How many of the words to keep on a line that is full. */
function clauseEnd(words: Word[]): number {
  let length = 0
  let best = words.length
  for (const [index, word] of words.entries()) {
    length += lengthOf(word)
    if (length > SHORTEST_CLAUSE && /[,;:]$/.test(word.text)) best = index + 1
  }
  return best
}

function addTarget({ url, label }: Target, pieces: Piece[], index: number, room: number, lines: string[]): number {
  const address = addressOf(url).replace(/\s/g, encodeURIComponent)
  const [open, close] = addressOf(url) === url ? ['.UR', '.UE'] : ['.MT', '.ME']
  const spell = (value: string) => escapeText(value, true)
  lines.push(`${open} ${phrase(address.length + 4 > room ? breakable(address, spell) : spell(address))}`)
  for (const line of fill(flatten(label, false), room).lines) lines.push(line)
  const next = pieces[index + 1]
  const trailer = next?.type === 'word' && !next.space ? next : undefined
  const end = index + (trailer ? 2 : 1)
  const after = pieces[end]
  const source = withEscapes(trailer?.runs ?? []) + (after?.type === 'target' && !after.space ? '\\c' : '')
  lines.push(source ? `${close} ${phrase(source)}` : close)
  return end
}
