/** Computes a view once for each page or manual, however many rules ask for it. */
export function oncePer<Key extends object, View extends object>(make: (key: Key) => View): (key: Key) => View {
  const made = new WeakMap<Key, View>()
  return (key) => {
    let view = made.get(key)
    if (!view) {
      view = make(key)
      made.set(key, view)
    }
    return view
  }
}
