/** Finds pages by their names. */
import { type Hit, isSymbol, type Query, SCORES } from './query.js'
import { type Name, type Page, partsOf, type SearchIndex } from './search-index.js'

/** What a page gains by being the most referred to, and by standing in a section that is asked for more than most. */
const FAME = 3
const SECTION_BONUS = new Map([
  ['1', 1],
  ['8', 0.5],
  ['2', 0.5],
  ['3', 0.4],
])
const ALIAS_COST = 2.5

const sameParts = (a: string[], b: string[]) => a.length === b.length && a.toSorted().join() === b.toSorted().join()

function nameScorer(words: string[], { families }: SearchIndex): (name: Name) => number {
  const typed = words.join(' ')
  const lower = typed.toLowerCase()
  const parts = partsOf(typed)
  const joined = parts.join('')
  // `--all` is not the page all(1), and `ls -l` no page at all.
  if (words.some((word) => word.startsWith('-'))) return ({ name }) => (name === typed ? SCORES.name : 0)
  return ({ name, parts: own }) => {
    if (name === typed) return SCORES.name
    const key = name.toLowerCase()
    if (key === lower) return SCORES.nameInOtherCase
    if (!key.includes(parts[0] ?? '')) return 0
    const short = families.has(own[0] ?? '') ? own.slice(1) : own
    const [whole, rest] = [own.join(''), short.join('')]
    if (whole === joined) return own.length > 1 ? SCORES.nameInWords + (words.length > 1 ? 12 : 0) : SCORES.likely - 14
    if (sameParts(own, parts)) return SCORES.nameInWords - 1
    if (rest === joined) return SCORES.nameInWords - 2
    const missing = Math.min(whole.length - joined.length, 20)
    if (own.length >= parts.length && (whole.startsWith(joined) || rest.startsWith(joined)))
      return SCORES.startOfName - missing / 2
    return words.length === 1 && key.includes(lower) ? SCORES.insideName - missing / 2 : 0
  }
}

/** The pages that the words name, or start to. */
export function pagesNamed({ words, section }: Query, index: SearchIndex): Hit[] {
  const scoreOf = nameScorer(words, index)
  return index.pages.flatMap((page) => {
    let best: Hit | undefined
    for (const as of page.names) {
      const fit = as.section.startsWith(section) && scoreOf(as)
      if (!fit) continue
      const score = fit + standing(page, as) - (section && as.section !== section ? FAME + 1 : 0)
      if (score > (best?.score ?? 0)) best = { page, score, as }
    }
    return best ?? []
  })
}

function standing(page: Page, as: Name): number {
  return FAME * page.fame + (SECTION_BONUS.get(as.section) ?? 0) - (as === page.names[0] ? 0 : ALIAS_COST)
}

/** Pages that are named for what the query names: a type, as in `struct stat`, or a file, as in `/etc/passwd`. */
export function pagesAbout({ words, section }: Query, index: SearchIndex): Hit[] {
  const [first = '', second] = words
  const isType = words.length === 2 && words.some((word) => /^(?:struct|union|enum|typedef)$/.test(word))
  const isFile = !second && isSymbol(first) && /^<.*>$|\/./.test(first)
  if (!isType && !isFile) return []
  const type = words.find((word) => !/^(?:struct|union|enum|typedef)$/.test(word))
  const name = isType
    ? type
    : first
        .replace(/^<|>$|\/$/g, '')
        .split('/')
        .at(-1)
        ?.replace(/^\./, '')
  const fitting = isType ? /type/ : /^[450]|head/
  return pagesNamed({ words: [name ?? ''], section }, index)
    .filter(({ score }) => score > SCORES.likely)
    .map((hit) => ({ ...hit, score: hit.score - (fitting.test(hit.as?.section ?? '') ? 2 : 26) }))
}
