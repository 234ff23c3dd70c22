/** Completes macros, glyph names, standard headings, page names, and rule ids in suppression comments. */
import {
  type CompletionItem,
  CompletionItemKind,
  CompletionItemTag,
  type CompletionList,
  type MarkupKind,
  type Position,
} from 'vscode-languageserver/node'
import { MDOC_ORDER } from '../../rules/structure/section-order.js'
import type { PageName } from '../document/page-name.js'
import type { Page } from '../lint/page/types.js'
import type { LintSetup } from '../lint/types.js'
import { glyph, glyphNames } from '../roff/glyphs.js'
import type { Draft } from './draft.js'
import { explainCall, GLYPH_NAMES, isMacro, isObsolete } from './glossary/index.js'
import { markupOf } from './hover.js'

export const TRIGGERS = ['.', '[', '(']

/** With more, the editor is told to ask again as the name grows. */
const MAX_PAGES = 200
/** How much of a line is looked at, on each side of the cursor. */
const REACH = 200

export interface Context {
  page: Page
  setup: LintSetup
  pages(): Promise<readonly PageName[]>
  formats: readonly MarkupKind[] | undefined
}

/** The line's text on each side of the cursor. */
interface Place {
  before: string
  after: string
}

type Item = CompletionItem & { text: string; rest?: string }

/** `typed` and `rest` are the text before and after the cursor that an item replaces. */
interface Offer {
  typed: string
  items: Item[]
  partial?: boolean
}

const opening = (pattern: RegExp, text: string) => pattern.exec(text)?.[0] ?? ''

function rules({ before, after }: Place, { setup }: Context): Offer | undefined {
  const typed = /manwright-(?:dis|en)able[\w-]* (?:[\w/-]+, *)*([\w/-]*)$/.exec(before)?.[1]
  if (typed === undefined) return undefined
  const rest = opening(/^[\w/-]*/, after)
  const kind = CompletionItemKind.EnumMember
  return {
    typed,
    items: setup.rules.map(({ rule: { id, summary } }) => ({ label: id, text: id, rest, kind, detail: summary })),
  }
}

function calls({ before, after }: Place, { page, formats }: Context): Offer | undefined {
  const typed = /^[.'][ \t]*([\w%&]*)$/.exec(before)?.[1]
  if (typed === undefined || page.language === 'markdown') return undefined
  const rest = opening(/^[\w%&]*/, after)
  const own = page.calls('de', 'de1').flatMap(({ args }) => args[0]?.text ?? [])
  const items = [...new Set([...own, ...page.knownCalls])].map((name): Item => {
    const meaning = own.includes(name) ? undefined : explainCall(name, page.language)
    const isRequest = meaning && !isMacro(name, page.language)
    const kind = isRequest ? CompletionItemKind.Keyword : CompletionItemKind.Function
    const isOld = meaning && isObsolete(name, page.language)
    const documentation = meaning && markupOf(meaning, formats)
    return {
      label: name,
      text: name,
      rest,
      kind,
      detail: meaning?.usage,
      documentation,
      tags: isOld ? [CompletionItemTag.Deprecated] : undefined,
      sortText: `${isOld ? 2 : isRequest ? 1 : 0}${name}`,
    }
  })
  return { typed, items }
}

function glyphs({ before, after }: Place, { page }: Context): Offer | undefined {
  const [, bracketed, short] = /(?<!\\)(?:\\\\)*\\(?:\[([^\s\]\\]*)|\(([^\s\\]?))$/.exec(before) ?? []
  const typed = bracketed ?? short
  if (typed === undefined || page.language === 'markdown') return undefined
  // The editor may have closed the bracket by itself.
  const rest = opening(bracketed === undefined ? /^\)/ : /^[^\s\]\\]*\]/, after)
  const items = glyphNames()
    .filter((name) => bracketed !== undefined || name.length === 2)
    .map((name) => ({
      label: name,
      text: bracketed === undefined ? name : `${name}]`,
      rest,
      kind: CompletionItemKind.Constant,
      detail: [glyph(name), GLYPH_NAMES.get(name)].filter(Boolean).join(' '),
      sortText: `${GLYPH_NAMES.has(name) ? 0 : 1}${name}`,
    }))
  return { typed, items }
}

/** Those that the page lacks, in their order. */
function headings({ before, after }: Place, { page, setup }: Context): Offer | undefined {
  const typed = (page.language === 'markdown' ? /^##? +([A-Za-z ]*)$/ : /^[.'][ \t]*S[Hh][ \t]+"?([A-Za-z ]*)$/).exec(
    before,
  )?.[1]
  if (typed === undefined) return undefined
  const rest = opening(/^[A-Za-z ]*/, after).trimEnd()
  const present = new Set(page.headings.map(({ title }) => title.toUpperCase()))
  present.delete((typed + rest).trim().toUpperCase())
  const order = page.language === 'mdoc' ? MDOC_ORDER : setup.style.sectionOrder
  const kind = CompletionItemKind.Module
  const items = order.map((title, rank) => ({ label: title, text: title, rest, kind, sortText: String(100 + rank) }))
  return { typed, items: items.filter(({ label }) => !present.has(label)) }
}

