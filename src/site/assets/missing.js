/** The 404 page's list of the pages that the URL may have meant. */
import { make } from './scripts/dom.js'
import { nearestPages } from './scripts/nearest-names.js'

const root = new URL('..', document.currentScript.src)

const rows = nearestPages(location.pathname, window.manwrightNames ?? []).flatMap(({ file, name, section, about }) => {
  const href = new URL(file.split('/').map(encodeURIComponent).join('/') + location.hash, root)
  return [make('dt', {}, make('a', { href }, make('b', {}, name), `(${section})`)), make('dd', {}, about)]
})
const list = document.querySelector('.nearest')
if (list && rows.length > 0) {
  list.append(make('dl', { class: 'listing' }, ...rows))
  list.hidden = false
}
