import { setImmediate } from 'node:timers/promises'

const SLICE_MS = 8

let sliceStart = 0

/** For long work to await between its steps: now and then, it lets the editor's messages through. */
export async function pause(): Promise<void> {
  if (performance.now() - sliceStart < SLICE_MS) return
  await setImmediate()
  sliceStart = performance.now()
}
