import { Voice } from './phrases/voice.js'

const MAX_NAMED = 3

export function aFewOf(items: string[]): string {
  const rest = items.length - MAX_NAMED
  return items.slice(0, MAX_NAMED).join(', ') + (rest > 0 ? ` and ${rest} more` : '')
}

export const extent = (pages: number, aliases: number): string => new Voice().extent(pages, aliases)
