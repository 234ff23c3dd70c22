/** The terms that a page has an entry for. */
import { groupBy } from '../../common/group-by.js'
import type { PageName } from '../../document/page-name.js'
import type { Target } from '../../render/html/anchors.js'
import { textOf } from '../../render/html/nodes.js'
import { symbolKind } from '../../render/html/symbols.js'
import type { Entry, Outline } from './outline.js'

export interface Definition {
  /** As the page spells it: `O_CLOEXEC`, `--all`, `/proc/pid/maps`, `struct stat`, or a heading's words. */
  name: string
  /**
   * A `section` is a heading of the first level, and a `pointer` only refers to other pages.
   * A `declaration` stands in C code and a `mention` in prose, so their ids are those of the entries around them.
   */
  kind: 'term' | 'row' | 'heading' | 'section' | 'pointer' | 'declaration' | 'mention'
  id: string
  passage: number
  /** Of what is said about it, in characters. */
  length: number
  /** The title of the section that it is in. */
  section: string
  /** How many terms it stands under. */
  depth: number
  /** How many of the entries beside it start with the same character, as `SIGKILL` and `SIGTERM` do. */
  kin: number
  /** The pages that its first words refer to. */
  cites: PageName[]
}

const LONGEST_NAME = 80
const STRUCTURE = /\b(struct|union|enum) +(\w+)\s{0,20}\{([^{}]*)/g
const MEMBER = /(\w+)(?:\[\w*\])?;/g
const MACRO = /^ {0,16}# ?define +(\w+)/gm

/** Whether prose may link to it. */
export const isLinkable = ({ kind }: Definition): boolean => kind === 'term' || kind === 'row' || kind === 'heading'

/** The name by which a term is looked up: `$HOME` is `HOME`. */
export const bareName = ({ name }: { name: string }): string =>
  name.length > 1 && name.startsWith('$') ? name.slice(1) : name

function kindOf({ element: { tagName }, parent }: Target, { points }: Entry): Definition['kind'] {
  if (tagName === 'dt') return points ? 'pointer' : 'term'
  if (tagName === 'td') return 'row'
  return parent ? 'heading' : 'section'
}

/** A target's names with their ids. A constant in a term's text counts too, as the second in `OPEN_MAX - _SC_OPEN_MAX`. */
function namesOf({ element, names, ids }: Target): Map<string, string> {
  const text = textOf(element).replace(/\s+/g, ' ').trim()
  // An id has no spaces and spells out its marks, so where it differs from the text, the text is the better name.
  const whole = () =>
    text
      .replace(/ \(.*|, .*/, '')
      .replace(/^["“](.+)["”]$/, '$1')
      .slice(0, LONGEST_NAME)
  const named = new Map(
    names.map((name, index) => [name.startsWith('-') || text.includes(name) ? name : whole(), ids[index] ?? name]),
  )
  for (const word of element.tagName === 'dt'
    ? text
        .split(/ ?[(=[<]/, 1)
        .join()
        .split(/,? /)
    : []) {
    if (word.includes('_') && symbolKind(word) === 'constant' && !named.has(word) && /^(?:- )?[A-Z_]/.test(text))
      named.set(word, ids[0] ?? word)
  }
  return named
}

export function* enclosing(entry: Entry | undefined): Generator<Entry> {
  for (let each = entry; each; each = each.parent) yield each
}

function entryDefinitions(entries: Entry[]): Definition[] {
  const familyOf = ({ parent, title }: Entry) => `${parent?.passage} ${title.charAt(0)}`
  const families = groupBy(entries, familyOf)
  return entries.flatMap((entry) => {
    const { targets, parent, passage, length, cites } = entry
    const above = [...enclosing(parent)]
    const section = above.at(-1)?.title ?? ''
    const depth = above.filter((each) => each.targets[0]?.element.tagName === 'dt').length
    const kin = (families.get(familyOf(entry))?.length ?? 1) - 1
    const place = { passage, length, section, depth, kin, cites }
    return targets.flatMap((target) =>
      Array.from(namesOf(target), ([name, id]) => ({ name, id, kind: kindOf(target, entry), ...place })),
    )
  })
}

function declaredNames(code: string): string[] {
  const structures = Array.from(code.matchAll(STRUCTURE), ([, keyword, tag, body = '']) => [
    `${keyword} ${tag}`,
    ...Array.from(body.matchAll(MEMBER), ([, member = '']) => member),
  ])
  return [...structures.flat(), ...Array.from(code.matchAll(MACRO), ([, macro = '']) => macro)]
}

export function definitionsIn({ entries, examples, passages }: Outline): Definition[] {
  const declarations = examples.flatMap(({ text, passage }) => {
    const { id = '', title: section = '' } = passages[passage] ?? {}
    const place = { id, passage, section, length: 0, depth: 0, kin: 0, cites: [] }
    return declaredNames(text).map((name): Definition => ({ name, kind: 'declaration', ...place }))
  })
  return [...entryDefinitions(entries), ...declarations]
}
