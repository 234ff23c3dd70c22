export type LineEnd = '\n' | '\r\n' | '\r'

function lineEndOf(text: string): LineEnd {
  if (!text.includes('\r')) return '\n'
  if (!text.includes('\n')) return '\r'
  return /(?<!\r)\n/.test(text) ? '\n' : '\r\n'
}

/** The text as parsers and rules take it. If all lines ended in CRLF or all in CR, they end in LF; mixed ends stay. */
export function withLineFeeds(raw: string): { text: string; lineEnd: LineEnd } {
  const lineEnd = lineEndOf(raw)
  return { text: lineEnd === '\n' ? raw : raw.replaceAll(lineEnd, '\n'), lineEnd }
}

/** The way back from `withLineFeeds`. */
export function withLineEnds(text: string, lineEnd: LineEnd): string {
  return lineEnd === '\n' ? text : text.replaceAll('\n', lineEnd)
}
