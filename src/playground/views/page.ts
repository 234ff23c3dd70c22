/** The page as the site would show it. */
import type { Rendered } from '../engine/tasks.js'
import { make, part, patch } from './dom.js'

const [heading, body, footer] = [part('heading'), part('text'), part('footer')]

function textOf(html: string): DocumentFragment {
  // The renderer escapes all of the page's own text.
  const { content } = make('template', { innerHTML: html })
  for (const link of content.querySelectorAll('a')) {
    const url = link.getAttribute('href') ?? ''
    if (/^[a-z][\w+.-]*:/i.test(url)) Object.assign(link, { target: '_blank', rel: 'noreferrer' })
    // The files beside the page are not here.
    else if (!url.startsWith('#')) link.replaceWith(...link.childNodes)
  }
  // What may scroll sideways must be reachable by keyboard.
  for (const box of content.querySelectorAll('pre, .table, math[display]')) box.setAttribute('tabindex', '0')
  return content
}

export function showPage(page: Rendered): void {
  const { name, section, manual, gaps } = page
  heading.replaceChildren(
    ...gaps.map((gap) => make('p', { className: 'gap' }, gap)),
    make('p', { className: 'trail' }, manual),
    make('h1', {}, name || 'Untitled', make('span', {}, section && `(${section})`)),
  )
  patch(body, textOf(page.html).childNodes)
  footer.textContent = page.footer
}

// The URL's fragment is for the text, so a link within the page must leave it alone.
body.addEventListener('click', (event) => {
  const link = event.target instanceof Element && event.target.closest<HTMLAnchorElement>('a[href^="#"]')
  if (!link) return
  event.preventDefault()
  document.getElementById(decodeURIComponent(link.hash.slice(1)))?.scrollIntoView()
})
