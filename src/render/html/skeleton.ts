/** What every whole HTML file has. */
import type { Element, Root } from 'hast'
import { element, onLines } from './nodes.js'

export function standardHead(): Element[] {
  return [
    element('meta', { charSet: 'utf-8' }),
    element('meta', { name: 'viewport', content: 'width=device-width, initial-scale=1' }),
    element('meta', { name: 'color-scheme', content: 'light dark' }),
  ]
}

export function htmlElement(lang: string, head: Element[], body: Element[]): Element {
  return element('html', { lang }, onLines([element('head', {}, onLines(head)), element('body', {}, onLines(body))]))
}

export function withDoctype(html: Element): Root {
  return { type: 'root', children: [{ type: 'doctype' }, ...onLines([html])] }
}

/** An HTML document around the given head and body. */
export function wholePage(lang: string, head: Element[], body: Element[]): Root {
  return withDoctype(htmlElement(lang, [...standardHead(), ...head], body))
}
