import { make } from './dom.js'

const CONFIRMATION_MS = 1500

/** Without the indent that all lines share, which belongs to the page and not to the example. */
function textToCopy(pre) {
  const lines = pre.textContent.split('\n')
  const indent = lines.reduce((least, line) => (line.trim() ? Math.min(least, line.search(/\S/)) : least), Infinity)
  return lines.map((line) => line.slice(indent)).join('\n')
}

async function copy(pre) {
  try {
    await navigator.clipboard.writeText(textToCopy(pre))
    return 'Copied'
  } catch {
    // There is no clipboard over plain HTTP.
    getSelection().selectAllChildren(pre)
    return document.execCommand('copy') ? 'Copied' : 'Selected'
  }
}

export function addCopyButtons() {
  for (const pre of document.querySelectorAll('.text pre')) {
    const button = make('button', { type: 'button', class: 'copy', 'aria-live': 'polite' }, 'Copy')
    button.addEventListener('click', async () => {
      button.textContent = await copy(pre)
      setTimeout(() => button.replaceChildren('Copy'), CONFIRMATION_MS)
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
