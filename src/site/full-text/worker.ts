/** The entry of the thread that makes an index. */
import { on } from 'node:events'
import { type MessagePort, parentPort } from 'node:worker_threads'
import { IndexBuilder } from './index-builder.js'
import type { Reply, Request } from './index-thread.js'

const reply = (message: Reply) => parentPort?.postMessage(message)

async function serve(port: MessagePort): Promise<void> {
  const builder = new IndexBuilder()
  try {
    for await (const [request] of on(port, 'message') as AsyncIterable<[Request]>) {
      if (request === 'stop') return
      if (request === 'finish') break
      builder.add(request.file, request.language, request.text)
    }
    for await (const files of builder.finish()) reply(files)
  } finally {
    await builder.stop()
  }
}

if (parentPort) serve(parentPort).then(() => reply('done'), reply)
