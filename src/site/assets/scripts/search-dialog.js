import { make } from './dom.js'
import { findByName } from './names.js'
import { loadSearch } from './search-sources.js'

const HINT = 'Type a name, a page and one of its entries, or any words.'
const NAMES_ONLY = 'Only names, descriptions and entries were searched.'
/** So many results by name stand before those from the text. */
const NAMES_FIRST = 8

const labelOf = ({ name, section }) => [make('b', {}, name), `(${section})`]

/** `SEE_ALSO` was two words, and `EINVAL.The_size_is` is a second `EINVAL`, told from the first by its opening words. */
function readable(id, { headings, terms }) {
  if (headings.includes(id)) return id.replaceAll('_', ' ')
  const [, term, opening] = /^([^.]+)\.(.+_.+)$/.exec(id) ?? []
  return terms.includes(term) ? `${term}: ${opening.replaceAll('_', ' ')}…` : id
}

function resultLink({ page, as, id, words }, manual) {
  const title = make('span', { class: 'result-name' }, ...labelOf(as ?? page))
  if (id) title.append(' › ', make('span', { class: 'result-entry' }, readable(id, page)))
  if (as && as !== page.names[0]) title.append(' ', make('small', {}, `in ${page.name}(${page.section})`))
  if (page.locale) title.append(' ', make('small', {}, page.locale))
  const about = words?.map(({ text, matches }) => (matches ? make('mark', {}, text) : text)) ?? [page.description]
  const href = new URL(page.url + (id ? `#${encodeURI(id)}` : ''), manual)
  return make(
    'a',
    { href, role: 'option', tabindex: -1 },
    title,
    ' ',
    make('span', { class: 'result-about' }, ...about),
  )
}

class SearchDialog {
  input = make('input', {
    type: 'text',
    role: 'combobox',
    placeholder: 'Search the manual',
    autocomplete: 'off',
    autocapitalize: 'off',
    spellcheck: 'false',
    enterkeyhint: 'go',
    'aria-label': 'Search the manual',
    'aria-autocomplete': 'list',
    'aria-controls': '~results',
    'aria-expanded': 'false',
  })
  results = make('div', { id: '~results', role: 'listbox', 'aria-label': 'Results', hidden: '' })
  status = make('p', { role: 'status' }, HINT)
  selected = 0
  /** Settles when there is something for Enter to open. */
  searching = Promise.resolve()

  constructor(manual) {
    this.manual = manual
    const close = make('button', { type: 'button' }, 'Close')
    const parts = [make('div', { class: 'query' }, this.input, close), this.results, this.status]
    this.dialog = make('dialog', { class: 'search', 'aria-label': 'Search' }, ...parts)
    document.body.append(this.dialog)
    this.input.addEventListener('input', () => {
      this.searching = this.search()
    })
    this.input.addEventListener('keydown', (event) => this.press(event))
    this.dialog.addEventListener('click', ({ target }) => {
      if (target === this.dialog || target === close || target.closest('a')) this.dialog.close()
    })
  }

  open() {
    this.sources ??= loadSearch(this.manual).catch(() => {
      this.sources = undefined
    })
    if (!this.dialog.open) this.dialog.showModal()
    this.input.select()
  }

  async search() {
    const query = this.input.value
    const sources = await this.sources
    if (query !== this.input.value) return
    if (!sources) return this.show([], 'The search index could not be loaded.')
    if (!query.trim()) return this.show([], HINT)
    const named = findByName(sources.index, query, document.documentElement.lang)
    this.selected = 0
    this.show(named, sources.findInText ? 'Searching the text…' : NAMES_ONLY)
    const rest = sources.findInText && this.addText(named, sources.findInText(query), query)
    if (named.length === 0) await rest
  }

  async addText(named, pending, query) {
    const passages = await pending.catch(() => undefined)
    if (query !== this.input.value) return
    if (!passages) return this.show(named, NAMES_ONLY)
    const first = named.slice(0, Math.max(NAMES_FIRST, this.selected + 1))
    const later = named.slice(first.length)
    const fresh = passages.filter(({ page }) => !first.some((hit) => hit.page === page))
    const all = [...first, ...fresh, ...later.filter((hit) => !fresh.some(({ page }) => page === hit.page))]
    this.show(all, all.length > 0 ? '↑ ↓ to choose, Enter to open, Esc to close.' : `Nothing found for “${query}”.`)
  }

  show(hits, message) {
    this.results.replaceChildren(...hits.map((hit) => resultLink(hit, this.manual)))
    this.results.hidden = hits.length === 0
    this.input.setAttribute('aria-expanded', hits.length > 0)
    this.status.textContent = hits.length === 0 && message === NAMES_ONLY ? `Nothing found. ${message}` : message
    this.select(this.selected)
  }

  select(position) {
    const options = [...this.results.children]
    this.selected = options.length > 0 ? (position + options.length) % options.length : 0
    for (const [index, option] of options.entries()) {
      option.id = `~result-${index}`
      option.setAttribute('aria-selected', index === this.selected)
    }
    const option = options[this.selected]
    option?.scrollIntoView({ block: 'nearest' })
    if (option) this.input.setAttribute('aria-activedescendant', option.id)
    else this.input.removeAttribute('aria-activedescendant')
  }

  press(event) {
    if (event.isComposing || !['ArrowDown', 'ArrowUp', 'Enter'].includes(event.key)) return
    event.preventDefault()
    if (event.key === 'Enter') this.searching.then(() => this.results.children[this.selected]?.click())
    else this.select(this.selected + (event.key === 'ArrowDown' ? 1 : -1))
  }
}

export function enableSearch(manual) {
  let dialog
  const open = () => {
    dialog ??= new SearchDialog(manual)
    dialog.open()
  }
  for (const button of document.querySelectorAll('.open-search')) {
    button.hidden = false
    button.addEventListener('click', open)
  }
  addEventListener('keydown', (event) => {
    const typing = event.target.closest?.('input, textarea, select, [contenteditable]')
    if (event.key !== '/' || typing || event.ctrlKey || event.metaKey) return
    event.preventDefault()
    open()
  })
}
