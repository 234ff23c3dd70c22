/** The formats in which pages are packed, told by their first bytes. */
import type { MessagePort, Worker } from 'node:worker_threads'
import { causeOf, codeOf, UserError } from '../common/errors.js'
import { workerThreads, zlib } from '../system/on-demand.js'

export type Compression = 'gzip' | 'xz' | 'bzip2' | 'zstd'

const SIGNATURES: readonly (readonly [Compression, RegExp])[] = [
  ['gzip', /^\x1f\x8b/],
  ['xz', /^\xfd7zXZ\0/],
  ['bzip2', /^BZh[1-9](?:1AY&SY|\x17rE8P\x90)/],
  // The second form is a frame to skip, which pzstd writes first.
  ['zstd', /^(?:\x28\xb5\x2f\xfd|[P-_]\*M\x18)/],
]
/** xz, bzip2 and zstd give nothing until they have read a whole block. */
const MAX_BLOCK_BYTES = 1 << 20
/** Far more than the largest page takes; without it, a thread that died would be waited for without end. */
const TIMEOUT_MS = 60_000

export function compressionOf(bytes: Buffer): Compression | undefined {
  const head = bytes.toString('latin1', 0, 10)
  return SIGNATURES.find(([, signature]) => signature.test(head))?.[0]
}

/** The unpacked bytes, or undefined if there are more than `maxBytes`. Throws a UserError for damaged data. */
export function unpack(bytes: Buffer, format: Compression, maxBytes: number, path: string): Buffer | undefined {
  if (format !== 'gzip') {
    const start = unpackOnThread(bytes, format, maxBytes, path)
    return start.length > maxBytes ? undefined : start
  }
  try {
    return zlib().gunzipSync(bytes, { maxOutputLength: maxBytes })
  } catch (error) {
    if (codeOf(error) === 'ERR_BUFFER_TOO_LARGE') return undefined
    throw new UserError(`${path}: cannot read: its gzip data is damaged (${causeOf(error)})`)
  }
}

/** At least the first `length` bytes, where there are so many. `read` gives at least so many of the packed ones. */
export function unpackStart(read: (maxBytes: number) => Buffer, length: number, path: string): Buffer {
  const head = read(length)
  const format = compressionOf(head)
  if (!format) return head
  if (format === 'gzip') {
    return zlib().gunzipSync(head.subarray(0, length), { finishFlush: zlib().constants.Z_SYNC_FLUSH })
  }
  return unpackOnThread(read(2 * MAX_BLOCK_BYTES), format, MAX_BLOCK_BYTES, path)
}

interface Thread {
  worker: Worker
  port: MessagePort
  answered: Int32Array
}

let thread: Thread | undefined

function startThread(): Thread {
  const { MessageChannel, Worker } = workerThreads()
  const { port1, port2 } = new MessageChannel()
  const answered = new Int32Array(new SharedArrayBuffer(4))
  const worker = new Worker(new URL('./unpack-worker.mjs', import.meta.url), {
    workerData: { port: port2, answered },
    transferList: [port2],
    execArgv: [],
  })
  worker.unref()
  return { worker, port: port1, answered }
}

/** Stops soon after `maxBytes` bytes. */
function unpackOnThread(bytes: Buffer, format: Exclude<Compression, 'gzip'>, maxBytes: number, path: string): Buffer {
  thread ??= startThread()
  const { worker, port, answered } = thread
  Atomics.store(answered, 0, 0)
  port.postMessage({ format, bytes: new Uint8Array(bytes), maxBytes })
  Atomics.wait(answered, 0, 0, TIMEOUT_MS)
  const answer: { bytes?: Uint8Array; failure?: string } = workerThreads().receiveMessageOnPort(port)?.message ?? {}
  if (!answer.bytes || answer.bytes.length > maxBytes) {
    // A decoder that was stopped halfway does not give its memory back.
    void worker.terminate()
    thread = undefined
  }
  if (answer.bytes) return Buffer.from(answer.bytes.buffer, answer.bytes.byteOffset, answer.bytes.length)
  throw new UserError(`${path}: cannot read: ${answer.failure ?? `unpacking its ${format} data takes too long`}`)
}
