/** A page in a URL's fragment, which browsers send to no server: `#preset=NAME&text=BASE64URL_OF_GZIP`. */
import { UserError } from '../common/errors.js'

export interface Draft {
  text: string
  preset: string
}

/** In bytes, before compression. */
const LARGEST_PAGE = 1024 * 1024
/** Firefox takes URLs of up to 1 MiB. */
const LONGEST_FRAGMENT = 1_000_000

const TOO_LARGE = 'This link is too large to open: a link may hold a page of up to 1 MiB.'
const DAMAGED = 'This link is damaged, so its page cannot be read. It may have been cut short when it was sent.'

export async function fragmentOf({ text, preset }: Draft): Promise<string> {
  const page = new Blob([text])
  if (page.size <= LARGEST_PAGE) {
    const packed = await new Response(page.stream().pipeThrough(new CompressionStream('gzip'))).arrayBuffer()
    const fragment = `#${new URLSearchParams({ preset, text: toBase64Url(new Uint8Array(packed)) })}`
    if (fragment.length <= LONGEST_FRAGMENT) return fragment
  }
  throw new UserError('This page is too large for a link, which holds up to 1 MiB.')
}

export async function draftIn(fragment: string): Promise<Draft> {
  if (fragment.length > LONGEST_FRAGMENT) throw new UserError(TOO_LARGE)
  const fields = new URLSearchParams(fragment.slice(1))
  const [packed, preset] = [fields.get('text'), fields.get('preset')]
  if (!packed || !preset) throw new UserError(DAMAGED)
  try {
    return { text: await unpack(fromBase64Url(packed)), preset }
  } catch (error) {
    throw error instanceof UserError ? error : new UserError(DAMAGED)
  }
}

/** Stops at the limit, since a short link can unpack to a thousand times its size. gzip's checksum finds any damage. */
async function unpack(packed: Uint8Array<ArrayBuffer>): Promise<string> {
  const reader = new Blob([packed]).stream().pipeThrough(new DecompressionStream('gzip')).getReader()
  const decoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true })
  let text = ''
  let size = 0
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    size += chunk.value.length
    if (size > LARGEST_PAGE) {
      await reader.cancel()
      throw new UserError(TOO_LARGE)
    }
    text += decoder.decode(chunk.value, { stream: true })
  }
  return text + decoder.decode()
}

function toBase64Url(bytes: Uint8Array): string {
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))
  return base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')
}

function fromBase64Url(text: string): Uint8Array<ArrayBuffer> {
  return Uint8Array.from(atob(text.replaceAll('-', '+').replaceAll('_', '/')), (byte) => byte.charCodeAt(0))
}
