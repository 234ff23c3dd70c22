export type Language = 'man' | 'mdoc' | 'Markdown'

const ROFF_LINE = /^[.'][ \t]*(?:\\"|[A-Za-z]{1,3}\b)/m
const MARKDOWN_LINE = /^(?:#{1,6} |% |<!--|(?:-{3,}|={3,})[ \t]*$)/m
const TITLE_MACRO = /^[.'][ \t]*(?:(?<man>TH|SH)|Dd|Dt|Sh)\b/m

/** A pasted page has no file name to tell its language by, so its first line of markup does. */
export function languageOf(text: string): Language {
  const [roff, markdown] = [text.search(ROFF_LINE), text.search(MARKDOWN_LINE)]
  if (markdown >= 0 && (roff < 0 || markdown < roff)) return 'Markdown'
  const title = TITLE_MACRO.exec(text)
  return title && !title.groups?.man ? 'mdoc' : 'man'
}
