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

/** The first offset from `from` on at which something of interest stands, or -1. */
export type Search = (text: string, from: number) => number

/** Finds any of some strings, forward through one text. That is far quicker than a pattern that matches them all. */
export function anyOf(...wanted: string[]): Search {
  const next = wanted.map(() => -2)
  return (text, from) => {
    let first = -1
    for (let index = 0; index < wanted.length; index++) {
      let at = next[index] as number
      if (at !== -1 && at < from) at = next[index] = text.indexOf(wanted[index] as string, from)
      if (at !== -1 && (first === -1 || at < first)) first = at
    }
    return first
  }
}

/** The matches of a sticky pattern, which is tried only where a search stops. */
export function matchesFrom(text: string, search: Search, pattern: RegExp): RegExpExecArray[] {
  const matches: RegExpExecArray[] = []
  for (let at = search(text, 0); at !== -1; ) {
    const match = matchAt(text, at, pattern)
    if (match) matches.push(match)
    at = search(text, match ? pattern.lastIndex : at + 1)
  }
  return matches
}
