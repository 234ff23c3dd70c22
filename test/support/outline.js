/** A document as indented text, short enough to read in a fixture: `<b>`, `<i>`, `<c>` are fonts, `~` a fixed space. */
export function outline(document) {
  const title = Object.values(document.title).join(' | ')
  return `${[`title ${title}`, ...document.children.flatMap(lines)].join('\n')}\n`
}

export function marked(inlines) {
  return inlines.map(markedNode).join('')
}

function markedNode(node) {
  if (node.type === 'break') return '⏎'
  if (node.type === 'equation') return `<math ${node.value}>`
  if (node.type === 'link') return `<link ${node.url} ${marked(node.children)}>`
  if (node.type === 'reference') return `<ref ${node.name}.${node.section} ${marked(node.children)}>`
  const font = `${node.bold ? 'b' : ''}${node.italic ? 'i' : ''}${node.code ? 'c' : ''}${node.shift ?? ''}`
  const value = node.value.replaceAll('\u00a0', '~')
  return font ? `<${font} ${value}>` : value
}

function lines({ type, children = [], heading, terms, columns, ...rest }) {
  const set = Object.entries(rest).filter(([, value]) => value !== undefined)
  const head = [type, ...set.map(([key, value]) => (value === true ? key : `${key}=${value}`))].join(' ')
  if (type === 'paragraph') return [`${head}: ${marked(children)}`]
  if (type === 'preformatted')
    return [
      head,
      ...marked(children)
        .split('\n')
        .map((line) => `  |${line}`),
    ]
  const label = heading ? marked(heading) : columns ? JSON.stringify(columns) : terms?.map(marked).join(' / ')
  return [label ? `${head}: ${label}` : head, ...children.flatMap(lines).map((line) => `  ${line}`)]
}
