import { scanLine, scanSource } from './scan.js'
import type { SourceLine } from './source.js'

/** The characters that `.cc`, `.c2`, `.ec` and `.eo` change. A line in other ones is respelled in the usual ones. */
export class Syntax {
  control = '.'
  quietControl = "'"
  /** Empty while escapes are off. */
  escape = '\\'

  get usual(): boolean {
    return this.escape === '\\' && this.control === '.' && this.quietControl === "'"
  }

  respell(line: SourceLine): SourceLine {
    let text = line.value
    if (this.escape !== '\\') {
      text = text.replaceAll('\\', '\\e')
      if (this.escape) text = text.replaceAll(this.escape, '\\')
    }
    const first = line.value[0]
    if (first === this.control || first === this.quietControl) text = `.${text.slice(1)}`
    else if (first === '.' || first === "'") text = `\\&${text}`
    return (text.includes('\n') ? undefined : scanSource(text).children[0]) ?? scanLine(text)
  }
}
