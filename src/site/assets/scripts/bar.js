/** On a narrow screen, a bar that keeps the contents and the search in reach once the top has scrolled away. */
import { make } from './dom.js'
import { say } from './say.js'

const LISTS = '.contents, .letters, .groups'

/** It is made anew each time, and so shows the present place. */
function openContents() {
  const lists = Array.from(document.querySelectorAll(`${LISTS}, .releases`), (nav) => nav.cloneNode(true))
  const close = make('button', { type: 'button' }, say('close'))
  const top = make('div', { class: 'sheet-top' }, make('a', { href: '#' }, `↑ ${say('backToTop')}`), close)
  const sheet = make('dialog', { class: 'sheet', 'aria-label': say('contents') }, top, ...lists)
  sheet.addEventListener('click', ({ target, clientX }) => {
    if (target === close || target.closest('a') || clientX > sheet.offsetWidth) sheet.close()
  })
  sheet.addEventListener('close', () => sheet.remove())
  document.body.append(sheet)
  sheet.showModal()
  const current = sheet.querySelector('[aria-current=location]')
  current?.focus({ preventScroll: true })
  if (current) sheet.scrollTop = current.offsetTop - sheet.clientHeight / 2
}

function contentsButton(label) {
  const purpose = make('span', { class: 'unseen' }, `${say('contents')}: `)
  const button = make(
    'button',
    { type: 'button', class: 'open-contents', 'aria-haspopup': 'dialog' },
    purpose,
    ...label,
  )
  button.addEventListener('click', openContents)
  return button
}

/** Gives the function that names the reader's place in the bar. */
export function addBar() {
  const heading = document.querySelector('main h1')
  if (!heading) return () => {}
  const place = make('span')
  const release = document.querySelector('.brand .old')?.cloneNode(true) ?? ''
  const label = [make('b', {}, heading.textContent), ' ', release, ' ', place]
  const search = make('button', { type: 'button', class: 'open-search' }, say('search'))
  const bar = make(
    'div',
    { class: 'bar' },
    document.querySelector(LISTS) ? contentsButton(label) : make('a', { href: '#' }, ...label),
    search,
  )
  heading.closest('main').prepend(bar)
  const update = () => bar.classList.toggle('shown', heading.getBoundingClientRect().top < bar.offsetHeight)
  addEventListener('scroll', update, { passive: true })
  if (scrollY > 0) update()
  return (text) => place.replaceChildren(text)
}
