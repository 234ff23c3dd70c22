/** micromark's time grows with the square of some inputs, so a page is held to a size, a depth and an amount of work. */
import type { Nodes, Root } from 'mdast'
import type { Construct, Extension, Tokenizing } from './micromark.js'
import { spanOf } from './nodes.js'

const MOST_CHARACTERS = 1 << 20
const MOST_LINES = 30_000
const MOST_CONTAINERS = 40
/** For blocks and inlines together. */
const DEEPEST = 100
/** Counted in tokens that micromark may have to look through. */
const MOST_INLINE_WORK = 6_000_000

export class LimitPassed extends Error {
  constructor(
    message: string,
    readonly offset: number,
  ) {
    super(message)
  }
}

export function sizeLimit(text: string): LimitPassed | undefined {
  const lineEnds = /\r\n?|\n/g
  const start = text.slice(0, MOST_CHARACTERS)
  for (let lines = 1; lineEnds.test(start); lines++) {
    if (lines === MOST_LINES && lineEnds.lastIndex < text.length) {
      return new LimitPassed(`The page has more than ${MOST_LINES} lines of Markdown`, lineEnds.lastIndex)
    }
  }
  if (text.length <= MOST_CHARACTERS) return undefined
  return new LimitPassed('The page has more than 1 MiB of Markdown', MOST_CHARACTERS)
}

/** Ends the tree before the first node that lies too deep for the code that walks it. */
export function cutDeepNodes(root: Root): LimitPassed | undefined {
  const cut = (node: Nodes, depth: number): LimitPassed | undefined => {
    if (depth > DEEPEST) return new LimitPassed('The markup is nested too deeply', spanOf(node).start)
    if (!('children' in node)) return undefined
    for (const [index, child] of node.children.entries()) {
      const limit = cut(child, depth + 1)
      if (!limit) continue
      node.children.length = depth === DEEPEST ? index : index + 1
      return limit
    }
    return undefined
  }
  return cut(root, 0)
}

interface Account {
  inlineWork: number
  line: number
  containers: number
}

const accounts = new WeakMap<object, Account>()

/** A construct that never matches, and only keeps count each time that it is tried. */
function meter(characters: string, charge: (account: Account, context: Tokenizing) => string | undefined) {
  const construct: Construct = {
    tokenize(_effects, _ok, nok) {
      const account = accounts.get(this.parser) ?? { inlineWork: 0, line: 0, containers: 0 }
      accounts.set(this.parser, account)
      const complaint = charge(account, this)
      if (complaint) throw new LimitPassed(complaint, this.now().offset)
      return nok
    },
  }
  return Object.fromEntries(Array.from(characters, (character) => [character.charCodeAt(0), construct]))
}

export const budget: Extension = {
  document: meter('>-+*:[0123456789', (account, context) => {
    const { line } = context.now()
    account.containers = line === account.line ? account.containers + 1 : 1
    account.line = line
    return account.containers > MOST_CONTAINERS ? 'Lists and quotes are nested too deeply' : undefined
  }),
  text: meter('*_[]<`', (account, context) => {
    account.inlineWork += context.events.length
    return account.inlineWork > MOST_INLINE_WORK ? 'There is too much markup in one paragraph' : undefined
  }),
}
