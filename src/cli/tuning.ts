/**
 * A run over a manual is over in about a second, before V8 has optimized half of the hot functions. These settings
 * change no result; they give less perfect code sooner.
 */

import { readdirSync } from 'node:fs'
import { catching, UNREADABLE } from '../common/errors.js'
import { os, v8 } from '../system/on-demand.js'

/** For the V8 of Node 20 alone: other versions have other flags, and complain of these. */
const V8_RELEASE = '11.3.'

const SHORT_RUN_FLAGS = [
  // Optimize earlier, and with fewer passes.
  '--interrupt-budget=50000',
  '--max-inlined-bytecode-size-cumulative=0',
  '--no-turbo-inline-array-builtins',
  '--no-turbo-loop-peeling',
  '--no-turbo-escape',
  '--no-turbo-store-elimination',
  '--no-use-osr',
  '--max-valid-polymorphic-map-count=8',
  // Collections are too small to be worth sharing out.
  '--no-parallel-scavenge',
  '--no-concurrent-array-buffer-sweeping',
]

/** Where little outlives its page, a small young generation will do, and it stays in the processor's cache. */
const SMALL_YOUNG_GENERATION = '--semi-space-growth-factor=1'

/** Tuning costs a few milliseconds, which a run over a page or two would not earn back. */
const PAGES_BEFORE_TUNING = 3

const BACKGROUND_NICENESS = 10

/** V8 optimizes on four threads. With fewer cores than that, they would push aside the one that does the work. */
function preferMainThread(): void {
  if (process.platform !== 'linux') return
  const { availableParallelism, getPriority, setPriority } = os()
  if (availableParallelism() > 4 || getPriority() >= BACKGROUND_NICENESS) return
  for (const thread of readdirSync('/proc/self/task').map(Number)) {
    if (thread !== process.pid) setPriority(thread, BACKGROUND_NICENESS)
  }
}

export function tuneForManyPages(...moreFlags: string[]): void {
  if (process.versions.v8.startsWith(V8_RELEASE)) v8().setFlagsFromString([...SHORT_RUN_FLAGS, ...moreFlags].join(' '))
  // A sandbox may hide /proc or refuse priorities, and a thread may end meanwhile.
  catching([...UNREADABLE, 'ERR_SYSTEM_ERROR'], preferMainThread)
}

let pages = 0

export function countPage(): void {
  if (++pages === PAGES_BEFORE_TUNING) tuneForManyPages(SMALL_YOUNG_GENERATION)
}
