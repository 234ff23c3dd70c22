/** Loads what the search needs, when it is first needed. */
import { make } from './dom.js'
import { readIndex } from './names.js'
import { passageOf } from './passages.js'

const MAX_PASSAGES = 10
const TYPING_PAUSE_MS = 150

function loadScript(url) {
  return new Promise((resolve, reject) => {
    document.head.append(Object.assign(make('script', { src: url }), { onload: resolve, onerror: reject }))
  })
}

/** `manual` is the URL of the release's own folder. */
export async function loadSearch(manual) {
  await Promise.all(['names.js', 'places.js'].map((name) => loadScript(new URL(`search/${name}`, manual))))
  const { pages, fullText } = window.manwrightNames
  const index = readIndex(pages, window.manwrightPlaces)
  const byUrl = new Map(index.map((page) => [`/${decodeURIComponent(page.url)}`, page]))
  const available = fullText && location.protocol !== 'file:'
  const pagefind = available ? import(new URL('search/pagefind/pagefind.js', manual)) : undefined

  /** Gives nothing if a later search began. */
  async function findInText(query) {
    const found = await (await pagefind).debouncedSearch(query, {}, TYPING_PAUSE_MS)
    const matches = await Promise.all((found?.results ?? []).slice(0, MAX_PASSAGES).map((result) => result.data()))
    const holdsPhrase = ({ content }) => Number(content.toLowerCase().includes(query.trim().toLowerCase()))
    return matches
      .sort((a, b) => holdsPhrase(b) - holdsPhrase(a))
      .map((match) => ({ page: byUrl.get(decodeURIComponent(match.raw_url)), ...passageOf(match) }))
      .filter(({ page }) => page)
  }

  return { index, findInText: pagefind && findInText }
}
