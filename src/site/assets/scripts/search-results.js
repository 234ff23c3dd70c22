/** The options of the search dialog's list. */
import { make } from './dom.js'
import { say } from './say.js'
import { urlOf } from './search-files.js'

function resultLink({ page, as, id, title, excerpt }, manual) {
  const { name, section } = as ?? page
  const label = make('span', { class: 'result-name' }, make('b', {}, name), `(${section})`)
  if (title) label.append(' › ', make('span', { class: 'result-entry' }, title))
  if (as && as !== page.names[0])
    label.append(' ', make('small', {}, say('inPage', { page: `${page.name}(${page.section})` })))
  if (page.locale) label.append(' ', make('small', {}, page.locale))
  const about = excerpt.map(({ text, matches }) => (matches ? make('mark', {}, text) : text))
  const href = urlOf(`${page.file}.html`, manual)
  if (id) href.hash = encodeURI(id)
  return make(
    'a',
    { href, role: 'option', tabindex: -1 },
    label,
    ' ',
    make('span', { class: 'result-about' }, ...about),
  )
}

/** `onGrow` is called when the rest of the entries have been added. */
function otherEntries({ term, results, rest }, manual, onGrow) {
  const label = say('otherEntries', { term })
  const links = (some) => some.map((result) => resultLink(result, manual))
  const heading = make('div', { class: 'result-group', 'aria-hidden': 'true' }, label)
  const group = make('div', { role: 'group', 'aria-label': label }, heading, ...links(results))
  if (rest.length === 0) return group
  const more = make('div', { role: 'option', class: 'result-more' }, say('showMore', { count: rest.length }))
  more.addEventListener('click', () => {
    more.replaceWith(...links(rest))
    onGrow()
  })
  group.append(more)
  return group
}

export function resultList({ results, others }, manual, onGrow) {
  const items = results.map((result) => resultLink(result, manual))
  return others ? items.toSpliced(1, 0, otherEntries(others, manual, onGrow)) : items
}
