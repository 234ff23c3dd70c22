import { textColumns } from '../../render/text/columns.js'

export function wrapped(words: readonly string[], width: number): string[] {
  const lines: string[] = []
  for (const word of words) {
    const longer = `${lines.at(-1)} ${word}`
    if (lines.length && textColumns(longer) <= width) lines[lines.length - 1] = longer
    else lines.push(word)
  }
  return lines
}
