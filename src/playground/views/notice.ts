/** The line that says what came of an action. Screen readers read it out. */
import { make, part } from './dom.js'

const notice = part('notice')

export function clearNotice(): void {
  if (notice.contains(document.activeElement)) part('fix').focus()
  notice.replaceChildren()
}

function show(className: string, message: string, ...buttons: HTMLElement[]): void {
  const close = make('button', { type: 'button', className: 'close', ariaLabel: 'Dismiss', onclick: clearNotice }, '×')
  notice.replaceChildren(make('div', { className }, make('p', {}, message), ...buttons, close))
}

export function tell(message: string, undo?: () => void): void {
  show('message', message, ...(undo ? [make('button', { type: 'button', onclick: undo }, 'Undo')] : []))
}

export function warn(message: string): void {
  show('message trouble', message)
}
