/** roff has no bulleted list, only tagged paragraphs whose tags are bullets. */
import type { Block, BulletItem, BulletList, Inline, TaggedItem, TaggedList, Text } from '../../document/types.js'

const BULLETS = '•·◦▪▫∙⋅○●■□‣⁃'
/** These are also real terms: an option, an operator, a key. */
const DOUBTFUL = '*-o+–—'

export function mayBeBullet(term: readonly Inline[]): boolean {
  const node = term[0]
  return term.length === 1 && node?.type === 'text' && node.value.trim().length === 1
}

function markerOf({ terms }: TaggedItem): string | undefined {
  const [node] = terms[0] ?? []
  if (terms.length !== 1 || terms[0]?.length !== 1 || node?.type !== 'text') return undefined
  const marker = node.value.trim()
  if (marker.length !== 1) return undefined
  return BULLETS.includes(marker) || (DOUBTFUL.includes(marker) && !node.italic && !node.bold) ? marker : undefined
}

/** The list, cut into runs of bullets and runs of terms. */
export function splitBullets(list: TaggedList): Block[] {
  const markers = list.children.map(markerOf)
  if (!markers.some(Boolean)) return [list]
  const lists: (TaggedList | BulletList)[] = []
  for (const [index, item] of list.children.entries()) {
    const marker = markers[index]
    const repeated = markers.length === 1 || marker === markers[index - 1] || marker === markers[index + 1]
    const last = lists.at(-1)
    if (marker && (repeated || BULLETS.includes(marker))) {
      const { indent, tight, children } = item
      const bullet: BulletItem = { type: 'bulletItem', marker, indent, ...(tight && { tight }), children }
      const { bold, italic } = (item.terms[0] as Inline[])[0] as Text
      if (bold || italic) bullet.markerFont = { ...(bold && { bold }), ...(italic && { italic }) }
      if (last?.type === 'bulletList') last.children.push(bullet)
      else lists.push({ type: 'bulletList', children: [bullet] })
    } else if (last?.type === 'taggedList') last.children.push(item)
    else lists.push({ type: 'taggedList', children: [item] })
  }
  return lists
}
