/** The element that index.html marks with `data-part`. Ids are left to the previewed page, whose headings take any. */
export function part<Type extends HTMLElement = HTMLElement>(name: string): Type {
  const element = document.querySelector<Type>(`[data-part="${name}"]`)
  if (!element) throw new Error(`index.html has no part "${name}"`)
  return element
}

/** Strings among the children become text, never markup. */
export function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), properties)
  element.append(...children)
  return element
}

const isSameButForChildren = (one: Node, other: Node) => one.cloneNode().isEqualNode(other.cloneNode())

/** Gives `parent` these children, but keeps the nodes that are the same, since laying out a long page anew would stall. */
export function patch(parent: Node, children: Iterable<ChildNode>): void {
  const [stale, fresh] = [[...parent.childNodes], [...children]]
  let next: ChildNode | null = null
  for (; stale.at(-1)?.isEqualNode(fresh.at(-1) ?? null); fresh.pop()) next = stale.pop() ?? null
  for (const node of stale.slice(fresh.length)) node.remove()
  fresh.forEach((node, index) => {
    const old = stale[index]
    if (!old) parent.insertBefore(node, next)
    else if (old.isEqualNode(node)) return
    else if (isSameButForChildren(old, node)) patch(old, node.childNodes)
    else old.replaceWith(node)
  })
}
