import { gfmToMarkdown } from 'mdast-util-gfm'
import { defaultHandlers, type Handle, type Options, toMarkdown } from 'mdast-util-to-markdown'
import type { Document } from '../../document/types.js'
import { isBareTerm } from './lists.js'
import { toMdast } from './mdast.js'

/** An underscore within a word needs no escape. A no-break space looks like a plain one in an editor, so it gets one. */
const text: Handle = (node, parent, state, info) =>
  defaultHandlers
    .text(node, parent, state, info)
    .replace(/(?<=[A-Za-z\d])\\_(?=[A-Za-z\d])/g, '_')
    .replace(/(?<!\\)(\\*)\u00a0/g, (_, before: string) => `${before}${before.length % 2 ? '\\' : ''}&nbsp;`)

/** What the serializer must know beyond CommonMark. */
export const markdownOptions: Options = {
  // The extension for bare URLs would fill each of them with backslashes.
  extensions: gfmToMarkdown({ tablePipeAlign: false }).extensions?.filter(({ handlers }) => handlers?.table),
  handlers: { text, yaml: ({ value }) => `---\n${value}\n---` },
  // Terms that share their text stand close together.
  join: [(left) => (left.type === 'listItem' && isBareTerm(left) ? 0 : undefined)],
  unsafe: [
    { character: ':', atBreak: true },
    { character: '%', atBreak: true },
    { character: '|', atBreak: true },
    {
      character: '~',
      after: '[^\\s~]*~',
      inConstruct: 'phrasing',
      notInConstruct: ['autolink', 'destinationLiteral', 'destinationRaw'],
    },
  ],
}

/** The document as Markdown that GitHub shows well, and that reads back as the same page. */
export function renderMarkdown(document: Document): string {
  return toMarkdown(toMdast(document), { ...markdownOptions, bullet: '-', rule: '-' })
}
