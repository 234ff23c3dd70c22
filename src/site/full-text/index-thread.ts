/** Makes an index on a second thread, while the first reads and writes the pages. */
import { on } from 'node:events'
import { Worker } from 'node:worker_threads'
import type { IndexedText } from './indexed-text.js'

export type Request = { file: string; language: string; text: IndexedText } | 'finish' | 'stop'
export type Reply = Map<string, Uint8Array> | 'done' | Error

export class IndexThread {
  // The program's own options, such as a loader or a debugger, are not meant for it.
  private readonly worker = new Worker(new URL('index-worker.js', import.meta.url), { execArgv: [] })
  /** This also keeps a crash of the thread until it is asked for. */
  private readonly replies = on(this.worker, 'message') as AsyncIterable<[Reply]>

  add(file: string, language: string, text: IndexedText): void {
    this.worker.postMessage({ file, language, text } satisfies Request)
  }

  /** Gives each file with its path. Throws if Pagefind is missing, or anything failed at any time. */
  async *finish(): AsyncGenerator<[string, Uint8Array]> {
    this.worker.postMessage('finish' satisfies Request)
    for await (const [reply] of this.replies) {
      if (reply === 'done') return
      if (!(reply instanceof Map)) throw reply
      yield* reply
    }
  }

  /** For an index that will not be finished. The thread must end by itself, since only it can wait for Pagefind. */
  stop(): void {
    this.worker.postMessage('stop' satisfies Request)
  }
}
