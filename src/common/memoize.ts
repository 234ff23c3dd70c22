/** Calls `make` once for each key. */
export function memoize<Key, Value>(make: (key: Key) => Value): (key: Key) => Value {
  const made = new Map<Key, Value>()
  return (key) => {
    const known = made.get(key)
    if (known !== undefined) return known
    const value = make(key)
    made.set(key, value)
    return value
  }
}

const WORDS_KEPT = 5000

/** The same for words of pages, in a process that may run for days: only those of recent use are kept. */
export function memoizeWords<Value>(make: (word: string) => Value): (word: string) => Value {
  let recent = new Map<string, Value>()
  let older = recent
  return (word) => {
    const known = recent.get(word)
    if (known !== undefined) return known
    if (recent.size === WORDS_KEPT) [older, recent] = [recent, new Map()]
    // A slice of a text keeps all of that text alive, and a copy does not.
    const copy = [...word].join('')
    const value = older.get(word) ?? make(copy)
    recent.set(copy, value)
    return value
  }
}
