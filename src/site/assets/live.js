/** Only the preview serves this. It reloads the page when that has changed, and shows what is wrong with it. */
import { counted } from '../../common/counted.js'
import { make } from './scripts/dom.js'

const { events: url } = document.currentScript.dataset
const MAX_SHOWN = 50

/** What outlasts a reload of this page. */
const key = `manwright-preview ${location.pathname}`
const kept = JSON.parse(sessionStorage.getItem(key)) ?? {}
const keep = (more) => sessionStorage.setItem(key, JSON.stringify(Object.assign(kept, more)))

let events, panel, shown

function item({ severity, place, message, rule, excerpt }) {
  const words = [make('b', { class: severity }, severity), ' ', place ? make('code', {}, place) : '', ' ', message]
  if (rule) words.push(' ', make('small', {}, rule))
  return make('li', {}, make('p', {}, ...words), excerpt?.trim() ? make('pre', {}, excerpt) : '')
}

function show(problems) {
  panel?.remove()
  if (problems.length === 0) return
  const [errors, warnings] = ['error', 'warning'].map((kind) => problems.filter(({ severity }) => severity === kind))
  const counts = [errors, warnings].flatMap((some) => (some[0] ? counted(some.length, some[0].severity) : []))
  const summary = make('summary', { class: errors.length > 0 ? 'error' : 'warning' }, counts.join(', '))
  const items = [...errors, ...warnings].slice(0, MAX_SHOWN).map(item)
  if (problems.length > MAX_SHOWN) items.push(make('li', {}, 'manwright lint shows the rest.'))
  const details = make('details', {}, summary, make('ul', { tabindex: 0 }, ...items))
  // A list that the writer has shut opens again only for an error that is new.
  const messages = errors.map(({ message }) => message)
  details.open = kept.isOpen || messages.some((message) => !kept.seen?.includes(message))
  summary.addEventListener('click', () => keep({ isOpen: !details.open, seen: messages }))
  panel = make('aside', { class: 'problems', 'aria-label': 'Problems in this page' }, details)
  document.body.append(panel)
}

/** A half-typed page may be too short for the writer's place, which the browser would then forget. */
function reload() {
  const end = document.documentElement.scrollHeight - innerHeight
  const isCutShort = kept.top > end && scrollY >= end - 1
  if (isCutShort) history.scrollRestoration = 'manual'
  else keep({ top: scrollY })
  location.reload()
}

function returnToPlace() {
  if (history.scrollRestoration !== 'manual') return
  scrollTo(0, kept.top)
  addEventListener('pageshow', () => setTimeout(() => (history.scrollRestoration = 'auto')))
}

function listen() {
  events = new EventSource(url)
  events.addEventListener('reload', reload)
  events.addEventListener('problems', ({ data }) => {
    if (data !== shown) show(JSON.parse(data))
    shown = data
  })
}

returnToPlace()
// A browser allows few connections to one host, so hidden tabs give theirs up.
if (!document.hidden) listen()
document.addEventListener('visibilitychange', () => (document.hidden ? events?.close() : listen()))
