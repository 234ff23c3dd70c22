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
