/** Comments that silence a finding. Each is tried out, since one in the wrong place can break a table or a paragraph. */
import { UserError } from '../common/errors.js'
import { suffixOf } from '../convert/languages.js'
import { sameToReader } from '../document/equality.js'
import { isMarkdownName } from '../document/page-name.js'
import { applyEdits } from '../fix/edits.js'
import type { Edit } from '../lint/page/types.js'
import type { Finding } from '../lint/types.js'
import { spanOf } from '../markdown/nodes.js'
import { builtPage, parsePage } from '../project/pages/load.js'
import type { Parsed } from '../roff/parsed.js'
import type { Span } from '../roff/source.js'
import type { OpenPage } from './open-page.js'
import { hasOwnReader } from './view.js'

export type Reach = 'here' | 'in this page'

/** Writes a comment with its line end, and with an empty line too where a comment is a paragraph. */
type Comment = (words: string) => string

const ROFF: Comment = (words) => `.\\" ${words}\n`
const MARKDOWN: Comment = (words) => `<!-- ${words} -->\n\n`
const SCDOC: Comment = (words) => `; ${words}\n`
const ASCIIDOC: Comment = (words) => `// ${words}\n`
const BY_SUFFIX = new Map<string, Comment>([
  ['scd', SCDOC],
  ['scdoc', SCDOC],
  ['adoc', ASCIIDOC],
  ['asciidoc', ASCIIDOC],
  ['txt', ASCIIDOC],
  ['rst', (words) => `.. ${words}\n\n`],
  ['pod', (words) => `=for comment ${words}\n\n`],
])

const insertion = (at: number, text: string): Edit => ({ start: at, end: at, text })
const lineStart = (text: string, at: number) => (at === 0 ? 0 : text.lastIndexOf('\n', at - 1) + 1)

/** The first offset from `at` on where a line that is not empty starts; else the end of the text. */
function nextLine(text: string, at: number): number {
  const start = /\n(?=[^\n])/g
  start.lastIndex = at
  return start.test(text) ? start.lastIndex : text.length
}

/** Where a comment may stand before a finding's line, and before and after the block that holds it. */
function placesAround(text: string, own: Parsed | undefined, at: number): { line?: number; block: Span } {
  if (!own) {
    const [before, after] = [text.lastIndexOf('\n\n', at), text.indexOf('\n\n', at)]
    const block = { start: before < 0 ? 0 : before + 2, end: after < 0 ? text.length : nextLine(text, after) }
    return { line: lineStart(text, at), block }
  }
  const line = own.tree.children.findLast(({ start }) => start <= at)
  const { start = 0, end = 0 } = line ?? {}
  if (own.mdast) {
    const node = own.mdast.children.findLast((child) => lineStart(text, spanOf(child).start) <= at)
    const span = node ? spanOf(node) : { start, end }
    const block = { start: lineStart(text, span.start), end: nextLine(text, Math.max(span.end, end)) }
    // Within a block, converters differ on what a comment does.
    return { line: block.start === start ? start : undefined, block }
  }
  if (!line?.state.table) return { line: start, block: { start, end: nextLine(text, end) } }
  const opener = own.tree.children.findLast((each) => each.start < start && each.name === 'TS')
  const closer = own.tree.children.find((each) => each.start >= start && each.name === 'TE')
  const block = { start: opener?.start ?? start, end: nextLine(text, closer?.end ?? text.length) }
  return { line: line.role === 'table-layout' ? undefined : start, block }
}

/** The ways to write it, the narrowest first. */
function candidates(text: string, own: Parsed | undefined, comment: Comment, finding: Finding, reach: Reach): Edit[][] {
  const say = (directive: string) => comment(`manwright-${directive} ${finding.rule}`)
  const gap = (text.endsWith('\n') ? '' : '\n') + (comment('').endsWith('\n\n') && !text.endsWith('\n\n') ? '\n' : '')
  const place = (at: number, written: string) =>
    insertion(at, at < text.length ? written : `${gap}${written.trimEnd()}\n`)
  if (reach === 'in this page') {
    const top = comment === ROFF ? own?.tree.children.find(({ type }) => type !== 'comment')?.start : undefined
    return [top ?? [], text.length].flat().map((at) => [place(at, say('disable-file'))])
  }
  const { line, block } = placesAround(text, own, finding.start)
  const around = [place(block.start, say('disable')), place(block.end, say('enable'))]
  return line === undefined ? [around] : [[place(line, say('disable-next-line'))], around]
}

/** Gives a function that makes the page's text with a finding silenced, if no reader could tell. */
export async function suppressor(page: OpenPage, findings: readonly Finding[]) {
  const { text, path = '' } = page.draft
  const loaded = await page.load()
  const own = hasOwnReader(page.draft) ? parsePage(loaded) : undefined
  const comment = own ? (isMarkdownName(path) ? MARKDOWN : ROFF) : BY_SUFFIX.get(suffixOf(path))
  const shown = async (source: string) => parsePage(await builtPage(loaded, source)).document
  const before = own && !loaded.convert ? own.document : await shown(text)
  const count = (all: readonly Finding[]) => all.reduce((sum, { uses }) => sum + (uses?.length ?? 1), 0)

  async function works(newText: string, { rule }: Finding): Promise<boolean> {
    const after = (await page.lint(newText)).findings
    const ofRule = (all: readonly Finding[]) => count(all.filter((finding) => finding.rule === rule))
    const isQuieter =
      ofRule(after) < ofRule(findings) && count(after) - ofRule(after) <= count(findings) - ofRule(findings)
    return isQuieter && sameToReader(before, await shown(newText))
  }

  return async (finding: Finding, reach: Reach): Promise<string | undefined> => {
    for (const edits of comment ? candidates(text, own, comment, finding, reach) : []) {
      const newText = applyEdits(text, edits)
      if (await works(newText, finding).catch(unlessRefused)) return newText
    }
    return undefined
  }
}

function unlessRefused(error: unknown): false {
  if (error instanceof UserError) return false
  throw error
}
