import { type Hunk, hunksBetween, splitLines, withPlainEnd } from './lines.js'

/**
 * Makes in `working` the changes that turned `staged` into `fixed`. Every other line of `working` stays as it is,
 * line end included. Undefined if a fix meets a line that was edited after staging.
 */
export function mergeFixes(staged: string, fixed: string, working: string): string | undefined {
  const stagedLines = splitLines(staged)
  const fixedLines = splitLines(fixed)
  const workingLines = splitLines(working)
  const edits = hunksBetween(stagedLines, workingLines)
  const pieces: string[] = []
  let copied = 0
  let nextEdit = 0
  let shift = 0
  for (const fix of hunksBetween(stagedLines, fixedLines)) {
    let edit = edits[nextEdit]
    while (edit && liesBefore(edit, fix)) {
      shift = edit.end - edit.to
      edit = edits[++nextEdit]
    }
    const replacement = fixedLines.slice(fix.start, fix.end).map(withPlainEnd).join('')
    if (edit && !liesBefore(fix, edit)) {
      const made = workingLines.slice(edit.start, edit.end).map(withPlainEnd).join('')
      if (edit.from === fix.from && edit.to === fix.to && made === replacement) continue
      return undefined
    }
    const at = fix.from + shift
    const neighbour = [workingLines[at], workingLines[at - 1]].find((line) => line?.endsWith('\n'))
    pieces.push(workingLines.slice(copied, at).join(''))
    pieces.push(neighbour?.endsWith('\r\n') ? replacement.replaceAll('\n', '\r\n') : replacement)
    copied = fix.to + shift
  }
  pieces.push(workingLines.slice(copied).join(''))
  const parts = pieces.filter((piece) => piece !== '')
  // A last line that has no end must not be run together with lines that the other side added.
  return parts.slice(0, -1).every((part) => part.endsWith('\n')) ? parts.join('') : undefined
}

/** Two insertions at one place have no order. */
function liesBefore(first: Hunk, second: Hunk): boolean {
  return first.to <= second.from && first.from < second.to
}
