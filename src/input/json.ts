import type { ParseError } from 'jsonc-parser'
import { attempt, catching, UserError } from '../common/errors.js'
import { jsonc } from '../system/on-demand.js'
import { utf8 } from './codecs.js'
import { wideCodec } from './encoding.js'
import { readStart } from './read.js'

/** Far more than any baseline; it keeps a link to a device from filling the memory. */
const MAX_BYTES = 128 * 1024 * 1024

const CAUSES: Readonly<Record<string, string>> = {
  PropertyNameExpected: 'a key in double quotes is expected',
  ValueExpected: 'a value is expected',
  ColonExpected: 'a colon is expected',
  CommaExpected: 'a comma is expected',
  CloseBraceExpected: 'a "}" is expected',
  CloseBracketExpected: 'a "]" is expected',
  EndOfFileExpected: 'there is text after the end',
  UnexpectedEndOfComment: 'the comment is not closed',
  UnexpectedEndOfString: 'the string is not closed',
  InvalidSymbol: 'a key or a string needs double quotes',
  InvalidNumberFormat: 'the number is malformed',
  UnexpectedEndOfNumber: 'the number is malformed',
  InvalidCharacter: 'the string holds a control character',
}

/** Reads a JSON file as any editor may have saved it. Throws a UserError with the place of a syntax error. */
export function readJson(file: string): unknown {
  const source = attempt('read', file, () => {
    const bytes = readStart(file, MAX_BYTES)
    return (wideCodec(bytes) ?? utf8).decode(bytes).replace(/^\ufeff/, '')
  })
  const strict = catching([SyntaxError], () => JSON.parse(source))
  return strict === undefined ? attempt('read', file, () => parseWithComments(source, file)) : strict
}

/** Takes comments and trailing commas. */
function parseWithComments(source: string, file: string): unknown {
  const { getNodeValue, parseTree, printParseErrorCode } = jsonc()
  const errors: ParseError[] = []
  const tree = parseTree(source, errors, { allowTrailingComma: true })
  const [first] = errors
  // The library's objects have no prototype; a clone gives them the usual one.
  if (!first) return tree && structuredClone(getNodeValue(tree))
  const before = source.slice(0, first.offset).split(/\r\n?|\n/)
  const cause = CAUSES[printParseErrorCode(first.error)] ?? 'the string holds a backslash that must be doubled'
  throw new UserError(`${file}:${before.length}:${(before.at(-1)?.length ?? 0) + 1}: this is not valid JSON: ${cause}`)
}
