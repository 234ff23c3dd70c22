/** The terms that a page has an entry for. */
import type { PageName } from '../../document/page-name.js'
import type { Target } from '../../render/html/anchors.js'
import { textOf } from '../../render/html/nodes.js'
import type { Entry, Outline } from './outline.js'

export interface Definition {
  /** As the page spells it: `O_CLOEXEC`, `--all`, `/proc/pid/maps`, `struct stat`, or a heading's words. */
  name: string
  /** A `section` is a heading of the first level. A `declaration` stands in C code, and has no anchor of its own. */
  kind: 'section' | 'heading' | 'term' | 'row' | 'declaration'
  id: string
  passage: number
  /** Of what is said about it, in characters. */
  length: number
  /** The title of the section that it is in. */
  section: string
  /** How many terms it stands under, and how many entries stand beside it. */
  depth: number
  siblings: number
  /** The pages that its first words refer to. */
  cites: PageName[]
}

const LONGEST_NAME = 80
const STRUCTURE = /\b(struct|union|enum) +(\w+)\s{0,20}\{([^{}]*)/g
const MEMBER = /(\w+)(?:\[\w*\])?;/g
const MACRO = /^ {0,16}# ?define +(\w+)/gm

function kindOf({ element: { tagName }, parent }: Target): Definition['kind'] {
  if (tagName === 'dt') return 'term'
  if (tagName === 'td') return 'row'
  return parent ? 'heading' : 'section'
}

/** An id has no spaces and spells out its marks, so where it differs from the text, the text is the better name. */
function spelled(name: string, { element }: Target): string {
  const text = textOf(element).replace(/\s+/g, ' ').trim()
  if (name.startsWith('-') || text.includes(name)) return name
  return text.replace(/ \(.*|, .*/, '').slice(0, LONGEST_NAME)
}

export function* enclosing(entry: Entry | undefined): Generator<Entry> {
  for (let each = entry; each; each = each.parent) yield each
}

function entryDefinitions(entries: Entry[]): Definition[] {
  const children = new Map<Entry | undefined, number>()
  for (const { parent } of entries) children.set(parent, (children.get(parent) ?? 0) + 1)
  return entries.flatMap((entry) => {
    const { targets, parent, passage, length, cites } = entry
    const above = [...enclosing(parent)]
    const section = above.at(-1)?.title ?? ''
    const depth = above.filter((each) => each.targets[0]?.element.tagName === 'dt').length
    const siblings = (children.get(parent) ?? 1) - 1
    return targets.flatMap((target) =>
      target.names.map((name, index) => {
        const id = target.ids[index] ?? name
        return {
          name: spelled(name, target),
          kind: kindOf(target),
          id,
          passage,
          length,
          section,
          depth,
          siblings,
          cites,
        }
      }),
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
    const place = { id, passage, section, length: 0, depth: 0, siblings: 0, cites: [] }
    return declaredNames(text).map((name): Definition => ({ name, kind: 'declaration', ...place }))
  })
  return [...entryDefinitions(entries), ...declarations]
}
