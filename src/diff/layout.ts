/** How a line stands on the page, apart from its words. */
export interface Layout {
  kind: 'text' | 'example' | 'term' | 'subheading' | 'table row'
  indent: number
  /** Empty lines above it. */
  gap: number
  hang?: number
  align?: string
  /** For a table row, the lines drawn around it. */
  lines?: string
}

/** Each trait, with what we call it and the value that its absence stands for. */
const TRAITS: readonly (readonly [keyof Layout, string, string | number])[] = [
  ['indent', 'indent', 0],
  ['gap', 'empty lines above', 0],
  ['hang', 'hanging indent', 0],
  ['align', 'alignment', 'left'],
  ['lines', 'table lines', 'none'],
]

/** What differs, in words, as in `indent 7 → 11`; empty if nothing does. */
export function layoutChange(before: Layout, after: Layout): string {
  const changes = before.kind === after.kind ? [] : [`${before.kind} → ${after.kind}`]
  for (const [trait, name, usual] of TRAITS) {
    const [old, now] = [before[trait] || usual, after[trait] || usual]
    if (old !== now) changes.push(`${name} ${old} → ${now}`)
  }
  return changes.join('; ')
}
