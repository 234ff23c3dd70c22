import type { BulletItem, Font, Inline, Text } from './types.js'

export const NO_BREAK_SPACE = '\u00a0'

export function text(value: string, font: Font = {}): Text {
  const node: Text = { type: 'text', value }
  if (font.bold) node.bold = true
  if (font.italic) node.italic = true
  if (font.code) node.code = true
  if (font.shift) node.shift = font.shift
  return node
}

export function sameFont(a: Font, b: Font): boolean {
  return !a.bold === !b.bold && !a.italic === !b.italic && !a.code === !b.code && a.shift === b.shift
}

/** The characters alone, with a newline for each break. */
export function plainText(inlines: readonly Inline[]): string {
  let result = ''
  for (const node of inlines) {
    if (node.type === 'break') result += '\n'
    else result += 'value' in node ? node.value : plainText(node.children)
  }
  return result
}

/** The characters on one line, with single ordinary spaces between words. */
export function oneLine(inlines: readonly Inline[]): string {
  return plainText(inlines).replace(/\s+/g, ' ').trim()
}

/** A bullet as the term of a tagged item. */
export function termOf({ marker, markerFont }: BulletItem): Inline[] {
  return [{ type: 'text', value: marker, ...markerFont }]
}
