export interface BareUrl {
  start: number
  end: number
  url: string
}

/** Printable ASCII less the marks that enclose a URL in text, and the letters of alphabetic scripts. */
const URL_PATTERN = /\b(?:https?|ftps?):\/\/[A-Za-z0-9][!#-;=?-[\]_a-z~\u00c0-\u052f]*/g
const CLOSING_PUNCTUATION = ".,;:!?'*"

/** The URLs in running text, less the punctuation of the sentence around them. */
export function findUrls(text: string): BareUrl[] {
  if (!text.includes('://')) return []
  const found: BareUrl[] = []
  for (const match of text.matchAll(URL_PATTERN)) {
    const url = withoutClosing(match[0])
    if (URL.canParse(url)) found.push({ start: match.index, end: match.index + url.length, url })
  }
  return found
}

function withoutClosing(candidate: string): string {
  let end = 0
  let depth = 0
  let outermost = 0
  for (; end < candidate.length; end++) {
    const character = candidate[end]
    if (character === '(' || character === '[') {
      if (depth++ === 0) outermost = end
    } else if ((character === ')' || character === ']') && --depth < 0) break
  }
  if (depth > 0) end = outermost
  while (CLOSING_PUNCTUATION.includes(candidate.charAt(end - 1)) && end > 0) end--
  return candidate.slice(0, end)
}
