/** Where a page's source names other pages. */
import type { PageName } from '../document/page-name.js'
import type { Span } from '../roff/source.js'
import { type Source, viewOf } from './view.js'

export type Mention = PageName & Span

const NAME = String.raw`((?:\w|\\_)(?:[\w.:+@-]|\\[_-]){0,127})`
/** `tea(1)`, with the marks that scdoc, AsciiDoc, reStructuredText or POD may put after the name; or `linkgit:tea[1]`. */
const MARKED_UP = new RegExp(
  String.raw`\blink\w{0,9}:${NAME}\[(\d\w*)\]|(?<![\w\\])${NAME}[*\x60>]{0,2}(?:\\ ?)?\((\d\w*)\)`,
  'g',
)

/** For a language that only its converter can read, their shape has to do. */
function mentionsByShape(text: string): Mention[] {
  return Array.from(text.matchAll(MARKED_UP), (match) => {
    const [whole, ...groups] = match
    const [written = '', section = ''] = groups.filter(Boolean)
    const name = written.replace(/^_(.+[^\\])_$/, '$1').replaceAll('\\', '')
    return { name, section, start: match.index, end: match.index + whole.length }
  })
}

export async function mentionsIn(source: Source): Promise<readonly Mention[]> {
  return (await viewOf(source))?.references ?? mentionsByShape(source.text)
}

/** Anywhere on a line such as `.BR open (2),` counts, but for the macro's name. */
export async function mentionAt(source: Source, offset: number): Promise<Mention | undefined> {
  const mentions = await mentionsIn(source)
  const under = mentions.find(({ start, end }) => start <= offset && offset <= end)
  const line = (await viewOf(source))?.lineAt(offset)
  if (under || line?.type !== 'call' || offset <= line.nameSpan.end || offset > line.contentEnd) return under
  const onLine = mentions.filter(({ start }) => start >= line.start && start < line.end)
  return onLine.length === 1 && line.args.length <= 3 ? onLine[0] : undefined
}
