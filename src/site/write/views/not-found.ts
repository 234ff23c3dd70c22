/** The 404 page. */
import { searchButton, type View } from './frame.js'
import { link, tag } from './parts.js'
import { titleBlock } from './title.js'

export function notFoundView(baseUrl: string): View {
  const title = 'No such page'
  const front = link({ text: 'front page', url: `${new URL(baseUrl).pathname}index.html` })
  const advice = tag('p', {}, 'It may have another name, or be in another section. The ', front, ' leads to them all.')
  const content = [titleBlock(['404'], tag('h1', {}, title), [advice, searchButton('Search by name or text')])]
  return { kind: 'missing', file: '404.html', title, content }
}
