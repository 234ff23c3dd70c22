import { causeOf } from '../../common/errors.js'
import { type Answer, type Request, tasks } from './tasks.js'

function answer({ task, args }: Request): Answer {
  try {
    return { result: Reflect.apply(tasks[task], undefined, args) }
  } catch (error) {
    return { failure: causeOf(error) }
  }
}

addEventListener('message', ({ data }: MessageEvent<Request>) => postMessage(answer(data)))
