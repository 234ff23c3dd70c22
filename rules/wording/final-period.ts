import { defineRule, type Page, type SourceLine } from '../../src/lint/rule.js'
import { isHeading, isPlainParagraph, lineAfter, standardCall } from '../shared/adjacent-lines.js'
import { lastWordBefore, REACH } from '../shared/context.js'
import { matchesIn } from '../shared/matches.js'
import { isStyled } from './english.js'
import { isAmidEnglish } from './language.js'

/** The end of a paragraph whose last character, with the space after it in group 1, is no punctuation. */
const UNENDED = /\n(?<=([\w)] ?)\n)/g
/** A verb that makes a sentence of a phrase. */
const VERB = /\b(?:is|are|was|were|has|have|can|may|must|will|should|does|returns?)\b|^See\b/
/** After these, the sentence goes on in a display or a list. */
const LEADS_ON =
  /\b(?:is|are|be|as|to|of|by|with|and|or|in|for|from|that|if|via|like|using|then|form|the|example|command|call)$/
/** A period after an address, a setting or a sample value would be copied along with it. */
const ENDS_IN_LITERAL = /(?::\/\/|\w@\w|= ?)\S*$|\be\.g\.,? [^a-z()]+$/
const MIN_WORDS = 5
/** With fewer, it is a list of names. */
const MIN_SMALL_WORDS = 3
const NEIGHBORS = 2
/** A whole sentence in parentheses, with the period after them. */
const PERIOD_OUTSIDE = /\)\.(?<=[a-z)]\. +\([A-Z][a-z]+ (?:[^()\n.]|\(\w*\)){15,300}\)\.)/g

export default defineRule({
  id: 'final-period',
  severity: 'warning',
  yieldsTo: ['standards-period', 'unpaired-bracket'],
  summary: 'A sentence ends with a period, which stands inside parentheses that hold all of it.',
  reason:
    'Without it a reader wonders whether text was lost. The rule looks at the last sentence before a heading, a ' +
    'paragraph or a tag, and leaves phrases, lists whose other items have no period, and sentences that lead to a display.',
  source: 'The typo fixes in the history of the man-pages',
  examples: [
    {
      bad: 'Warm the pot.\nThe leaves are added after that step\n.P\nPour.',
      reports: { 'ste«p»': 'End the sentence with a period after "step"' },
      fixed: 'Warm the pot.\nThe leaves are added after that step.\n.P\nPour.',
    },
    {
      bad: 'Warm the pot.\n(This will keep the tea hot).',
      reports: { ').': 'The parentheses hold a whole sentence; put the period inside, after "hot"' },
      fixed: 'Warm the pot.\n(This will keep the tea hot.)',
    },
    { good: 'Warm the pot.\nThe leaves can be ordered from https://example.org/tea\n.P\nPour.' },
    { good: 'Warm the pot.\nThe hour is given with its minutes, e.g. 16:30\n.P\nPour.' },
    { good: 'ENOTEA (this pot is not filled)\n.P\nPour.' },
    { good: 'The pot is filled by the command\n.P\n.EX\npour\n.EE' },
    { good: '.TP\n.I cups\nNumber of cups in the pot\n.TP\n.I lid\nThe lid (if any).' },
  ],
  check(page, report) {
    const { prose } = page
    const { text } = prose
    for (const { index: end, 1: last = '' } of matchesIn(`${text}\n`, UNENDED)) {
      const index = end - last.length
      if (prose.kindAt(index) !== 'text') continue
      const paragraph = text.slice(text.lastIndexOf('\n', index) + 1, index + 1)
      const line = prose.lineAt(index)
      if (!endsBlock(page, line) || !lacksPeriod(paragraph, line, () => neighborsHavePeriods(page, index))) continue
      if (!isAmidEnglish(prose, { from: index, to: index })) continue
      const unsafe = isStyled(prose, index) ? undefined : prose.replace(index, index + 1, `${text[index]}.`)
      report(
        prose.span(index, index + 1),
        `End the sentence with a period after "${lastWordBefore(prose, index + 1)}"`,
        { unsafe },
      )
    }
    for (const { index } of matchesIn(text, PERIOD_OUTSIDE)) {
      if (prose.kindAt(index) !== 'text' || isStyled(prose, index) || text.startsWith('..', index + 1)) continue
      const aside = text.slice(text.lastIndexOf('. (', index), index)
      if (!VERB.test(aside.slice(3))) continue
      const unsafe = prose.replace(index, index + 2, '.)')
      report(
        prose.span(index, index + 2),
        `The parentheses hold a whole sentence; put the period inside, after "${lastWordBefore(prose, index)}"`,
        { unsafe },
      )
    }
  },
})

function lacksPeriod(paragraph: string, { state, value }: SourceLine, isUsual: () => boolean): boolean {
  if (['NAME', 'SYNOPSIS', 'SEE ALSO', 'FILES'].includes(state.section)) return false
  if (/[.?!:;]["”]?\)+$/.test(paragraph) || LEADS_ON.test(paragraph)) return false
  if (ENDS_IN_LITERAL.test(paragraph.slice(-REACH))) return false
  const sentences = paragraph.split(/(?<=[.?!]\)?) +(?=[A-Z(])/)
  const last = sentences.at(-1) as string
  if (!/^[A-Z]/.test(last) || last.split(' ').length < MIN_WORDS) return false
  if ((last.match(/ [a-z]/g)?.length ?? 0) < MIN_SMALL_WORDS || value.startsWith(' ')) return false
  if (/^\w+: |^\w+ \([^()]*\)$/.test(last)) return false
  // In a list, one sentence alone is often written as a label.
  return sentences.length > 1 || (state.item ? isUsual() : VERB.test(last))
}

/** Whether the nearest paragraphs on both sides, tags aside, end in a period. */
function neighborsHavePeriods({ prose }: Page, index: number): boolean {
  const { text } = prose
  const ends = (from: number, next: (at: number) => number) => {
    const found: number[] = []
    for (let at = next(from); at > 0 && found.length < NEIGHBORS; at = next(at)) {
      const kind = prose.kindAt(at - 1)
      if (kind === 'heading') break
      if (kind === 'text') found.push(at)
    }
    return found
  }
  const before = ends(index, (at) => text.lastIndexOf('\n', at - 1))
  const after = ends(text.indexOf('\n', index), (at) => (at < 0 ? at : text.indexOf('\n', at + 1)))
  const all = [...before, ...after]
  return all.length >= NEIGHBORS && all.every((at) => /\.\)? ?$/.test(text.slice(at - 3, at)))
}

/** Whether what follows is new text, not the rest of the sentence. */
function endsBlock(page: Page, line: SourceLine): boolean {
  const next = lineAfter(page, line)
  if (!next || isHeading(next)) return true
  if (standardCall(next) === 'TP') return line.state.item
  const after =
    isPlainParagraph(next) || (standardCall(next) === 'IP' && next.args.length === 0)
      ? lineAfter(page, next)
      : undefined
  return after?.type === 'text' && /^[A-Z][a-z]*(?:,? [a-z]|\.?$)/.test(after.value)
}
