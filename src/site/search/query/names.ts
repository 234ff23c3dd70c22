/** Finds pages by their names. */
import { type Hit, type Query, SCORES } from './query.js'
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
      const fit = scoreOf(as)
      const isElsewhere = !as.section.startsWith(section)
      if (fit < (isElsewhere ? SCORES.name : 1)) continue
      // People misremember sections: `open(3)` is still open(2).
      const cost = isElsewhere ? SCORES.name - SCORES.likely : section && as.section !== section ? FAME + 1 : 0
      const score = fit + standing(page, as) - cost
      if (score > (best?.score ?? 0)) best = { page, score, as }
    }
    return best ?? []
  })
}

function standing(page: Page, as: Name): number {
  return FAME * page.fame + (SECTION_BONUS.get(as.section) ?? 0) - (as === page.names[0] ? 0 : ALIAS_COST)
}

const TYPE_KEYWORD = /^(?:struct|union|enum|typedef)$/

/** The pages of a name that the query holds, of which those in a fitting section are nearly as good as named. */
function namesakes(name: string, fitting: RegExp, { section }: Query, index: SearchIndex): Hit[] {
  return pagesNamed({ words: [name], section }, index)
    .filter(({ score }) => score > SCORES.likely)
    .map((hit) => ({ ...hit, score: hit.score - (fitting.test(hit.as?.section ?? '') ? 2 : 26) }))
}

/** A page's name cannot hold slashes, so /proc/self/maps may be told of in proc_pid_maps. */
function spellingPath(path: string, index: SearchIndex): Hit[] {
  const steps = partsOf(path.replaceAll('/', ' '))
  return index.pages.flatMap((page) => {
    const { parts } = page
    if (steps.length < 2 || parts.length !== steps.length || parts[0] !== steps[0] || parts.at(-1) !== steps.at(-1))
      return []
    const differing = parts.filter((part, position) => part !== steps[position]).length
    return differing > 1 ? [] : { page, as: page.names[0], score: SCORES.name + FAME + 1 - differing + page.fame }
  })
}

/** Pages that are named for what the query names: a type, as in `struct stat`, a header, or a file, as in `/etc/passwd`. */
export function pagesAbout(query: Query, index: SearchIndex): Hit[] {
  const { words } = query
  const [word = '', ...more] = words.filter((each) => !TYPE_KEYWORD.test(each) && each !== '#include')
  if (more.length > 0) return []
  const header = /^<?(?:\w+\/)*(\w+)\.h>?$/.exec(word)?.[1]
  if (header) return [...namesakes(`${header}.h`, /./, query, index), ...namesakes(header, /^[037]/, query, index)]
  if (words.length > 1) return namesakes(word, /type/, query, index)
  const file = /(?:^\.|\/\.?)([^/]+)\/?$/.exec(word)?.[1]
  return file ? [...spellingPath(word, index), ...namesakes(file, /^[45]/, query, index)] : []
}
