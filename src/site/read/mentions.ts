/** The marked-up constants and options in a page's prose, each of which may become a link to its home. */
import type { Element } from 'hast'
import { groupBy } from '../../common/group-by.js'
import type { PageName } from '../../document/page-name.js'
import { pageLabel } from '../../document/title.js'
import { symbolKind } from '../../render/html/symbols.js'
import { bareName, type Definition, enclosing, isBorrowed, isLinkable } from './definitions.js'
import type { Entry, Mark } from './outline.js'

export interface Mention {
  name: string
  /** The id of the entry on the same page that it stands for, if that is beyond doubt. */
  own?: string
  /** The pages that are referred to beside it. */
  cites: PageName[]
  passage: number
}

export const mentionKey = ({ name, own = '', cites }: Mention): string => [name, own, ...cites.map(pageLabel)].join(' ')

/** How many characters may part a reference from a word that it explains. */
const NEAR = { option: 40, other: 100 }
const COMMAND_WITH = /^ (?:with(?:out)? (?:the )?)?$/
const OPTION_OF = /^ (?:option|flag|switch) (?:of|to) (?:the )?$/

/** Of `--format=short` and `Type=simple`, the name alone. */
function symbolIn({ element, passage, start, end }: Mark): string | undefined {
  const text = passage.text.slice(start, end)
  const name = /^\$?([^\s=]+)(?:=\S*)?$/.exec(text)?.[1]
  const kind = name && symbolKind(text.includes('=') && !name.startsWith('-') ? `${name}=` : name)
  // Capitals in italics, as in FILE, are a placeholder. So are the names of parameters.
  const isPlaceholder = kind === 'constant' && element.tagName === 'i' && !/[_$=]/.test(text)
  return kind && kind !== 'identifier' && !isPlaceholder ? name : undefined
}

const isCommand = ({ passage, start, end }: Mark) => /^[a-z][\w .-]*$/.test(passage.text.slice(start, end))

/** In `ls -l` and "`ls` without `-l`", the option is that command's. */
function followsCommand(mark: Mark): boolean {
  const { marks, text } = mark.passage
  const before = marks[marks.indexOf(mark) - 1]
  return before !== undefined && COMMAND_WITH.test(text.slice(before.end, mark.start)) && isCommand(before)
}

/** So it is in "the `-l` option of `ls`". */
function precedesCommand(mark: Mark): boolean {
  const { marks, text } = mark.passage
  const after = marks[marks.indexOf(mark) + 1]
  return after !== undefined && OPTION_OF.test(text.slice(mark.end, after.start)) && isCommand(after)
}

function citedBeside({ passage: { text, references }, start, end }: Mark, isOption: boolean): PageName[] {
  const near = references.filter((reference) => {
    const [from, to] = reference.start < start ? [reference.end, start] : [end, reference.start]
    if (to - from > (isOption ? NEAR.option : NEAR.other)) return false
    return !/\n|\. (?!\(?See )/.test(text.slice(from, to + 1))
  })
  return near.map(({ page }) => page)
}

/** An empty entry is not, and nor is one of an error's several causes: prose may mean any of them. */
function worthALink(entries: Definition[]): Definition[] {
  return entries.length > 1 && entries.every(isBorrowed) ? [] : entries.filter(({ length }) => length > 0)
}

/** Of a page's several entries for a name: the only one in the list or section at hand, or one that outweighs the rest. */
function ownEntry(candidates: Definition[], around: Entry[]): Definition | undefined {
  const terms = candidates.filter(({ kind }) => kind === 'term')
  const best = terms.length > 0 ? terms : candidates
  for (const { passage, end } of around) {
    const inside = best.filter((each) => each.passage >= passage && each.passage < end)
    if (inside.length === 1) return inside[0]
  }
  const [first, second] = best.toSorted((a, b) => b.length - a.length)
  return first && first.length >= 2 * (second?.length ?? 0) ? first : undefined
}

/** A name counts once in a passage, and never within its own entry: more links would only be noise. */
export function mentionsIn(marks: Mark[], definitions: Definition[]): Map<Element, Mention> {
  const defined = groupBy(definitions.filter(isLinkable), bareName)
  const mentions = new Map<Element, Mention>()
  let passage: Mark['passage'] | undefined
  const seen = new Set<string>()
  for (const mark of marks) {
    const name = symbolIn(mark)
    if (!name) continue
    if (mark.passage !== passage) seen.clear()
    passage = mark.passage
    const isOption = name.startsWith('-')
    if (seen.has(name) || (isOption && followsCommand(mark))) continue
    seen.add(name)
    const entries = defined.get(name) ?? []
    const around = [...enclosing(mark.entry)]
    if (entries.some((each) => around.some((entry) => entry.passage === each.passage))) continue
    const candidates = worthALink(entries)
    const own = isOption && precedesCommand(mark) ? undefined : ownEntry(candidates, around)?.id
    // Where the page has entries for it but none stands out, another page's would be a worse guess still.
    if (own || candidates.length === 0)
      mentions.set(mark.element, { name, own, cites: citedBeside(mark, isOption), passage: passage.number })
  }
  return mentions
}
