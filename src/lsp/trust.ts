/** Which configurations may run their converters and rule modules. Nothing in a repository has a say in that. */
import { appendFileSync, mkdirSync, readFileSync } from 'node:fs'
import { homedir } from 'node:os'
import { dirname, isAbsolute, join } from 'node:path'
import { attempt, catching, UNREADABLE } from '../common/errors.js'
import { isWithin, realPathOf } from '../system/paths.js'

export interface TrustOptions {
  /** Folders that are trusted, with all below them. */
  trust?: readonly string[] | undefined
  /** Nothing is trusted, and the user is not asked. */
  untrusted?: boolean | undefined
}

function stateFolder(): string {
  const { XDG_STATE_HOME, LOCALAPPDATA } = process.env
  return [XDG_STATE_HOME, LOCALAPPDATA].find((each) => each && isAbsolute(each)) ?? join(homedir(), '.local', 'state')
}

/** An answer holds for one configuration's folder and none below it, where a stranger's clone may come to lie. */
export class Trust {
  /** The folders that are always trusted, one a line. */
  readonly file = join(stateFolder(), 'manwright', 'trusted')
  readonly mayBeGranted: boolean
  private readonly trees: readonly string[]
  private readonly granted = new Set<string>()

  constructor({ trust = [], untrusted }: TrustOptions) {
    this.trees = trust.map(realPathOf)
    this.mayBeGranted = !untrusted
  }

  has(given: string): boolean {
    if (!this.mayBeGranted) return false
    const folder = realPathOf(given)
    if (this.granted.has(folder) || this.trees.some((tree) => isWithin(tree, folder))) return true
    const recorded = catching(UNREADABLE, () => readFileSync(this.file, 'utf8')) ?? ''
    return recorded.split(/\r?\n/).includes(folder)
  }

  /** Until the server ends. */
  grant(folder: string): void {
    this.granted.add(realPathOf(folder))
  }

  record(given: string): void {
    const folder = realPathOf(given)
    attempt('write', this.file, () => {
      if (/[\r\n]/.test(folder)) throw new Error("the folder's name has a line end in it")
      mkdirSync(dirname(this.file), { recursive: true })
      appendFileSync(this.file, `${folder}\n`)
    })
  }
}
