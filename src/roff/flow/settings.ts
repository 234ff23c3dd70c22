import { checkLimit } from '../limits.js'
import { type Face, ROMAN } from './faces.js'

const NO_STOPS: readonly number[] = []

/** How text is being set: what roff calls an environment. Distances are in columns. */
export class Settings {
  font = ROMAN
  previousFont = ROMAN
  filled = true
  /** Nothing is hyphenated here, but it decides whether groff can break a long word. */
  hyphenates = true
  indent = 0
  previousIndent = 0
  /** The indent of the next output line alone. */
  temporaryIndent: number | undefined = undefined
  align: 'center' | 'right' | undefined = undefined
  tabStops = NO_STOPS
  /** The distance between the stops after the listed ones; 0 if there are none. */
  tabStep = 5

  setFont(font: Face): void {
    this.previousFont = this.font
    this.font = font
  }

  setIndent(columns: number): void {
    checkLimit('indent', columns)
    this.previousIndent = this.indent
    this.indent = Math.max(0, columns)
    this.temporaryIndent = undefined
  }

  /** Past the last stop groff runs the words together; one space keeps them readable. */
  tabWidth(column: number): number {
    const stop = this.tabStops.find((candidate) => candidate > column)
    if (stop !== undefined) return stop - column
    return this.tabStep ? this.tabStep - ((column - (this.tabStops.at(-1) ?? 0)) % this.tabStep) : 1
  }

  copy(): Settings {
    return Object.assign(new Settings(), this)
  }
}
