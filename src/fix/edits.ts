import type { Edit } from '../lint/page/types.js'
import type { Finding } from '../lint/types.js'

/** The edits of these findings' fixes, in source order. */
export function editsOf(findings: readonly Finding[]): Edit[] {
  return findings.flatMap((finding) => finding.fix?.edits ?? []).sort((a, b) => a.start - b.start || a.end - b.end)
}

/** The edits must be in order and must not overlap. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  let result = ''
  let done = 0
  for (const edit of edits) {
    result += text.slice(done, edit.start) + edit.text
    done = edit.end
  }
  return result + text.slice(done)
}

/** The findings whose fixes can be made together; of two that overlap or touch, the first. */
export function withoutConflicts(findings: readonly Finding[], textLength: number): Finding[] {
  const taken = new Uint8Array(textLength + 1)
  return findings.filter(({ fix }) => {
    if (!fix || fix.edits.some(({ start, end }) => taken.subarray(start, end + 1).includes(1))) return false
    for (const { start, end } of fix.edits) taken.fill(1, start, end + 1)
    return true
  })
}
