/** Controls other than the tab, line separators, marks that reorder text, and undecodable bytes. */
const UNPRINTABLE = /[\0-\x08\n-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ufeff\ud800-\udfff]/gu

function spell(character: string): string {
  const code = character.charCodeAt(0)
  const hex = (value: number, digits: number) => value.toString(16).toUpperCase().padStart(digits, '0')
  if (code >= 0xdc80 && code <= 0xdcff) return `<${hex(code - 0xdc00, 2)}>`
  return code < 0x20 || code === 0x7f ? `^${String.fromCharCode(code ^ 0x40)}` : `<U+${hex(code, 4)}>`
}

/** One line that a terminal shows and cannot act on: ESC becomes `^[`, a newline `^J`, an invalid byte `<E9>`. */
export function printable(text: string): string {
  return /[^ -~]/.test(text) ? text.replace(UNPRINTABLE, spell) : text
}

/** JSON that a terminal cannot act on either. `JSON.stringify` escapes only the ASCII controls. */
export function printableJson(value: unknown, indent?: number): string {
  return JSON.stringify(value, undefined, indent).replace(
    /[\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )
}
