import { make } from './dom.js'
import { say } from './say.js'

/** A heading above this height in the window has been reached. */
const READING_LINE = 120

function keepInView(link, list) {
  const [inner, outer] = [link.getBoundingClientRect(), list.getBoundingClientRect()]
  if (inner.top < outer.top || inner.bottom > outer.bottom) list.scrollTop += inner.top - outer.top - outer.height / 2
}

/** Marks in the contents list where the reader is, and tells `onMove` the words of that entry. */
export function followReading(onMove) {
  const list = document.querySelector('.contents, .letters')
  if (!list) return
  const entries = Array.from(list.querySelectorAll('a'), (link) => ({
    link,
    heading: document.getElementById(decodeURI(link.hash.slice(1))),
  }))
  let marked

  function update() {
    const link = entries.findLast(({ heading }) => heading?.getBoundingClientRect().top < READING_LINE)?.link
    if (link === marked) return
    marked?.removeAttribute('aria-current')
    marked = link
    marked?.setAttribute('aria-current', 'location')
    if (marked) keepInView(marked, list.closest('.sidebar') ?? list)
    onMove(marked?.textContent ?? '')
  }

  addEventListener('scroll', update, { passive: true })
  update()
}

/** Far down a long page, both the top and the footer's link to it are out of reach. */
export function offerWayUp() {
  const link = make('a', { href: '#', class: 'way-up', 'aria-label': say('backToTop'), hidden: '' }, '↑')
  document.querySelector('main')?.append(link)
  addEventListener('scroll', () => link.toggleAttribute('hidden', scrollY < 2 * innerHeight), { passive: true })
}
