/** Tells the names that programs use from the words of prose, by their shape alone. */

const SHAPES = {
  option: /^--?[A-Za-z\d][\w.-]*$/,
  constant: /^_*[A-Z][A-Z\d_]{2,}$/,
  /** `Restart=`, `core.autocrlf` */
  setting: /^[A-Z]\w+=$|^[a-z][\w-]+(?:\.[A-Za-z][\w-]+)+=?$/,
  path: /^~?(?:\/[\w.-]+){2,}\/?$/,
  identifier: /^(?:[A-Za-z\d]*_\w*[A-Za-z\d]|[A-Za-z]+[a-z][A-Z]\w*)$/,
}

export type SymbolKind = keyof typeof SHAPES

const KINDS = Object.keys(SHAPES) as SymbolKind[]
const LONGEST = 100

export function symbolKind(text: string): SymbolKind | undefined {
  return text.length > LONGEST ? undefined : KINDS.find((kind) => SHAPES[kind].test(text))
}
