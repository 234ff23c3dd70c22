/**
 * Unpacks xz, bzip2 and zstd for compression.ts. The decoders start asynchronously, while `.so` is read mid-parse, so
 * they run on this thread and the caller waits. Node runs this file as it is, from the source and from the build.
 */
import { workerData } from 'node:worker_threads'

/** The end of one xz stream, where another follows. */
const XZ_JOINT = /(?<=YZ)\0*(?=\xfd7zXZ\0)/
const MAX_EMPTY_CHUNKS = 1000

const XZ_SHA256 = 10

class Full extends Error {}

const DECODERS = {
  async xz(bytes, write) {
    const { XzReadableStream } = (await import('xz-decompress')).default
    // The decoder would stop after the first stream.
    for (const stream of bytes.toString('latin1').split(XZ_JOINT)) {
      for await (const chunk of new XzReadableStream(new Blob([Buffer.from(stream, 'latin1')]).stream())) write(chunk)
    }
  },

  async bzip2(bytes, write) {
    const { decode } = (await import('seek-bzip')).default
    const chunk = Buffer.alloc(65_536)
    let filled = 0
    const flush = () => {
      write(Buffer.from(chunk.subarray(0, filled)))
      filled = 0
    }
    let read = 0
    // Given a plain buffer, the decoder would take a cut-off file for a whole one.
    const input = {
      readByte: () => bytes.readUInt8(read++),
      read(into, offset, length) {
        read += length
        return bytes.copy(into, offset, read - length, read)
      },
    }
    const writeByte = (byte) => {
      chunk[filled++] = byte
      if (filled === chunk.length) flush()
    }
    while (read < bytes.length) decode(input, { writeByte })
    flush()
  },

  async zstd(bytes, write) {
    const decoder = new (await import('zstddec/stream')).ZSTDDecoder()
    await decoder.init()
    let empty = 0
    for (const chunk of decoder.decodeStreaming([bytes])) {
      // At damaged data the decoder stands still, and gives empty chunks for ever.
      empty = chunk.length === 0 ? empty + 1 : 0
      if (empty > MAX_EMPTY_CHUNKS) throw new Error('no progress')
      write(chunk)
    }
  },
}

async function unpack({ format, bytes, maxBytes }) {
  if (format === 'xz' && bytes[7] === XZ_SHA256) {
    return {
      failure:
        'xz data with a SHA-256 check is not supported; unpack it with "xz -d", and pack it again without --check',
    }
  }
  const chunks = []
  let length = 0
  try {
    await DECODERS[format](Buffer.from(bytes), (chunk) => {
      chunks.push(chunk)
      length += chunk.length
      if (length > maxBytes) throw new Full()
    })
  } catch (error) {
    if (error.code === 'ERR_MODULE_NOT_FOUND') return { failure: `the decoder for ${format} is not installed` }
    if (!(error instanceof Full)) return { failure: `its ${format} data is damaged or cut off` }
  }
  return { bytes: Buffer.concat(chunks) }
}

const { port, answered } = workerData
port.on('message', async (request) => {
  port.postMessage(await unpack(request))
  Atomics.store(answered, 0, 1)
  Atomics.notify(answered, 0)
})
