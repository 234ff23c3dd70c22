// Usage: node scripts/wrap-agreement.js FOLDER [--show]
// Joins the lines that writers wrapped within a sentence, wraps them again, and counts the breaks that agree.
import { statSync } from 'node:fs'
import { lint } from 'manwright'
import { pagesIn } from './conformance/formatters.js'

const LIMIT = 80
const FILLS = { '.nf': false, '.EX': false, '.TS': false, '.fi': true, '.EE': true, '.TE': true }

const [folder, show] = process.argv.slice(2)
if (!folder || !statSync(folder, { throwIfNoEntry: false })?.isDirectory() || (show && show !== '--show')) {
  console.error('usage: node scripts/wrap-agreement.js FOLDER [--show]')
  process.exit(2)
}

/** The page's lines, with each run of filled text lines that no sentence ends in as one group. */
function groupLines(source) {
  const groups = []
  let filled = true
  let open = false
  for (const line of source.split('\n')) {
    filled = FILLS[line.slice(0, 3)] ?? filled
    const isText = filled && /^[^.'\s]/.test(line) && !/\\["c]|[\\\s]$/.test(line)
    const isTag = /^\.T[PQ]/.test(groups.at(-1)?.[0] ?? '')
    if (isText && open) groups.at(-1).push(line)
    else groups.push([line])
    open = isText && !isTag && !/[.?!]["')\]]*$/.test(line)
  }
  return groups
}

/** Where a line ends if each takes as many words as fit. */
function filledBreaks(text) {
  const breaks = []
  for (let start = 0; text.length - start > LIMIT; ) {
    const space = text.lastIndexOf(' ', start + LIMIT)
    if (space <= start) break
    breaks.push(space)
    start = space + 1
  }
  return breaks
}

const tallies = new Map()
function count(kind, breaks, written) {
  const tally = tallies.get(kind) ?? { made: 0, agreed: 0 }
  tally.made += breaks.length
  tally.agreed += breaks.filter((offset) => written.includes(offset)).length
  tallies.set(kind, tally)
}

for (const { path, source } of pagesIn(folder, Infinity)) {
  const groups = groupLines(String(source))
  const joined = groups.map((lines) => lines.join(' '))
  const page = joined.join('\n')
  const findings = lint(page, { name: path, rules: { 'line-length': 'on' } })
  for (const { line, edits } of findings.filter(({ rule }) => rule === 'line-length')) {
    const [lines, text] = [groups[line - 1], joined[line - 1]]
    if (lines.length === 1) continue
    const start = page.lastIndexOf('\n', edits[0].start) + 1
    const isInSentence = (offset) => !/[.?!]["')\]]*$/.test(text.slice(0, offset))
    const ours = edits.map((edit) => edit.start - start).filter(isInSentence)
    const written = lines.slice(1).map((_, index) => lines.slice(0, index + 1).join(' ').length)
    count('Breaks of line-length where the writer has one', ours, written)
    count("The writer's breaks that line-length makes", written, ours)
    const atClauses = ours.filter((offset) => ',;:'.includes(text[offset - 1]))
    count('Breaks of line-length after punctuation where the writer has one', atClauses, written)
    count('Breaks of plain filling where the writer has one', filledBreaks(text), written)
    const marks = (offset) => `${written.includes(offset) ? '¶' : ''}${ours.includes(offset) ? '|' : ''}`
    if (show) console.log(text.replace(/ /g, (space, offset) => marks(offset) + space))
  }
}

for (const [kind, { made, agreed }] of tallies) {
  console.log(`${kind}: ${agreed} of ${made}, ${((100 * agreed) / made).toFixed(1)}%`)
}
