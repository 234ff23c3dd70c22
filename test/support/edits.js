/** The text after the edits of these findings of the library, which must not overlap. */
export function withEdits(text, findings) {
  const edits = findings.flatMap(({ edits }) => edits)
  return edits.reduceRight((result, edit) => result.slice(0, edit.start) + edit.text + result.slice(edit.end), text)
}
