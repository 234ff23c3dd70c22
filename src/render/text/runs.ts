import { oneLine, text } from '../../document/inline.js'
import type { Font, Inline, Link } from '../../document/types.js'
import { addressOf } from '../links.js'
import type { Run, Style } from './lines.js'

const bold: Style = (text) => `\x1b[1m${text}\x1b[22m`
/** As on a terminal with groff, the spaces between words are not underlined. */
const underline: Style = (text) => text.replace(/[^ ]+/g, '\x1b[4m$&\x1b[24m')
const boldUnderline: Style = (text) => bold(underline(text))

export function fontStyle(font: Font): Style | undefined {
  if (font.bold) return font.italic ? boldUnderline : bold
  return font.italic ? underline : undefined
}

/** The address as it is shown after a link's text; nothing if that text is the address already. */
export function addressAfter({ url, children }: Link): string {
  const label = oneLine(children).replaceAll('\u200b', '')
  const address = addressOf(url)
  if (address === '' || label === address || label === url) return ''
  return `${label && ' '}⟨${address.replaceAll('\n', ' ')}⟩`
}

/** `styleOf` is left out for plain text. */
export function runsOf(inlines: readonly Inline[], styleOf?: typeof fontStyle, into: Run[] = []): Run[] {
  for (const node of inlines) {
    if (node.type === 'text') into.push({ value: node.value, style: styleOf?.(node) })
    else if (node.type === 'break') into.push({ value: '\n' })
    else if (node.type === 'equation') into.push({ value: node.value })
    else if (node.type === 'reference') runsOf(node.children, styleOf, into)
    else if (node.url === `mailto:${oneLine(node.children)}`) {
      // A mail address mostly follows a name, which it would run into without its brackets.
      runsOf([text('⟨'), ...node.children, text('⟩')], styleOf, into)
    } else runsOf(node.children, styleOf, into).push({ value: addressAfter(node) })
  }
  return into
}
