import { skipCharacter } from '../roff/escapes.js'

export interface Token {
  /** As typed, with its roff escapes. */
  text: string
  quoted?: boolean
}

const BLANKS = ' \t\r\n'
const STANDALONE = '{}~^'
const WORD_ENDS = `${BLANKS}${STANDALONE}"`

/** A place in one piece of eqn source: the equation itself, or the body of a definition. */
export class Cursor {
  private at = 0

  constructor(
    private readonly text: string,
    private readonly complain: (message: string) => void,
  ) {}

  /** A word ends before a parenthesis if `takesArguments` says so of what has been read of it. */
  token(takesArguments?: (name: string) => boolean): Token | undefined {
    this.skipBlanks()
    const { text, at: start } = this
    if (start >= text.length) return undefined
    if (text[start] === '"') return this.quoted()
    if (STANDALONE.includes(text.charAt(start))) return { text: text.charAt(this.at++) }
    let mayBeCall = true
    do {
      this.at = skipCharacter(text, this.at)
      if (mayBeCall && text[this.at] === '(') {
        if (takesArguments?.(text.slice(start, this.at))) break
        mayBeCall = false
      }
    } while (this.at < text.length && !WORD_ENDS.includes(text.charAt(this.at)) && !this.atComment())
    return { text: text.slice(start, this.at) }
  }

  /** The next characters up to a blank, whatever they are. */
  rawWord(): string {
    this.skipBlanks()
    const start = this.at
    while (this.at < this.text.length && !BLANKS.includes(this.text.charAt(this.at))) this.at++
    return this.text.slice(start, this.at)
  }

  /** The text between the next character and its next occurrence. */
  delimited(): string {
    this.skipBlanks()
    const start = this.at + 1
    let end = this.text.indexOf(this.text.charAt(this.at), start)
    if (end < 0 || start > this.text.length) {
      this.complain('a definition lacks its closing delimiter')
      end = this.text.length
    }
    this.at = end + 1
    return this.text.slice(start, end)
  }

  /** The arguments of `name(a, b)`, if a parenthesis comes next. */
  callArguments(): string[] {
    if (this.text[this.at] !== '(') return []
    const found: string[] = []
    let start = ++this.at
    for (let depth = 0; this.at < this.text.length; this.at = skipCharacter(this.text, this.at)) {
      const character = this.text[this.at]
      if (character === '(') depth++
      else if (character === ')' && depth-- === 0) return [...found, this.text.slice(start, this.at++)]
      else if (character === ',' && depth === 0) {
        found.push(this.text.slice(start, this.at))
        start = this.at + 1
      }
    }
    this.complain('the arguments of a definition lack their ")"')
    return [...found, this.text.slice(start)]
  }

  private quoted(): Token {
    const { text } = this
    const start = ++this.at
    while (this.at < text.length && text[this.at] !== '"') this.at += text[this.at] === '\\' ? 2 : 1
    if (this.at >= text.length) this.complain('quoted text lacks its closing quote')
    return {
      text: text
        .slice(start, this.at++)
        .replaceAll('\\"', '"')
        .replaceAll('\n', ' '),
      quoted: true,
    }
  }

  private atComment(): boolean {
    return this.text.startsWith('\\"', this.at) || this.text.startsWith('.\\"', this.at)
  }

  private skipBlanks(): void {
    while (this.at < this.text.length) {
      if (this.atComment()) this.at = this.text.indexOf('\n', this.at) + 1 || this.text.length
      else if (BLANKS.includes(this.text.charAt(this.at))) this.at++
      else return
    }
  }
}
