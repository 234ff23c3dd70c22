/** Shows what a reference or a term leads to, while the pointer rests on it or it has the keyboard's focus. */
import { make } from './dom.js'
import { summaryOf } from './summaries.js'

const LINKS = '.text a[href]:not(.permalink), .referrers a[href]'
const ID = '~preview'
const SHOW_MS = 300
/** Time enough to move the pointer onto the preview. */
const HIDE_MS = 200
const GAP = 6

const pages = new Map([[location.pathname, Promise.resolve(document)]])

/** A page opened from disk may not read another. */
function pageAt({ pathname, protocol }) {
  if (!pages.has(pathname) && protocol !== 'file:') {
    const parsed = fetch(pathname)
      .then((response) => (response.ok ? response.text() : ''))
      .then((html) => new DOMParser().parseFromString(html, 'text/html'))
    pages.set(pathname, parsed)
    parsed.catch(() => pages.delete(pathname))
  }
  return pages.get(pathname)?.catch(() => undefined)
}

/** Below the link if there is room, and never past the window's edge. */
function place(card, link) {
  const box = link.getBoundingClientRect()
  const { offsetWidth: width, offsetHeight: height } = card
  const left = Math.max(GAP, Math.min(box.left, document.documentElement.clientWidth - width - GAP))
  const isAbove = box.bottom + GAP + height > innerHeight && box.top > height + GAP
  card.style.left = `${left + scrollX}px`
  card.style.top = `${(isAbove ? box.top - GAP - height : box.bottom + GAP) + scrollY}px`
}

export function enablePreviews() {
  const card = make('div', { id: ID, class: 'preview', role: 'tooltip' })
  let current, timer

  function hide() {
    clearTimeout(timer)
    card.remove()
    current?.removeAttribute('aria-describedby')
    current = undefined
  }

  async function show(link) {
    hide()
    current = link
    const page = await pageAt(link)
    const summary = page && summaryOf(page, link.hash)
    if (!summary || current !== link) return
    card.replaceChildren(...summary)
    card.style.left = '0'
    link.closest('main')?.append(card)
    place(card, link)
    link.setAttribute('aria-describedby', ID)
  }

  function attendTo(target) {
    const link = target.closest?.(LINKS)
    clearTimeout(timer)
    if (card.contains(target) || (link && link === current)) return
    if (link?.origin === location.origin) timer = setTimeout(() => show(link), SHOW_MS)
    else if (current) timer = setTimeout(hide, HIDE_MS)
  }

  // A finger cannot hover, and its tap follows the link.
  addEventListener('pointerover', ({ target, pointerType }) => pointerType !== 'touch' && attendTo(target))
  addEventListener('focusin', ({ target }) => target.matches(':focus-visible') && attendTo(target))
  addEventListener('focusout', ({ target }) => target.matches(LINKS) && hide())
  addEventListener('keydown', ({ key }) => key === 'Escape' && hide())
  addEventListener('click', ({ target }) => card.contains(target) || hide())
}
