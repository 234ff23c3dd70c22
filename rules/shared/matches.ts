/** The matches of a global pattern that matches no empty text. Unlike `matchAll`, it does not copy the pattern. */
export function matchesIn(text: string, pattern: RegExp): RegExpExecArray[] {
  const matches: RegExpExecArray[] = []
  pattern.lastIndex = 0
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) matches.push(match)
  return matches
}

/** What a sticky pattern matches at an index. With a lookbehind, that reads the end of a text without searching it. */
export function matchAt(text: string, index: number, pattern: RegExp): RegExpExecArray | null {
  pattern.lastIndex = index
  return pattern.exec(text)
}

export function matchesAt(text: string, index: number, pattern: RegExp): boolean {
  pattern.lastIndex = index
  return pattern.test(text)
}
