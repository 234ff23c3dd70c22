/** Runs tasks in the worker, one at a time, so that typing never waits for them. */
import { UserError } from '../../common/errors.js'
import type { Answer, Request, Tasks } from './tasks.js'

declare global {
  /** Set by worker-text.js. */
  var workerText: string
}

/** Enough for a slow line to bring the worker, too. */
const PATIENCE_S = 60
const NOT_LOADED = 'The checker could not be loaded. Check your connection; your next edit tries again.'

let worker: Promise<Worker> | undefined
let queue: Promise<unknown> = Promise.resolve()

/** A page that is opened from disk may not start a worker from a file, but it may load a script that holds its text. */
async function workerUrl(): Promise<string> {
  if (location.protocol !== 'file:') return 'worker.js'
  await new Promise((onload, fail) => {
    const onerror = () => fail(new UserError(NOT_LOADED))
    document.head.append(Object.assign(document.createElement('script'), { src: 'worker-text.js', onload, onerror }))
  })
  return URL.createObjectURL(new Blob([workerText], { type: 'text/javascript' }))
}

function exchange(thread: Worker, request: Request): Promise<Answer> {
  let timer: number
  return new Promise<Answer>((resolve, reject) => {
    const giveUp = (message: string) => {
      thread.terminate()
      reject(new UserError(message))
    }
    timer = window.setTimeout(giveUp, PATIENCE_S * 1000, `This took over ${PATIENCE_S} seconds, so it was stopped.`)
    thread.onmessage = ({ data }) => resolve(data)
    thread.onerror = () => giveUp(NOT_LOADED)
    thread.postMessage(request)
  }).finally(() => clearTimeout(timer))
}

async function send(request: Request): Promise<unknown> {
  worker ??= workerUrl().then((url) => new Worker(url))
  const answer = await worker
    .then((thread) => exchange(thread, request))
    .catch((error) => {
      worker = undefined
      throw error
    })
  if ('failure' in answer) throw new UserError(`manwright failed on this page: ${answer.failure}`)
  return answer.result
}

export function run<Task extends keyof Tasks>(task: Task, ...args: Parameters<Tasks[Task]>) {
  const next = () => send({ task, args })
  queue = queue.then(next, next)
  return queue as Promise<ReturnType<Tasks[Task]>>
}
