/** A grid of terminal cells on which lines are drawn, and join where they meet. */
import type { Ruling } from '../../document/table.js'
import type { Line } from './lines.js'

const [LEFT, RIGHT, UP, DOWN, DOUBLE_ACROSS, DOUBLE_DOWN] = [1, 2, 4, 8, 16, 32]
/** Indexed by the sum of the flags above. */
const JOINTS = ' ───│┘└┴│┐┌┬│┤├┼' + ' ═══│╛╘╧│╕╒╤│╡╞╪' + ' ───║╜╙╨║╖╓╥║╢╟╫' + ' ═══║╝╚╩║╗╔╦║╣╠╬'

export class Canvas {
  private readonly strokes: Uint8Array
  private readonly texts = new Map<number, Line>()

  constructor(
    private readonly width: number,
    private readonly height: number,
  ) {
    this.strokes = new Uint8Array(width * height)
  }

  across(y: number, from: number, to: number, ruling: Ruling): void {
    const weight = ruling === 'double' ? DOUBLE_ACROSS : 0
    for (let x = from; x <= to; x++)
      this.stroke(x, y, weight | (x > from ? LEFT : 0) | (x < to || x === from ? RIGHT : 0))
  }

  down(x: number, from: number, to: number, ruling: Ruling): void {
    const weight = ruling === 'double' ? DOUBLE_DOWN : 0
    for (let y = from; y <= to; y++) this.stroke(x, y, weight | (y > from || y === to ? UP : 0) | (y < to ? DOWN : 0))
  }

  hasDown(x: number, y: number): boolean {
    return ((this.strokes[y * this.width + x] ?? 0) & (UP | DOWN)) !== 0
  }

  /** Text covers any line beneath it. */
  write(x: number, y: number, line: Line): void {
    if (line.width > 0) this.texts.set(y * this.width + x, line)
  }

  lines(): Line[] {
    return Array.from({ length: this.height }, (_, y) => {
      const parts: string[] = []
      let width = 0
      for (let x = 0; x < this.width; ) {
        const at = y * this.width + x
        const written = this.texts.get(at)
        parts.push(written?.text ?? JOINTS.charAt(this.strokes[at] ?? 0))
        x += written?.width ?? 1
        if (parts.at(-1) !== ' ') width = x
      }
      return { text: parts.join('').trimEnd(), width }
    })
  }

  private stroke(x: number, y: number, flags: number): void {
    const at = y * this.width + x
    this.strokes[at] = (this.strokes[at] ?? 0) | flags
  }
}
