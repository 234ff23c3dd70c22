/** Not `toLocaleString`, whose first call costs more than linting a page. */
export const withCommas = (count: number) => String(count).replace(/\B(?=(?:\d{3})+$)/g, ',')

/** `1 page`, `1,060 pages`, `2 fixes`. */
export function counted(count: number, noun: string): string {
  return `${withCommas(count)} ${noun}${count === 1 ? '' : noun.endsWith('x') ? 'es' : 's'}`
}
