import { groff } from '../conformance/formatters.js'

/** So wide that no paragraph of a case wraps: a fix may change the gap after a sentence. */
const WIDTH = 10_000

/** The page's lines as groff sets them, with their indents and fonts; only the size of gaps is left out. */
export function appearance(text) {
  const shown = groff({ source: Buffer.from(text.replace(/^\.ll\b.*/gm, '.')) }, WIDTH).replace(/[─-╿]/g, ' ')
  const lines = shown.trim().split('\n').slice(1, -1)
  const tidy = (line) => line.replace(/(?<=\S) +/g, ' ').trimEnd()
  return lines
    .map(tidy)
    .join('\n')
    .replace(/\n{3,}/g, '\n\n')
    .trim()
}
