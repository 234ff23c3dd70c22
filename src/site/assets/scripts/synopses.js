/** A synopsis is broken into lines for 80 columns. This marks its statements, so that a phone can break them anew. */
import { make } from './dom.js'

const isPrototype = (pre) => pre.querySelector('b') && /\);$/m.test(pre.textContent) && !/[{$]/.test(pre.textContent)
const isSynopsis = (pre) => pre.closest('.text > section')?.querySelector('h2')?.id === 'SYNOPSIS' || isPrototype(pre)

/** Lines belong together within parentheses, after a comma or an operator, and where a command's arguments go on. */
function statementsOf(text) {
  const statements = []
  let depth = 0
  for (const line of text.split(/(?<=\n)/)) {
    const last = statements.at(-1)
    const goesOn = depth > 0 || /(?:,|\|\||&&)\n$/.test(last) || /^ +(?:[[<-]|\|\||&&)/.test(line)
    if (goesOn && /^ +\S/.test(line) && last?.trim()) statements[statements.length - 1] += line
    else {
      statements.push(line)
      depth = 0
    }
    depth += line.split('(').length - line.split(')').length
  }
  return statements
}

/** Takes the first characters out of the element, with their markup. */
function takeFrom(element, length) {
  const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT)
  let left = length
  while (walker.nextNode() && walker.currentNode.length < left) left -= walker.currentNode.length
  const range = document.createRange()
  range.setStart(element, 0)
  range.setEnd(walker.currentNode, left)
  return range.extractContents()
}

export function markStatements() {
  for (const pre of [...document.querySelectorAll('.page-view .text pre')].filter(isSynopsis)) {
    const statements = statementsOf(pre.textContent).map((text) => {
      // Every other piece is a parameter after the first, which a line should not break within.
      const pieces = text.split(/(?<=,\s{1,80})(\S[^,\n]*,?)/).map((piece, index) => {
        const nodes = piece && takeFrom(pre, piece.length)
        return index % 2 ? make('span', { class: 'parameter' }, nodes) : nodes
      })
      const statement = make('span', { class: 'statement' }, ...pieces)
      statement.style.setProperty('--lead', /^ */.exec(text)[0].length)
      return statement
    })
    pre.replaceChildren(...statements)
    // A link that ends with its line leaves an empty copy of itself on the next.
    for (const link of pre.querySelectorAll('a')) if (!link.textContent) link.remove()
  }
}
