/** A link to the same page in another release or language leads to the same place in it. */
export function keepAnchors() {
  const links = document.querySelectorAll('.releases ul a, .translations a, .old-release a')
  const update = () => {
    for (const link of links) link.hash = location.hash
  }
  addEventListener('hashchange', update)
  if (location.hash) update()
}
