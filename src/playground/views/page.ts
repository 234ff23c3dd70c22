/** The page as the site would show it. */
import type { Rendered } from '../engine/tasks.js'
import { make, part } from './dom.js'

const [heading, body, footer] = [part('heading'), part('text'), part('footer')]

/** The HTML that each block on show was made from. */
const origins = new WeakMap<Element, string>()

/** What scrolls sideways must be reachable by keyboard. */
const scrollers = new ResizeObserver((entries) => {
  for (const { target } of entries) {
    if (!target.isConnected) scrollers.unobserve(target)
    else if (target.scrollWidth > target.clientWidth) target.setAttribute('tabindex', '0')
    else target.removeAttribute('tabindex')
  }
})

function prepared(block: Element): Element {
  origins.set(block, block.outerHTML)
  for (const link of block.querySelectorAll('a')) {
    const url = link.getAttribute('href') ?? ''
    if (/^[a-z][\w+.-]*:/i.test(url)) Object.assign(link, { target: '_blank', rel: 'noreferrer' })
    // The files beside the page are not here.
    else if (!url.startsWith('#')) link.replaceWith(...link.childNodes)
  }
  for (const box of [block, ...block.querySelectorAll('pre, .table, math[display]')]) scrollers.observe(box)
  return block
}

/** Only the blocks between the first change and the last are laid out again. */
function showText(html: string): void {
  // The renderer escapes all of the page's own text.
  const fresh = [...make('template', { innerHTML: html }).content.children]
  const stale = [...body.children]
  const isKept = (index: number) => {
    const block = stale.at(index)
    return block !== undefined && origins.get(block) === fresh.at(index)?.outerHTML
  }
  let next: Element | undefined
  for (; isKept(-1); fresh.pop()) next = stale.pop()
  for (; isKept(0); fresh.shift()) stale.shift()
  for (const block of stale) block.remove()
  for (const block of fresh) body.insertBefore(prepared(block), next ?? null)
}

export function showPage({ name, section, manual, aliasOf, html, ...page }: Rendered): void {
  const trail = aliasOf ? `This page only leads to ${aliasOf}.` : manual
  heading.replaceChildren(
    make('p', { className: 'trail' }, trail),
    make('h1', {}, name || 'Untitled', make('span', {}, section && `(${section})`)),
  )
  showText(html)
  footer.textContent = page.footer
}

// The URL's fragment is for the text, so a link within the page must leave it alone.
body.addEventListener('click', (event) => {
  const link = event.target instanceof Element && event.target.closest<HTMLAnchorElement>('a[href^="#"]')
  if (!link) return
  event.preventDefault()
  document.getElementById(decodeURIComponent(link.hash.slice(1)))?.scrollIntoView()
})
