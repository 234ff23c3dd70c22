import { commandsIn } from './commands.js'
import { make } from './dom.js'
import { say } from './say.js'

const CONFIRMATION_MS = 1500

/** Without the indent that all lines share, which belongs to the page and not to the example. */
function linesOf(pre) {
  const lines = [{ text: '', hasBold: false }]
  const walker = document.createTreeWalker(pre, NodeFilter.SHOW_TEXT)
  while (walker.nextNode()) {
    const isBold = walker.currentNode.parentElement.closest('b') !== null
    for (const [index, text] of walker.currentNode.data.split('\n').entries()) {
      if (index > 0) lines.push({ text: '', hasBold: false })
      const line = lines.at(-1)
      // A line that is bold from its start, as an #include is, has no prompt.
      line.hasBold ||= isBold && text.trim() !== '' && /^ *\S*[$%#] *$/.test(line.text)
      line.text += text
    }
  }
  const indent = lines.reduce((least, { text }) => (text.trim() ? Math.min(least, text.search(/\S/)) : least), Infinity)
  return lines.map(({ text, hasBold }) => ({ text: text.slice(indent), hasBold }))
}

/** There is no clipboard over plain HTTP, but a copy of the selection can be given other text. */
function copyBySelecting(pre, text) {
  const replace = (event) => {
    event.clipboardData.setData('text/plain', text)
    event.preventDefault()
  }
  getSelection().selectAllChildren(pre)
  addEventListener('copy', replace)
  const isCopied = document.execCommand('copy')
  removeEventListener('copy', replace)
  return isCopied
}

async function copy(pre) {
  const lines = linesOf(pre)
  const text = commandsIn(lines) ?? lines.map((line) => line.text).join('\n')
  try {
    await navigator.clipboard.writeText(text)
    return say('copied')
  } catch {
    return say(copyBySelecting(pre, text) ? 'copied' : 'selected')
  }
}

export function addCopyButtons() {
  for (const pre of document.querySelectorAll('.text pre')) {
    const button = make('button', { type: 'button', class: 'copy', 'aria-live': 'polite' }, say('copy'))
    button.addEventListener('click', async () => {
      button.textContent = await copy(pre)
      setTimeout(() => button.replaceChildren(say('copy')), CONFIRMATION_MS)
    })
    const wrapper = make('div', { class: 'example' })
    pre.replaceWith(wrapper)
    wrapper.append(pre, button)
  }
}

/** What scrolls sideways must be reachable by keyboard; what does not would be a needless stop. */
export function makeScrollersFocusable() {
  const observer = new ResizeObserver((entries) => {
    for (const { target } of entries) {
      if (target.scrollWidth > target.clientWidth) target.tabIndex = 0
      else target.removeAttribute('tabindex')
    }
  })
  for (const box of document.querySelectorAll('.text pre, .text .table, .text math[display]')) observer.observe(box)
}
