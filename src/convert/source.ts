/** The lines and the prose of a source in an unknown language, as far as its converted document tells them. */
import { indexAt } from '../document/sorted.js'
import { BOLD, CODE, ITALIC, type ProseBuilder } from '../lint/prose/builder.js'
import type { Dialect } from '../lint/prose/dialect.js'
import { sourceTreeOf } from '../markdown/source.js'
import { type Role, type SourceLine, type SourceTree, type Span, START_STATE } from '../roff/source.js'
import { type Alignment, wordsIn } from './alignment.js'
import type { Passage, PassageKind, ShownText } from './shown.js'

const ROLES: Readonly<Record<PassageKind, Role>> = {
  title: 'skipped',
  heading: 'heading',
  tag: 'tag',
  text: 'body',
  table: 'table-row',
  example: 'body',
}

/** Comments open with marks in nearly every language: `//`, `;`, `..`, `#`, `%`, `<!--`. POD's and Texinfo's do not. */
const COMMENT = /^\ufeff?[ \t]*(?:[^\p{L}\p{N}\s]{1,5}|=for[ \t]+\w+|@c(?:omment)?)[ \t]/u
const TIGHT_SUPPRESSION = /^[ \t]*[^\p{L}\p{N}\s]{1,5}manwright-/u
/** An indent, and the mark of a list item. */
const MARGIN = /^([ \t]*)((?:[-*+.•]|#\.|\(?\w{1,3}[.)])[ \t]+)?/

/** A line of which no word is shown is a comment, or else skipped. */
export function sourceTree(shown: ShownText, alignment: Alignment): SourceTree {
  const tree = sourceTreeOf(alignment.source, alignment.source.length)
  let previous: Passage | undefined
  let wordless: SourceLine[] = []
  for (const line of tree.children) {
    const passage = passageOf(line, shown, alignment)
    if (!passage) {
      if (line.type === 'text') line.role = 'skipped'
      if (COMMENT.test(line.value) || TIGHT_SUPPRESSION.test(line.value)) line.type = 'comment'
      else wordless.push(line)
      continue
    }
    const { kind, section } = passage
    const example = kind === 'example'
    line.role = ROLES[kind]
    line.state = { ...START_STATE, section, example, filled: !example, table: kind === 'table' }
    if (previous?.kind === kind) for (const between of wordless) between.state = line.state
    previous = passage
    wordless = []
  }
  return tree
}

/** The passage that shows the line's first words. */
function passageOf({ value, start }: SourceLine, shown: ShownText, alignment: Alignment): Passage | undefined {
  const word = wordsIn(value).find((word) => alignment.isShown(start + word.start))
  return word && shown.passageAt(alignment.indexOf(start + word.start))
}

export function sourceDialect(shown: ShownText, alignment: Alignment): Dialect {
  return {
    readProse: (_, builder) => readProse(shown, alignment, builder),
    headings: () => [],
    write: (_parsed, _line, span, plain) => [{ ...span, text: plain }],
    breakLine({ tree: { children: lines } }, line, span) {
      const passage = passageOf(line, shown, alignment)
      if (line.role !== 'body' || passage?.kind !== 'text') return undefined
      // The paragraph's next line shows how its lines are indented. Without one, the text hangs below a list's mark.
      const next = lines[indexAt(lines, line.start) + 1]
      const model = next && passageOf(next, shown, alignment) === passage ? next : undefined
      const [, indent = '', mark = ''] = MARGIN.exec((model ?? line).value) ?? []
      return [{ ...span, text: (line.newline || '\n') + indent + (model ? '' : ' '.repeat(mark.length)) }]
    },
  }
}

/** The part of the source that a passage shows, if any. */
export function sourceOfPassage({ start, end }: Span, alignment: Alignment): Span | undefined {
  while (start < end && alignment.offsetOf(start) === -1) start++
  while (start < end && alignment.offsetOf(end - 1) === -1) end--
  return start < end ? { start: alignment.offsetOf(start), end: alignment.offsetOf(end - 1) + 1 } : undefined
}

/** Text from elsewhere parts the prose, so that nothing is found in it or across it. */
function readProse(shown: ShownText, alignment: Alignment, builder: ProseBuilder): void {
  const placed = shown.passages.flatMap((passage) => {
    const { kind } = passage
    const source = sourceOfPassage(passage, alignment)
    return source && kind !== 'title' && kind !== 'example' ? [{ ...passage, kind, offset: source.start }] : []
  })
  let reached = 0
  for (const { start, end, kind } of placed.sort((a, b) => a.offset - b.offset)) {
    builder.part()
    builder.kind = kind
    let spaced = false
    for (let index = start; index < end; index++) {
      const character = shown.text.charAt(index)
      const offset = alignment.offsetOf(index)
      if (character === ' ') spaced = true
      else if (offset < reached) builder.part()
      else {
        if (spaced) addGap(builder, alignment.source, reached, offset)
        const { bold, italic, code } = shown.fontAt(index)
        builder.font = (bold ? BOLD : 0) | (italic ? ITALIC : 0) | (code ? CODE : 0)
        builder.put(character, offset, offset + 1)
        reached = offset + 1
        spaced = false
      }
    }
  }
}

function addGap(builder: ProseBuilder, source: string, from: number, to: number): void {
  const between = source.slice(from, to)
  const space = /\n\s*/.exec(between) ?? /\s+/.exec(between)
  if (!space) builder.part()
  else if (space[0].startsWith('\n')) builder.gap(from + space.index, from + space.index + space[0].length)
  else builder.put(space[0].replace(/\s/g, ' '), from + space.index, from + space.index + space[0].length)
}
