import { attempt, causeOf, UserError } from '../common/errors.js'
import { utf8 } from './codecs.js'
import { wideCodec } from './encoding.js'
import { readStart } from './read.js'

/** Far more than any baseline; it keeps a link to a device from filling the memory. */
const MAX_BYTES = 128 * 1024 * 1024

const STRAY = 'Unexpected token'

/** V8 gives no position for a stray token, such as the bracket after a last comma. It ends the shortest start that has one. */
function offsetOfStray(source: string): number {
  let [sound, faulty] = [0, source.length]
  while (faulty - sound > 1) {
    const middle = (sound + faulty) >> 1
    try {
      JSON.parse(source.slice(0, middle))
      sound = middle
    } catch (error) {
      if (causeOf(error).startsWith(STRAY)) faulty = middle
      else sound = middle
    }
  }
  return sound
}

/** Reads a JSON file as any editor may have saved it. Throws a UserError with the place of a syntax error. */
export function readJson(file: string): unknown {
  const source = attempt('read', file, () => {
    const bytes = readStart(file, MAX_BYTES)
    return (wideCodec(bytes) ?? utf8).decode(bytes).replace(/^\ufeff/, '')
  })
  try {
    return JSON.parse(source)
  } catch (error) {
    const [cause = '', position] = causeOf(error).split(/ (?:in JSON )?at position |(?<=^Unexpected token '.'), /s)
    const offset = cause.startsWith(STRAY) ? offsetOfStray(source) : Number.parseInt(position ?? '', 10)
    const before = source.slice(0, offset).split('\n')
    const place = position ? `:${before.length}:${(before.at(-1)?.length ?? 0) + 1}` : ''
    throw new UserError(`${file}${place}: this is not valid JSON: ${cause.replace(/\s+/g, ' ')}`)
  }
}
