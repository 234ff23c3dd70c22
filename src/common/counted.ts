/** `1 page`, `1,060 pages`, `2 fixes`. */
export function counted(count: number, noun: string): string {
  // Not `toLocaleString`, whose first call costs more than linting a page.
  const digits = String(count).replace(/\B(?=(?:\d{3})+$)/g, ',')
  return `${digits} ${noun}${count === 1 ? '' : noun.endsWith('x') ? 'es' : 's'}`
}
