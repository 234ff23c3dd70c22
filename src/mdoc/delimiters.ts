/** The arguments that are punctuation, and so keep the surrounding font. */
export const OPENING: ReadonlySet<string> = new Set('([')
export const CLOSING: ReadonlySet<string> = new Set('.,:;)]?!')
/** The second is what the string `Ba` gives. */
const BARS: ReadonlySet<string> = new Set(['|', '\\fR|\\fP'])

export const isDelimiter = (word: string): boolean => OPENING.has(word) || CLOSING.has(word) || BARS.has(word)
