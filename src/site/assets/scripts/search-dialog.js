import { search } from '../../search/query/search.js'
import { SearchIndex } from '../../search/query/search-index.js'
import { make } from './dom.js'
import { say } from './say.js'
import { fileLoader } from './search-files.js'
import { resultList } from './search-results.js'

/** Each search may load files, so none is made between quick keystrokes. */
const TYPING_PAUSE_MS = 220
const NO_ANSWER = { results: [] }

/** A touch screen has no arrow keys to tell of. */
function noteOn({ corrected }) {
  const hasKeys = !matchMedia('(pointer: coarse)').matches
  return [corrected && say('resultsFor', { query: corrected }), hasKeys && say('searchKeys')].filter(Boolean).join(' ')
}

class SearchDialog {
  input = make('input', {
    type: 'text',
    role: 'combobox',
    placeholder: say('searchManual'),
    autocomplete: 'off',
    autocapitalize: 'off',
    spellcheck: 'false',
    enterkeyhint: 'go',
    'aria-label': say('searchManual'),
    'aria-autocomplete': 'list',
    'aria-controls': '~results',
    'aria-expanded': 'false',
  })
  results = make('div', { id: '~results', role: 'listbox', 'aria-label': say('results'), hidden: '' })
  status = make('p', { role: 'status' }, say('searchHint'))
  selected = 0
  /** Settles when there is something for Enter to open. */
  searching = Promise.resolve()

  constructor(manual) {
    this.manual = manual
    const close = make('button', { type: 'button' }, say('close'))
    const parts = [make('div', { class: 'query' }, this.input, close), this.results, this.status]
    this.dialog = make('dialog', { class: 'search', 'aria-label': say('search') }, ...parts)
    document.body.append(this.dialog)
    this.input.addEventListener('input', ({ data }) => {
      const isPasted = data?.length > 1
      this.searching = this.search(isPasted ? 0 : TYPING_PAUSE_MS)
    })
    this.input.addEventListener('keydown', (event) => this.press(event))
    this.dialog.addEventListener('click', ({ target }) => {
      if (target === this.dialog || target === close || target.closest('a')) this.dialog.close()
    })
  }

  /** With a query, searches for it at once. */
  open(query) {
    // A failure is told when there is something to search for.
    this.loadIndex().catch(() => undefined)
    if (!this.dialog.open) this.dialog.showModal()
    if (query) {
      this.input.value = query
      this.searching = this.search()
    }
    this.input.select()
  }

  loadIndex() {
    this.index ??= SearchIndex.open(fileLoader(this.manual)).catch((error) => {
      this.index = undefined
      throw error
    })
    return this.index
  }

  async search(pause = 0) {
    const query = this.input.value
    const isCurrent = () => query === this.input.value
    if (!query.trim()) return this.show(NO_ANSWER, say('searchHint'))
    this.status.textContent = say('searching')
    await new Promise((resume) => setTimeout(resume, pause))
    if (!isCurrent()) return
    const answer = await this.loadIndex()
      .then((index) => search(index, query, document.documentElement.lang))
      .catch(() => undefined)
    if (!isCurrent()) return
    if (!answer) this.show(NO_ANSWER, say('searchUnavailable'))
    else if (answer.results.length === 0) this.show(answer, say('nothingFound', { query }))
    else this.show(answer, noteOn(answer))
  }

  show(answer, message) {
    const items = resultList(answer, this.manual, () => {
      this.select(this.selected)
      this.input.focus()
    })
    this.results.replaceChildren(...items)
    this.results.hidden = items.length === 0
    this.input.setAttribute('aria-expanded', items.length > 0)
    this.status.textContent = message
    this.select(0)
  }

  get options() {
    return [...this.results.querySelectorAll('[role=option]')]
  }

  select(position) {
    const { options } = this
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
    if (event.key === 'Enter') this.searching.then(() => this.options[this.selected]?.click())
    else this.select(this.selected + (event.key === 'ArrowDown' ? 1 : -1))
  }
}

export function enableSearch(manual) {
  let dialog
  const open = (query) => {
    dialog ??= new SearchDialog(manual)
    dialog.open(query)
  }
  for (const button of document.querySelectorAll('.open-search')) {
    button.hidden = false
    button.addEventListener('click', () => open())
  }
  addEventListener('keydown', (event) => {
    const typing = event.target.closest?.('input, textarea, select, [contenteditable]')
    if (event.key !== '/' || typing || event.ctrlKey || event.metaKey) return
    event.preventDefault()
    open()
  })
  const asked = new URLSearchParams(location.search).get('q')
  if (asked !== null) open(asked)
}
