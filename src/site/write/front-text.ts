/** The project's own text for the front page. It is read as a Markdown page is, so raw HTML stays text. */
import type { Element } from 'hast'
import { UserError } from '../../common/errors.js'
import { oneLine } from '../../document/inline.js'
import type { PageName } from '../../document/page-name.js'
import type { Block } from '../../document/types.js'
import { decodePage } from '../../input/decode.js'
import { renderContent } from '../../render/html/content.js'
import { onLines } from '../../render/html/nodes.js'
import { linkedPage } from '../address.js'
import { tag } from './views/parts.js'

export interface FrontText {
  /** From a first heading that stands above all the rest. */
  heading?: string
  children: Block[]
}

/** Other relative links name files of the repository, which the site does not have. */
const WEB_PAGE = /^\/|(?:\.html|\/)(?:[?#].*)?$/

const promoted = (block: Block): Block =>
  block.type === 'section' ? { ...block, depth: block.depth - 1, children: block.children.map(promoted) } : block

export async function parseFrontText(path: string, bytes: Buffer): Promise<FrontText> {
  const { parseMarkdown } = await import('../../markdown/parse.js')
  const { text } = decodePage(bytes, path)
  // After a rule, nothing is taken for a page's title line. Front matter is for other tools.
  const { document, problems, mdast } = parseMarkdown(`***\n\n${text.replace(/^\ufeff?(?:---\n.*?\n---\n)?/s, '')}`)
  const [problem] = problems
  if (problem) throw new UserError(`${path}: cannot publish: ${problem.message}`)
  const children = document.children.slice(1)
  const [first] = children
  const hasTitle = mdast?.children.some((node) => node.type === 'heading' && node.depth === 1)
  if (first?.type !== 'section' || children.length > 1 || !hasTitle) return { children }
  return { heading: oneLine(first.heading), children: first.children.map(promoted) }
}

export function frontTextBody({ children }: FrontText, urlOf: (page: PageName) => string | undefined): Element {
  const content = renderContent(
    { children },
    {
      referenceUrl: (name, section) => urlOf({ name, section }),
      relativeUrl(url) {
        const page = linkedPage(url)
        const known = page && urlOf(page)
        if (known) return known + (/#[\w.~%-]+$/.exec(url)?.[0] ?? '')
        return WEB_PAGE.test(url) && !/[\s"<>\\]/.test(url) ? url : undefined
      },
    },
  )
  return tag('div', 'text', onLines(content.children))
}
