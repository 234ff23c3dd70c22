import type { Budget } from './limits.js'

/** Characters that `.tr` and `.char` have replaced with others. */
export class Translations {
  private readonly replacements = new Map<string, string>()
  /** Most pages translate nothing, or only a rare character, and their text need not be taken apart. */
  private touchesAscii = false

  constructor(private readonly budget: Budget) {}

  get none(): boolean {
    return this.replacements.size === 0
  }

  set(character: string, replacement: string): void {
    if (character === replacement) this.replacements.delete(character)
    else {
      this.replacements.set(character, replacement)
      if (character < '\x80') this.touchesAscii = true
    }
  }

  apply(text: string): string {
    if (this.none) return text
    return text.replace(this.touchesAscii ? /./gsu : /[^\0-\x7f]/gu, (character) => {
      const replacement = this.replacements.get(character) ?? character
      if (replacement.length > character.length) this.budget.expand(replacement.length)
      return replacement
    })
  }
}
