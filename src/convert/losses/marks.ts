/** Marks that the converter drops or changes in a line that is otherwise shown. */
import { indexAt } from '../../document/sorted.js'
import { descendants, spanOf } from '../../markdown/nodes.js'
import type { Parsed, Problem } from '../../roff/parsed.js'
import type { Span } from '../../roff/source.js'
import { wordsIn } from '../alignment.js'
import type { Evidence } from './evidence.js'
import { HAZARDS, type Hazard, type Place } from './hazards.js'

/** How far to look for the text on either side of a mark. */
const REACH = 400
const WORD_HEAD = /[\w./:~$\\-]{0,20}$/
const WORD_TAIL = /^(?:[\w./:~$\\-]{0,19}[\w/])?/
const OPTION = /(?<![\w-])--?[A-Za-z]/
const IN_TARGET = /(?::\/\/|\]\(|<<|\[\[|\{)[^\s)\]}>]*$/

export function lostMarks(evidence: Evidence): Problem[] {
  const { source } = evidence
  const text = withoutComments(source)
  const endTags = new Set(text.match(/(?<=<\/)\w+(?=>)/g))
  const problems: Problem[] = []
  for (const hazard of HAZARDS) {
    if (hazard.markdownOnly && !source.mdast) continue
    for (const { 0: written, index: start } of text.matchAll(hazard.pattern)) {
      if (endTags.has(/^<(\w+)/.exec(written)?.[1] ?? '')) continue
      const span = { start, end: start + written.length }
      const place = placeOf(span, evidence)
      if (!place || !hazard.strikes(place)) continue
      const harm = hazard.harm(place, WORD_HEAD.exec(place.before)?.[0] ?? '', WORD_TAIL.exec(place.after)?.[0] ?? '')
      const replacement = escaped(hazard, place, evidence)
      const advice = replacement
        ? `write ${replacement}${source.mdast ? ', or set it as code' : ''}`
        : (hazard.advice ?? 'escape it, or mark it as literal text')
      problems.push({ kind: hazard.kind, message: `The converter ${harm}; ${advice}`, ...span, replacement })
    }
  }
  return problems
}

/** The same length, with spaces for the comments of Markdown. */
function withoutComments({ text, mdast }: Parsed): string {
  let result = ''
  for (const node of mdast ? descendants(mdast) : []) {
    const { start, end } = spanOf(node)
    if (node.type !== 'html' || start < result.length) continue
    const blanked = text.slice(start, end).replace(/<!--.*?(?:-->|$)/gs, (comment) => ' '.repeat(comment.length))
    result += text.slice(result.length, start) + blanked
  }
  return result + text.slice(result.length)
}

/** Only in the languages whose escapes we know. Markdown has none in code. */
function escaped(hazard: Hazard, { written, verbatim }: Place, { source, name }: Evidence): string | undefined {
  if (source.mdast ? !verbatim : /\.(?:scd|rst)(?:\.in)?$/.test(name)) return hazard.escaped?.(written)
  return /\.(?:adoc|asciidoc)(?:\.in)?$/.test(name) ? hazard.escapedInAsciidoc?.(written) : undefined
}

/** Undefined unless the match stands in text. In a comment, a directive or a link's target, nothing is lost. */
function placeOf({ start, end }: Span, { source, alignment, shown }: Evidence): Place | undefined {
  const { text, tree } = source
  const line = tree.children[indexAt(tree.children, start)]
  if (!line || line.type === 'comment' || line.role === 'definition' || line.role === 'skipped') return undefined
  const before = text.slice(Math.max(line.start, start - REACH), start)
  const after = text.slice(end, Math.min(line.end, end + REACH))
  if (IN_TARGET.test(before)) return undefined
  const [left, right] = [wordsIn(before).at(-1), wordsIn(after)[0]]
  const isLeftShown = left && alignment.isShown(start - before.length + left.end - 1)
  const isRightShown = right && alignment.isShown(end + right.start)
  if (!isLeftShown && !isRightShown && !source.mdast) return undefined

  let [from, to] = [start - 1, end]
  while (from >= 0 && start - from < REACH && !alignment.isShown(from)) from--
  while (to < text.length && to - end < REACH && !alignment.isShown(to)) to++
  const first = alignment.indexOf(from)
  const last = to < text.length ? alignment.indexOf(to) : shown.text.length
  if (first === -1 || last <= first) return undefined
  const between = shown.text.slice(first + 1, Math.min(last, first + REACH)).replace(/[^\S\n]|\u200b/g, ' ')
  const shownAs = between.replace(/ +/g, ' ').replace(/^ | $/g, '')
  const own = between.search(/\S/)
  const near = own !== -1 ? first + 1 + own : from >= line.start ? first : last
  const { kind, section } = shown.passageAt(near)
  const { bold, code } = shown.fontAt(near)
  const verbatim =
    kind === 'example' || line.state.example || (before.split('`').length % 2 === 0 && after.includes('`'))
  const literal = verbatim || section === 'SYNOPSIS' || Boolean(code || (bold && OPTION.test(before)))
  const written = text.slice(start, end)
  const survives = Array.from(written).some((_, step) => alignment.isShown(start + step))
  const takesNext = !alignment.isShown(start + 1)
  const takesWord = (left?.end === before.length && !isLeftShown) || (right?.start === 0 && !isRightShown)
  return { written, before, after, survives, shownAs, literal, verbatim, takesNext, takesWord }
}
