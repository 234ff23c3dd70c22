/** Finds pages by name and description, and entries in them by id. It needs no browser. */

const MAX_RESULTS = 30

/** Lower comes first. */
const RANK = { entry: 0, exact: 10, prefix: 30, term: 40, inside: 50, described: 60 }

/** Takes the lists of `names.js` and `places.js`. */
export function readIndex(pages, places = []) {
  return pages.map(([url, name, section, locale, description, aliases], index) => {
    const names = [[name, section], ...aliases].map(([name, section]) => ({ name, section, key: name.toLowerCase() }))
    const [headings, terms] = (places[index] ?? ['', '']).map((ids) => (ids ? ids.split(' ') : []))
    const words = `${names.map(({ key }) => key).join(' ')} ${description.toLowerCase()}`
    return { url, name, section, locale, description, names, headings, terms, words }
  })
}

/** Reads `open`, `open(2)`, `open.2`, `open 2` and `man 2 open`, each perhaps with more words after it. */
function readQuery(query) {
  const all = query.trim().split(/\s+/).filter(Boolean)
  const isSection = (word) => /^\d[a-z]*$/i.test(word ?? '')
  const words = all[0] === 'man' && all.length > 2 && isSection(all[1]) ? all.slice(1) : all
  const [first = '', second, ...rest] = words
  if (second && isSection(first)) return { name: second, section: first, rest }
  if (isSection(second)) return { name: first, section: second, rest }
  const [, name = first, section = ''] = /^(.+)[(.](\d[a-z]*)\)?$/i.exec(first) ?? /^(.+)\(()\)?$/.exec(first) ?? []
  return { name, section, rest: words.slice(1), whole: first }
}

function nameRank(candidate, { name, section, whole }) {
  if (candidate.name === whole) return RANK.exact
  if (!candidate.section.startsWith(section)) return undefined
  if (candidate.name === name) return RANK.exact + (section && candidate.section !== section ? 2 : 0)
  const position = candidate.key.indexOf(name.toLowerCase())
  if (position < 0) return undefined
  if (position > 0) return RANK.inside
  return candidate.key.length === name.length ? RANK.exact + 4 : RANK.prefix
}

function bestName(page, query) {
  let best
  for (const [position, candidate] of page.names.entries()) {
    const rank = nameRank(candidate, query) + Math.min(position, 1)
    if (rank < (best?.rank ?? Infinity)) best = { page, rank, as: candidate }
  }
  return best
}

/** The page's entries and headings that the words name, or start to. */
function entriesIn(hit, words) {
  const wanted = words.join('_').replace(/\(\)$/, '')
  const key = wanted.toLowerCase()
  return [...hit.page.terms, ...hit.page.headings].flatMap((id) => {
    const lower = id.toLowerCase()
    const fit = [id === wanted, lower === key, lower.startsWith(key), lower.replace(/^-+/, '').startsWith(key)]
    const rank = fit.indexOf(true)
    return rank < 0 ? [] : [{ ...hit, id, rank: RANK.entry + rank * 2 + (hit.rank > RANK.exact ? 1 : 0) }]
  })
}

function hitsIn(page, query, words) {
  const named = bestName(page, query)
  if (query.rest.length === 0) {
    if (named) return [named]
    const id = page.terms.find((term) => term === query.whole)
    if (id) return [{ page, id, rank: /[A-Z_]|^-/.test(id) ? RANK.term : RANK.described + 1 }]
  } else if (named?.rank < RANK.prefix) {
    const entries = entriesIn(named, query.rest)
    return entries.length > 0 ? entries : [{ ...named, rank: RANK.described + 1 }]
  }
  return words.every((word) => page.words.includes(word)) ? [{ page, rank: RANK.described }] : []
}

/** Each result has its `page`, perhaps the name (`as`) by which it was found, and perhaps the `id` of an entry. */
export function findByName(index, text, language = 'en') {
  const query = readQuery(text)
  if (!query.name) return []
  const words = text.toLowerCase().trim().split(/\s+/)
  const foreign = ({ page }) => Number(!language.startsWith(page.locale.slice(0, 2) || 'en'))
  const length = ({ as }) => as?.name.length ?? 0
  return index
    .flatMap((page) => hitsIn(page, query, words))
    .sort((a, b) => a.rank - b.rank || foreign(a) - foreign(b) || length(a) - length(b))
    .slice(0, MAX_RESULTS)
}