interface ReferenceForm {
  /** Matches the line up to the cursor, and captures what there is of the name. */
  opens: RegExp
  /** Matches the rest of the name, with the section if one is there. */
  closes: RegExp
  write(name: string, section: string): string
}

const NAME = String.raw`(?:[\w.:+@-]|\\[-_])*`
const form = (opens: string, closes: string, write: ReferenceForm['write']): ReferenceForm => ({
  opens: new RegExp(`${opens}(${NAME})$`),
  closes: new RegExp(`^${NAME}(?:${closes})?`),
  write,
})
const inRoff = (name: string) => name.replaceAll('-', '\\-')

const FORMS: Readonly<Record<string, readonly ReferenceForm[]>> = {
  man: [
    form(
      String.raw`^\.[ \t]*[BI]R[ \t]+(?:\\%)?`,
      String.raw` +\(\w*\)`,
      (name, section) => `${inRoff(name)} (${section})`,
    ),
    form(String.raw`^\.[ \t]*MR[ \t]+`, String.raw` +\d\w*`, (name, section) => `${inRoff(name)} ${section}`),
    form(String.raw`\\fB`, String.raw`\\f[PR](?:\(\w*\))?`, (name, section) => `${inRoff(name)}\\fR(${section})`),
    form(
      String.raw`\\f\[B\]`,
      String.raw`\\f\[[PR]?\](?:\(\w*\))?`,
      (name, section) => `${inRoff(name)}\\f[R](${section})`,
    ),
  ],
  mdoc: [form(String.raw`^\.(?:.*[ \t])?Xr[ \t]+`, String.raw` +\d\w*`, (name, section) => `${name} ${section}`)],
  markdown: [
    form(String.raw`(?<![^\s(])\*\*`, String.raw`\*\*(?:\(\w*\))?`, (name, section) => `${name}**(${section})`),
    form(String.raw`(?<![^\s(])\x60`, String.raw`\x60(?:\(\w*\))?`, (name, section) => `${name}\`(${section})`),
  ],
}

/** Under SEE ALSO, Markdown pages also write references with no markup. */
const BARE = form(String.raw`(?<![^\s[])(?=\w)`, String.raw`\(\w*\)`, (name, section) => `${name}(${section})`)

async function pageNames(
  { before, after }: Place,
  { page, pages }: Context,
  section: string,
): Promise<Offer | undefined> {
  const forms = [
    ...(FORMS[page.language] ?? []),
    ...(page.language === 'markdown' && section === 'SEE ALSO' ? [BARE] : []),
  ]
  const used = forms.find(({ opens }) => opens.test(before))
  const typed = used?.opens.exec(before)?.[1]
  if (!used || typed === undefined) return undefined
  const start = typed.replaceAll('\\', '').toLowerCase()
  const rest = opening(used.closes, after)
  const matching = (await pages()).filter(
    ({ name, section }) => section && /^[\w.:+@-]+$/.test(name) && name.toLowerCase().startsWith(start),
  )
  const byLabel = new Map(matching.map((each) => [`${each.name}(${each.section})`, each]))
  const items = [...byLabel]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .slice(0, MAX_PAGES)
    .map(([label, { name, section }]) => ({
      label,
      text: used.write(name, section),
      filterText: typed + name.slice(start.length),
      rest,
      kind: CompletionItemKind.Reference,
    }))
  return { typed, items, partial: byLabel.size > MAX_PAGES }
}

export async function complete(draft: Draft, position: Position, context: Context): Promise<CompletionList | null> {
  const offset = draft.offsetAt(position)
  const { start, end } = draft.lineSpan(position.line)
  // A cut must not look like the start of the line.
  const before =
    offset - start > REACH ? ` ${draft.text.slice(offset - REACH, offset)}` : draft.text.slice(start, offset)
  const place = { before, after: draft.text.slice(offset, Math.min(end, offset + REACH)) }
  const offer =
    rules(place, context) ??
    calls(place, context) ??
    glyphs(place, context) ??
    headings(place, context) ??
    (await pageNames(place, context, context.page.lineAt(offset).state.section))
  if (!offer) return null
  const items = offer.items.map(({ text, rest = '', ...item }) => {
    const range = draft.rangeOf({ start: offset - offer.typed.length, end: offset + rest.length })
    return { ...item, textEdit: { range, newText: text } }
  })
  return { isIncomplete: offer.partial ?? false, items }
}
