/**
 * Finds the text that a converter loses or garbles. Much of a source is rightly not shown: markup, comments,
 * directives, link targets, branches not taken. So a loss is reported only on positive evidence that it was text.
 */
import type { Problem } from '../../roff/parsed.js'
import { converterMessages } from './converter-messages.js'
import type { Evidence } from './evidence.js'
import { lostMarks } from './marks.js'
import { brokenTables, droppedLines, lostMarkdownWords } from './words.js'

export function findLosses(evidence: Evidence): Problem[] {
  const { language } = evidence.source
  if (language === 'man' || language === 'mdoc') return converterMessages(evidence)
  const taken = new Uint8Array(evidence.source.text.length + 1)
  // Of two accounts of one place, the earlier in this list names the cause better.
  const losses: Problem[] = []
  for (const find of [droppedLines, brokenTables, lostMarks, lostMarkdownWords]) {
    const found = find(evidence).filter(({ start, end }) => !taken.subarray(start, end).includes(1))
    for (const loss of found) {
      taken.fill(1, loss.start, loss.end + 1)
      losses.push(loss)
    }
  }
  return [...losses, ...converterMessages(evidence)]
}
