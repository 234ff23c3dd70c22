const MAX_NAMED = 5

/** The first few, and how many more there are. */
export function someOf(names: readonly string[]): string {
  const named = names.slice(0, MAX_NAMED).join(', ')
  return names.length > MAX_NAMED ? `${named} and ${names.length - MAX_NAMED} more` : named
}
