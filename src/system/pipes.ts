import { codeOf } from '../common/errors.js'

/** Waits a moment for a pipe that another process has made non-blocking; any other failure is thrown on. */
export function waitIfBusy(error: unknown): void {
  if (codeOf(error) !== 'EAGAIN') throw error
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2)
}
