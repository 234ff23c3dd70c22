/** The entry of the thread that makes an index. Whatever it throws ends the thread, and reaches its parent. */
import { parentPort } from 'node:worker_threads'
import { IndexBuilder } from './index-builder.js'
import type { Reply, Request } from './index-thread.js'

const builder = new IndexBuilder()
const reply = (message: Reply) => parentPort?.postMessage(message)

async function finish(): Promise<void> {
  for await (const files of builder.finish()) reply(files)
  reply('done')
}

parentPort?.on('message', (request: Request) => {
  if (request !== 'finish') return builder.add(request.file, request.language, request.text)
  // Thrown anew, since NODE_OPTIONS may say that a rejection ends nothing.
  finish().catch((error) =>
    setImmediate(() => {
      throw error
    }),
  )
})
