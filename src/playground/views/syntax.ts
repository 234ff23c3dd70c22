/** Colours for the source. They go by the look of each line, and owe nothing to the parser, which is in the worker. */
import { HighlightStyle, StreamLanguage, syntaxHighlighting } from '@codemirror/language'
import type { Extension } from '@codemirror/state'
import { tags } from '@lezer/highlight'
import type { Language } from '../language.js'

/** The first pattern that matches gives the token. */
type Tokens = [pattern: RegExp, token: keyof typeof tags][]

function grammar(atLineStart: Tokens, anywhere: Tokens): Extension {
  const all = [...atLineStart, ...anywhere]
  return StreamLanguage.define({
    token(stream) {
      const found = (stream.sol() ? all : anywhere).find(([pattern]) => stream.match(pattern))
      if (!found && !stream.match(/^\w+/)) stream.next()
      return found?.[1] ?? null
    },
  })
}

const roff = grammar(
  [
    [/^[.']\s*\\["#].*/, 'comment'],
    [/^[.']\s*S[HhSs]\b.*/, 'heading'],
    [/^[.']\s*[^\s\\]*/, 'keyword'],
  ],
  [
    [/^\\["#].*/, 'comment'],
    [/^\\(?:[*fFn]?(?:\(..|\[[^\]]*\])|[*fFn]?.)/, 'escape'],
  ],
)

const markdown = grammar(
  [
    [/^#{1,6} .*/, 'heading'],
    [/^(?:% .*|---+$|```.*)/, 'comment'],
    [/^\s*(?:[-*+:>]|\d+\.) /, 'keyword'],
  ],
  [
    [/^<!--.*?-->/, 'comment'],
    [/^\\./, 'escape'],
    [/^`[^`]+`/, 'string'],
    [/^\*\*[^*]+\*\*/, 'strong'],
    [/^\*[^*\s][^*]*\*/, 'emphasis'],
  ],
)

export const GRAMMARS: Record<Language, Extension> = { man: roff, mdoc: roff, Markdown: markdown }

export const colours = syntaxHighlighting(
  HighlightStyle.define([
    { tag: tags.comment, color: 'var(--comment)' },
    { tag: tags.heading, color: 'var(--accent)', fontWeight: 'bold' },
    { tag: tags.keyword, color: 'var(--keyword)' },
    { tag: tags.escape, color: 'var(--number)' },
    { tag: tags.string, color: 'var(--string)' },
    { tag: tags.strong, color: 'var(--strong)', fontWeight: 'bold' },
    { tag: tags.emphasis, fontStyle: 'italic' },
  ]),
)
