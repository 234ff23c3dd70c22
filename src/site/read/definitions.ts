/** The terms that a page has an entry for. */
import { groupBy } from '../../common/group-by.js'
import type { PageName } from '../../document/page-name.js'
import type { Target } from '../../render/html/anchors.js'
import { textOf } from '../../render/html/nodes.js'
import { symbolKind } from '../../render/html/symbols.js'
import type { Entry, Outline, Passage } from './outline.js'

export interface Definition {
  /** As the page spells it: `O_CLOEXEC`, `--all`, `/proc/pid/maps`, `struct stat`, or a heading's words. */
  name: string
  /**
   * A `section` is a heading of the first level, and a `pointer` says nothing of its own, as an entry of an index does.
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

const MAX_NAME_LENGTH = 80
/** So many entries of a page that differ only in numbers, as "Added in 7.1" and "Added in 8.2" do, are a register. */
const REGISTER = 16
const STRUCTURE = /\b(struct|union|enum) +(\w+)\s{0,20}\{([^{}]*)/g
const MEMBER = /(\w+)(?:\[\w*\])?;/g
const MACRO = /^ {0,16}# ?define +(\w+)/gm

/** Whether prose may link to it. */
export const isLinkable = ({ kind }: Definition): boolean => kind === 'term' || kind === 'row' || kind === 'heading'

/** Under these headings, a page says what its program does with something that may well be defined elsewhere. */
export const isBorrowed = ({ section }: Definition): boolean => /^(?:ENVIRONMENT|SIGNALS|FILES|ERRORS)\b/i.test(section)

/** The name by which a term is looked up: `$HOME` is `HOME`. */
export const bareName = ({ name }: { name: string }): string =>
  name.length > 1 && name.startsWith('$') ? name.slice(1) : name

function kindOf({ element: { tagName }, parent }: Target, points: boolean): Definition['kind'] {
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
      .slice(0, MAX_NAME_LENGTH)
  const named = new Map(
    names.map((name, index) => [name.startsWith('-') || text.includes(name) ? name : whole(), ids[index] ?? name]),
  )
  if (element.tagName !== 'dt' || !/^(?:- )?[A-Z_]/.test(text)) return named
  for (const word of text.replace(/ ?[(=[<].*/, '').split(/,? /)) {
    if (word.includes('_') && symbolKind(word) === 'constant' && !named.has(word)) named.set(word, ids[0] ?? word)
  }
  return named
}

export function* enclosing(entry: Entry | undefined): Generator<Entry> {
  for (let each = entry; each; each = each.parent) yield each
}

function registerIn(entries: Entry[], passages: Passage[]): Set<Entry> {
  const brief = entries.filter(({ passage, end, length }) => end === passage + 1 && length > 0)
  if (brief.length < REGISTER) return new Set()
  const alike = groupBy(brief, ({ passage }) => passages[passage]?.text.replace(/\d[\d.]*/g, ''))
  return new Set([...alike.values()].filter(({ length }) => length >= REGISTER).flat())
}

function entryDefinitions(entries: Entry[], passages: Passage[]): Definition[] {
  const register = registerIn(entries, passages)
  const familyOf = ({ parent, title }: Entry) => `${parent?.passage} ${title.charAt(0)}`
  const families = groupBy(entries, familyOf)
  return entries.flatMap((entry) => {
    const { targets, parent, passage, length, cites } = entry
    const above = [...enclosing(parent)]
    const section = above.at(-1)?.title ?? ''
    const depth = above.filter((each) => each.targets[0]?.element.tagName === 'dt').length
    const kin = (families.get(familyOf(entry))?.length ?? 1) - 1
    const place = { passage, length, section, depth, kin, cites }
    const points = entry.points || register.has(entry)
    return targets.flatMap((target) =>
      Array.from(namesOf(target), ([name, id]) => ({ name, id, kind: kindOf(target, points), ...place })),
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
  return [...entryDefinitions(entries, passages), ...declarations]
}
