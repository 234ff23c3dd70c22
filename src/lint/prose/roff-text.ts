/** Reads stretches of roff text, with their escapes, into prose. */
import { NO_BREAK_SPACE } from '../../document/inline.js'
import { type Escape, readEscape } from '../../roff/escapes.js'
import { glyph } from '../../roff/glyphs.js'
import type { Argument, SourceLine } from '../../roff/source.js'
import { BOLD, CODE, ITALIC, type ProseBuilder, ROMAN, UNKNOWN_TEXT } from './builder.js'

const CHARACTERS: Readonly<Record<string, string>> = {
  '-': '-',
  e: '\\',
  E: '\\',
  '\\': '\\',
  ' ': NO_BREAK_SPACE,
  '~': NO_BREAK_SPACE,
  '0': NO_BREAK_SPACE,
  "'": '´',
  t: '\t',
  n: UNKNOWN_TEXT,
  N: UNKNOWN_TEXT,
  $: UNKNOWN_TEXT,
  w: UNKNOWN_TEXT,
  o: UNKNOWN_TEXT,
}
const INVISIBLE = new Set('&%:|^/,){}\n\rsdurpzhvxXkmMFHSRDlLZYO')
const STRINGS = new Map(Object.entries({ lq: '“', rq: '”', Lq: '“', Rq: '”', R: '®', Tm: '™', S: '' }))
const NUMBERED_FONTS = new Map(Object.entries({ 2: ITALIC, 3: BOLD, 4: BOLD | ITALIC }))

function fontNamed(name: string): number {
  const flags = (name.includes('B') ? BOLD : 0) | (name.includes('I') ? ITALIC : 0) | (name[0] === 'C' ? CODE : 0)
  return NUMBERED_FONTS.get(name) ?? flags
}

function shownBy({ kind, argument }: Escape): string {
  if (kind === '(') return glyph(argument) ?? UNKNOWN_TEXT
  if (kind === '*') return STRINGS.get(argument) ?? UNKNOWN_TEXT
  return CHARACTERS[kind] ?? (INVISIBLE.has(kind) ? '' : kind)
}

export class RoffText {
  private previousFont = ROMAN
  /** The line has had a `\c`, so its end is no gap. */
  private continued = false

  constructor(readonly builder: ProseBuilder) {}

  setFont(font: number): void {
    this.previousFont = this.builder.font
    this.builder.font = font
  }

  /** Takes over the font that the interpreter had at this line. */
  startLine({ state }: SourceLine): void {
    const font = (state.bold ? BOLD : 0) | (state.italic ? ITALIC : 0)
    if ((this.builder.font & ~CODE) !== font) this.setFont(font)
    this.continued = false
  }

  /** `offset` is where the line's text stopped. */
  endLine(line: SourceLine, offset: number): void {
    if (this.continued) return
    this.builder.gap(offset, line.contentEnd === line.end ? line.end + line.newline.length : offset)
  }

  /** Reads `text`, which stands at `offset` in the source. */
  read(text: string, offset: number): void {
    const { builder } = this
    let done = 0
    for (let at = text.indexOf('\\'); at !== -1; at = text.indexOf('\\', done)) {
      builder.copy(offset + done, offset + at)
      const found = readEscape(text, at)
      done = found.end
      if (found.kind === 'f') this.changeFont(found.argument)
      else if (found.kind === 'c') this.continued = true
      else builder.put(shownBy(found), offset + at, offset + done)
    }
    builder.put(done === 0 ? text : text.slice(done), offset + done, offset + text.length)
  }

  readArgument(line: SourceLine, argument: Argument): void {
    const { start, end } = argument
    if (argument.quoted) this.readQuoted(line, argument)
    else if (line.plain) this.builder.put(argument.text, start, end)
    else this.read(line.value.slice(start - line.start, end - line.start), start)
  }

  private readQuoted(line: SourceLine, { start, end, unclosed }: Argument): void {
    let offset = start + 1
    const inside = line.value.slice(offset - line.start, end - line.start - (unclosed ? 0 : 1))
    for (const stretch of inside.includes('"') ? inside.split('""') : [inside]) {
      if (offset > start + 1) this.builder.put('"', offset - 2, offset)
      this.read(stretch, offset)
      offset += stretch.length + 2
    }
  }

  /** Reads a call's arguments as words with gaps between them. */
  readWords(line: SourceLine): void {
    const { args } = line
    for (let index = 0; index < args.length; index++) {
      const argument = args[index] as Argument
      if (index > 0) this.builder.gap((args[index - 1] as Argument).end, argument.start)
      this.readArgument(line, argument)
    }
  }

  changeFont(name: string): void {
    this.setFont(name === 'P' || name === '' ? this.previousFont : fontNamed(name))
  }
}
