/**
 * Hands out the ids of a page. An id comes from the text it marks and never from its position,
 * so that links into the page survive edits elsewhere.
 */
import type { Element } from 'hast'
import { oneLine } from '../../document/inline.js'
import type { Block } from '../../document/types.js'
import { phraseId } from './names.js'
import { element } from './nodes.js'

/** A heading, a term, or the first cell of a table's row. */
export interface Target {
  element: Element
  /** What it would like to be called. */
  names: string[]
  /** The heading or term that it stands under. */
  parent: Target | undefined
  /** Of two that want one name, the lower rank has it. */
  rank: number
  /** What follows it. The first words tell it from a namesake under the same parent. */
  body: Block[]
  /** One for each name, once all are settled. */
  ids: string[]
}

export function fragmentUrl(id: string): string {
  return `#${encodeURI(id)}`
}

function openingOf([first]: Block[]): string {
  return first?.type === 'paragraph' ? phraseId(oneLine(first.children), 4) : ''
}

export class Anchors {
  /** In the order of the page, but rows last. */
  readonly targets: Target[] = []
  private readonly rows: Target[] = []
  private readonly owners = new Map<string, Target>()
  private readonly repeats = new Map<string, number>()
  private readonly links: { anchor: Element; fragment: string }[] = []

  add(element: Element, names: string[], parent: Target | undefined, rank: number, body: Block[]): Target {
    const target = { element, names, parent, rank, body, ids: names }
    this.targets.push(target)
    return target
  }

  /** A row gets its name only if no heading, term or earlier row has a use for it. */
  addRow(cell: Element, name: string, parent: Target | undefined): void {
    this.rows.push({ element: cell, names: [name], parent, rank: Number.POSITIVE_INFINITY, body: [], ids: [name] })
  }

  /** Notes a link within the page, whose author may have spelled the id as another tool does. */
  pointAt(anchor: Element, fragment: string): void {
    this.links.push({ anchor, fragment })
  }

  settle(): void {
    const ranked = this.targets.toSorted((a, b) => a.rank - b.rank)
    for (const target of ranked) {
      for (const name of target.names) if (!this.owners.has(name)) this.owners.set(name, target)
    }
    for (const target of ranked) {
      target.ids = target.names.map((name) => (this.owners.get(name) === target ? name : this.qualify(name, target)))
      target.element.properties.id = target.ids[0]
      if (target.ids.length > 1)
        target.element.children.unshift(...target.ids.slice(1).map((id) => element('span', { id })))
    }
    this.settleRows()
    if (this.links.length > 0) this.settleLinks()
  }

  private settleRows(): void {
    for (const row of this.rows) {
      const [id = ''] = row.ids
      if (this.owners.has(id)) continue
      this.owners.set(id, row)
      row.element.properties.id = id
      this.targets.push(row)
    }
  }

  private qualify(name: string, target: Target): string {
    const scope = target.parent?.names[0]
    let id = scope && this.owners.get(name)?.parent !== target.parent ? `${scope}.${name}` : name
    const opening = this.owners.has(id) && openingOf(target.body)
    if (opening) id += `.${opening}`
    const stem = id
    let count = this.repeats.get(stem) ?? 1
    while (this.owners.has(id)) id = `${stem}.${++count}`
    this.repeats.set(stem, count)
    this.owners.set(id, target)
    return id
  }

  private settleLinks(): void {
    const loosely = (id: string) => id.toLowerCase().replace(/%[\da-f]{2}|[^a-z\d]/g, '')
    const ids = new Map([...this.owners.keys()].reverse().map((id) => [loosely(encodeURI(id)), id]))
    for (const { anchor, fragment } of this.links) {
      const id = this.owners.has(fragment) ? fragment : loosely(fragment) && ids.get(loosely(fragment))
      if (id) anchor.properties.href = fragmentUrl(id)
      else Object.assign(anchor, element('span', {}, anchor.children))
    }
  }
}
