import { v8 } from '../input/on-demand.js'

/**
 * A run over a manual is over in a second or two, before V8 11 has optimized half of the hot functions. Without
 * inlining and the like, each is ready sooner, and the run takes a fifth less. Other versions have other flags.
 */
const SHORT_RUN_FLAGS = [
  '--max-inlined-bytecode-size-cumulative=0',
  '--no-turbo-loop-peeling',
  '--no-use-osr',
  '--turbo-force-mid-tier-regalloc',
  '--no-turbo-escape',
  '--no-turbo-store-elimination',
  '--interrupt-budget=50000',
  '--max-valid-polymorphic-map-count=8',
  '--no-parallel-scavenge',
  '--semi-space-growth-factor=1',
]

/** Setting them costs a few milliseconds, which a run over a page or two would not earn back. */
const PAGES_BEFORE_TUNING = 5

let pages = 0

export function beforeParsingPage(): void {
  if (++pages === PAGES_BEFORE_TUNING && process.versions.v8.startsWith('11.')) {
    v8().setFlagsFromString(SHORT_RUN_FLAGS.join(' '))
  }
}
