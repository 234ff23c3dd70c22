import type { Document, TitleLine } from '../../document/types.js'
import { BlockWriter } from './blocks.js'
import { argument, escapeText } from './escape.js'

/** The document as man source, laid out the way that a person would write it. */
export function renderMan(document: Document): string {
  if (document.aliasOf) return `.so ${document.aliasOf}\n`
  const writer = new BlockWriter()
  writer.blocks(document.children)
  const title = titleCall({ ...document.title, name: document.title.name || document.names[0] || 'UNTITLED' })
  const head = writer.hasTable ? `'\\" t\n${title}` : title
  return `${[head].concat(writer.lines).join('\n')}\n`
}

function titleCall({ name, section, date, source, manual }: TitleLine): string {
  const parts = [name, section, date, source, manual].map((part) => part.replace(/\s+/g, ' '))
  while (parts.length > 2 && !parts.at(-1)) parts.pop()
  return `.TH ${parts.map((part, index) => argument(escapeText(part, index === 0))).join(' ')}`
}
