/**
 * Computes a view once for each page or manual, however many rules ask for it. Only the latest is kept: pages come one
 * at a time, and a WeakMap would carry each of them into the old generation of the heap.
 */
export function oncePer<Key extends object, View extends object>(make: (key: Key) => View): (key: Key) => View {
  let latest: { key: Key; view: View } | undefined
  return (key) => {
    if (latest?.key !== key) latest = { key, view: make(key) }
    return latest.view
  }
}
