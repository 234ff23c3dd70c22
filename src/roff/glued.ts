/** A macro's name with an escape right after it, as in `.B\-q`. */
import { readEscape } from './escapes.js'

/** A comment, a brace or a line end may follow a name. */
const ENDS_NAME = new Set(['"', '#', '{', '}', '\n', '\r', ''])
/** groff acts on these as it reads them, and then goes on with the name. */
const UNSEEN = new Set('fFsHSRmM')
/** Any other escape stands for its own character, which a name may hold. */
const REFUSED = new Set("(-_`'&)%:|^0~ ,/!?acdeprtuzbCDhlLNovwxXZ")

export interface Glued {
  /** The escape that the formatter refuses. */
  written: string
  /** The arguments that the macro gets; undefined if the name goes on, so that no macro is called. */
  rest: string | undefined
}

/** `at` is where the name seems to end. */
export function gluedEscape(content: string, at: number): Glued | undefined {
  for (let start = at; content[start] === '\\'; ) {
    const { kind, end } = readEscape(content, start)
    if (ENDS_NAME.has(kind)) return undefined
    const written = content.slice(at, end)
    if (REFUSED.has(kind)) return { written, rest: content.slice(end) }
    if (!UNSEEN.has(kind) || /[^ \t\\]/.test(content.charAt(end))) return { written, rest: undefined }
    start = end
  }
  return undefined
}
