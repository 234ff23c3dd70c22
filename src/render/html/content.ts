import type { ElementContent } from 'hast'
import type { Document } from '../../document/types.js'
import { Anchors, type Target } from './anchors.js'
import { renderBody } from './blocks.js'
import type { Hooks } from './context.js'
import { element, textNode } from './nodes.js'

export interface Content {
  children: ElementContent[]
  /** The headings, terms and rows that have an anchor. */
  targets: Target[]
}

/** The page's sections, without its title line. */
export function renderContent(document: Pick<Document, 'children' | 'aliasOf'>, hooks: Hooks = {}): Content {
  const anchors = new Anchors()
  const children = renderBody(document.children, { hooks, anchors })
  anchors.settle()
  if (children.length === 0 && document.aliasOf) children.push(element('p', {}, [textNode(`See ${document.aliasOf}.`)]))
  return { children, targets: anchors.targets }
}
