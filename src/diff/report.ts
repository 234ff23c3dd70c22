/** The changes of many pages as one HTML file that needs nothing else. */
import { serialize, wholePage } from '../render/html/index.js'
import { classes, element, onLines, textNode } from '../render/html/nodes.js'
import { diffToHast } from './hast.js'
import type { PageDiff } from './types.js'

const STYLE = `
body { font: 1rem/1.5 system-ui, sans-serif; max-width: 52rem; margin: 2rem auto; padding: 0 1rem; overflow-wrap: anywhere }
h2 { margin-top: 2.5rem; border-bottom: 1px solid #8888 }
h3 { font-size: 1rem; margin-bottom: 0.25rem }
p, pre { margin: 0.5rem 0; white-space: pre-wrap }
ins { background: #2da44e40; text-decoration: underline #2da44e }
del { background: #e5534b40; text-decoration: line-through #e5534b }
del + ins { margin-left: 0.2em }
.note { font: 0.8rem system-ui, sans-serif; border: 1px solid #888; border-radius: 0.6em; padding: 0 0.4em }
.depth-1 { margin-left: 2em } .depth-2 { margin-left: 4em } .depth-3 { margin-left: 6em }
`

export function htmlReport(pages: PageDiff[], summary: string): string {
  const articles = pages.map(({ label, status, diff }) => {
    const remark = status ? [textNode(' '), element('small', classes('note'), [textNode(status)])] : []
    return element('article', {}, onLines([element('h2', {}, [textNode(label), ...remark]), ...diffToHast(diff, 3)]))
  })
  const title = [textNode('What changed')]
  const head = [element('title', {}, title), element('style', {}, [textNode(STYLE)])]
  const main = element(
    'main',
    {},
    onLines([element('h1', {}, title), element('p', {}, [textNode(summary)]), ...articles]),
  )
  return serialize(wholePage('en', head, [main]))
}
