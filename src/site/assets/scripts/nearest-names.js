/** Which pages a URL that leads nowhere may have meant. */
import { distance } from 'fastest-levenshtein'

const MAX_SUGGESTIONS = 8
const MAX_NAME_LENGTH = 100
const ENDINGS = /(?:\.(?:html?|txt|gz|md|changes|en|php))*\/*$/
/** `open.2` or `open(2)`. */
const WITH_SECTION = /^(.+)[.(](\d[a-z]*|n)\)?$/

const sorted = (word) => [...word].sort().join('')

function wantedBy(path) {
  const steps = new URLSearchParams(`_=${path.replace(/[+&]/g, encodeURIComponent)}`).get('_').toLowerCase()
  const [last = '', folder = ''] = steps.replace(ENDINGS, '').split('/').reverse()
  const [, name = last, section = folder.replace(/^man/, '')] = WITH_SECTION.exec(last) ?? []
  return { name: name.slice(0, MAX_NAME_LENGTH), section, steps }
}

/** Undefined if the names are not alike. Letters that are swapped count as less than one mistake. */
function gapBetween(wanted, name) {
  const edits = distance(wanted, name)
  if (edits <= 2 && sorted(wanted) === sorted(name)) return edits / 4
  if (edits <= Math.min(3, (wanted.length + 1) / 4)) return edits
  const [short, long] = wanted.length < name.length ? [wanted, name] : [name, wanted]
  const isPart = short.length >= 3 && (short === wanted ? long.includes(short) : long.startsWith(short))
  return isPart ? (long.startsWith(short) ? 2 : 3) + edits / MAX_NAME_LENGTH : undefined
}

/** Each record has a page's file, its description, and labels such as `open(2)`, the page's own first. */
export function nearestPages(path, records) {
  const wanted = wantedBy(path)
  const found = records.flatMap(([file, about, ...labels]) => {
    const [locale] = file.split('/').slice(0, -2)
    const otherLanguage = locale ? (wanted.steps.includes(`/${locale.toLowerCase()}/`) ? 0 : 0.4) : 0.01
    const names = labels.flatMap((label) => {
      const [, name, section] = /^(.*)\((.*)\)$/s.exec(label)
      const gap = gapBetween(wanted.name, name.toLowerCase())
      const otherSection = section === wanted.section ? 0 : section[0] === wanted.section[0] ? 0.02 : 0.04
      return gap === undefined ? [] : { file, about, name, section, score: gap + otherSection + otherLanguage }
    })
    return names.sort((a, b) => a.score - b.score).slice(0, 1)
  })
  const best = found.sort((a, b) => a.score - b.score)
  const isFirst = ({ name, section }, index) =>
    best.findIndex((other) => other.name === name && other.section === section) === index
  return best
    .slice(0, 10 * MAX_SUGGESTIONS)
    .filter(isFirst)
    .slice(0, MAX_SUGGESTIONS)
}
