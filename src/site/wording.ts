import { counted } from '../common/counted.js'

const MAX_NAMED = 3

export function aFewOf(items: string[]): string {
  const rest = items.length - MAX_NAMED
  return items.slice(0, MAX_NAMED).join(', ') + (rest > 0 ? ` and ${rest} more` : '')
}

/** As in `12 pages and 1 alias`. */
export function extent(pages: number, aliases: number): string {
  const also = counted(aliases, 'alias').replace(/ss$/, 'ses')
  if (aliases === 0) return counted(pages, 'page')
  return pages === 0 ? also : `${counted(pages, 'page')} and ${also}`
}
