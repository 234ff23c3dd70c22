import picocolors from 'picocolors'
import { printable } from '../common/printable.js'
import type { FixedPage } from '../project/checker.js'
import { patchOf, readablePatchOf } from '../project/patch.js'
import type { Workspace } from '../project/workspace.js'
import { isTerminal, print, usesColor } from './output.js'

/** A terminal gets the text, not the bytes, with no control character of the page's. */
function forTerminal({ header, hunks }: ReturnType<typeof readablePatchOf>): string {
  const { bold, cyan, red, green, bgRed } = picocolors.createColors(usesColor('stdout'))
  function tinted(line: string): string {
    if (line.startsWith('+')) return green(line)
    if (line.startsWith('@')) return cyan(line)
    if (!line.startsWith('-')) return line
    const content = line.trimEnd()
    return red(content) + (content === line ? '' : bgRed(line.slice(content.length)))
  }
  return `${[...header.map(bold), ...hunks.map((line) => tinted(printable(line)))].join('\n')}\n`
}

export function printPatch(workspace: Workspace, page: FixedPage): void {
  if (!page.changed) return
  print(isTerminal('stdout') ? forTerminal(readablePatchOf(workspace, page)) : patchOf(workspace, page))
}
