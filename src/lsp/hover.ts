import { type Hover, type MarkupContent, MarkupKind } from 'vscode-languageserver/node'
import { printable } from '../common/printable.js'
import type { PageName } from '../document/page-name.js'
import type { Page } from '../lint/page/types.js'
import { MDOC_MACROS } from '../mdoc/index.js'
import type { Span } from '../roff/source.js'
import type { Draft } from './draft.js'
import { explainCall, explainEscape, type Meaning } from './glossary/index.js'
import { viewOf } from './view.js'

export function markupOf({ usage, text }: Meaning, formats: readonly MarkupKind[] | undefined): MarkupContent {
  return formats?.includes(MarkupKind.Markdown)
    ? { kind: MarkupKind.Markdown, value: `\`\`\`roff\n${usage}\n\`\`\`\n${text}` }
    : { kind: MarkupKind.PlainText, value: `${usage}\n\n${text}` }
}

/** The macro, request or escape at an offset. */
export function meaningAt(page: Page, offset: number): (Meaning & Span) | undefined {
  if (page.language === 'markdown') return undefined
  const line = page.lineAt(offset)
  const holds = ({ start, end }: Span) => start <= offset && offset < end
  const placed = ({ start, end }: Span, meaning: Meaning | undefined) => meaning && { ...meaning, start, end }
  if (line.type === 'call' && offset <= line.nameSpan.end) {
    const own =
      line.callee === 'user'
        ? { usage: `.${printable(line.name)}`, text: 'A macro that this page defines.' }
        : undefined
    return placed(line.nameSpan, own ?? explainCall(line.name, page.language))
  }
  if (offset >= line.contentEnd && offset < line.end) {
    const span = { start: line.contentEnd, end: line.contentEnd + 2 }
    return holds(span)
      ? placed(span, explainEscape({ kind: page.text.charAt(span.start + 1), argument: '' }))
      : undefined
  }
  const sequence = page.escapesIn(line).find(holds)
  if (sequence) return placed(sequence, explainEscape(sequence))
  const word = page.language === 'mdoc' ? line.args.find(holds) : undefined
  const isCalled = word && !word.quoted && MDOC_MACROS.get(word.text)?.callable
  return isCalled ? placed(word, explainCall(word.text, 'mdoc')) : undefined
}

/** Of a source that only a converter can read, the first line that is shaped like one. */
async function nameLineOf(target: Draft): Promise<string | undefined> {
  const document = (await viewOf(target))?.document
  if (!document) return /^[\w:.-]+(?:, [\w:.-]+)* -+ \S.{0,200}/m.exec(target.text)?.[0]
  return [document.names.join(', '), document.description].filter(Boolean).join(' - ')
}

/** Plain text, so that a page cannot put links or images into the editor. */
export async function pageHover(target: Draft, { name, section }: PageName): Promise<Hover['contents']> {
  return { kind: MarkupKind.PlainText, value: printable((await nameLineOf(target)) || `${name}(${section})`) }
}
