import type { BuildFile } from './build-files.js'
import type { Inclusion } from './fragments.js'
import type { Tree } from './tree.js'

/** What tells how the pages in one language are built. */
export interface Clues {
  tree: Tree
  pages: readonly string[]
  inclusions: readonly Inclusion[]
  /** The nearest to the pages first. */
  builds: readonly BuildFile[]
}

/** A converter, or without `command`, none. */
export interface Choice {
  command?: readonly string[]
  cwd?: string | undefined
  why?: string | undefined
}
