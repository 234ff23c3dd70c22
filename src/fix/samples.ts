/** Small pages cut from a large one, on which to try a few fixes without parsing all of it. */

import type { Edit } from '../lint/page/types.js'
import type { Finding } from '../lint/types.js'
import type { Parsed } from '../roff/parsed.js'
import { applyEdits } from './edits.js'

/** All three count characters. */
const NEIGHBORHOOD = 16_384
const TRAILING_CONTEXT = 200
const LONGEST_PREAMBLE = 8192

interface Sample {
  original: string
  edited: string
}

/** The findings, in groups that lie close together. */
export function byNeighborhood(findings: readonly Finding[]): Finding[][] {
  const groups = new Map<number, Finding[]>()
  for (const finding of findings) {
    const place = Math.floor(finding.start / NEIGHBORHOOD)
    const group = groups.get(place) ?? []
    group.push(finding)
    groups.set(place, group)
  }
  return [...groups.values()]
}

/** A sample is the page's preamble and the lines around some edits, from `context` characters before the first. */
export function sampler(page: Parsed, context: number): (edits: readonly Edit[]) => Sample {
  const { text } = page
  const preamble = preambleOf(page)
  return (edits) => {
    const from = text.lastIndexOf('\n', (edits[0]?.start ?? 0) - context) + 1
    const start = Math.min(from, edits[0]?.start ?? 0)
    const end = text.indexOf('\n', (edits.at(-1)?.end ?? 0) + TRAILING_CONTEXT) + 1 || text.length
    const lines = text.slice(start, end)
    const moved = edits.map((edit) => ({ ...edit, start: edit.start - start, end: edit.end - start }))
    return { original: preamble + lines, edited: preamble + applyEdits(lines, moved) }
  }
}

/** What stands before the first heading, and the macros that the page defines later. */
function preambleOf({ tree }: Parsed): string {
  let preamble = ''
  let opening = true
  for (const { type, role, name, value } of tree.children) {
    opening &&= role !== 'heading'
    if (type === 'comment' || !(opening || role === 'definition' || name === 'de')) continue
    // Half a definition would swallow the sample.
    if (preamble.length + value.length > LONGEST_PREAMBLE) return ''
    preamble += `${value}\n`
  }
  return preamble
}
