import { readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'

const ORIGIN = 'https://site.invalid'

/** The paths of all files below a folder, sorted. */
export function filesIn(folder) {
  return readdirSync(folder, { recursive: true })
    .filter((file) => statSync(join(folder, file)).isFile())
    .sort()
}

/** Patterns do for our own HTML, in which every value is quoted and every `<` of the text is escaped. */
function attributes(html) {
  const unescaped = (value) =>
    value.replace(/&#x(\w+);|&(amp|quot);/g, (_, hex, name) =>
      hex ? String.fromCodePoint(Number.parseInt(hex, 16)) : { amp: '&', quot: '"' }[name],
    )
  return [...html.matchAll(/<[a-z](?:[^">]|"[^"]*")*>/g)].flatMap(([tag]) =>
    Array.from(tag.matchAll(/ ([\w-]+)="([^"]*)"/g), ([, name, value]) => ({ name, value: unescaped(value) })),
  )
}

function urlIn({ name, value }) {
  if (['href', 'src', 'data-target'].includes(name)) return [value]
  return name === 'content' && value.startsWith('0; url=') ? [value.slice('0; url='.length)] : []
}

/** Follows every internal link of a site that is served at `prefix`. An id that is used twice counts as dead too. */
export function deadLinks(folder, prefix = '/manual/') {
  const dead = []
  const files = new Map()
  for (const file of filesIn(folder)) {
    const all = file.endsWith('.html') ? attributes(readFileSync(join(folder, file), 'utf8')) : []
    const ids = new Set()
    for (const { value } of all.filter(({ name }) => name === 'id')) {
      if (ids.has(value)) dead.push(`${file}: two elements are called ${value}`)
      ids.add(value)
    }
    files.set(prefix + file, { file, ids, urls: all.flatMap(urlIn) })
  }
  let links = 0
  for (const [path, { file, urls }] of files) {
    const base = ORIGIN + path.split('/').map(encodeURIComponent).join('/')
    for (const url of urls) {
      const { origin, pathname, hash } = new URL(url, base)
      if (origin !== ORIGIN) continue
      links++
      const target = files.get(decodeURIComponent(pathname))
      if (!target || (hash && !target.ids.has(decodeURIComponent(hash.slice(1))))) dead.push(`${file}: ${url}`)
    }
  }
  return { links, dead }
}
