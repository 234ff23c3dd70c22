import type { TitleLine } from './types.js'

export function emptyTitle(): TitleLine {
  return { name: '', section: '', date: '', source: '', manual: '' }
}

/** As in `open(2)`. */
export function pageLabel({ name, section }: Pick<TitleLine, 'name' | 'section'>): string {
  return section ? `${name}(${section})` : name
}
