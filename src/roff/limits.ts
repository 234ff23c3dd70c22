/** Bounds that keep a hostile page from taking the machine's time or memory. Real pages stay far below them. */
export const LIMITS = {
  lines: 1_000_000,
  /** Lines and macro arguments in a page, counted together. */
  pieces: 1_500_000,
  /** Arguments in one call. */
  arguments: 100_000,
  /** Macros, strings, conditions and loops within one another. */
  macroDepth: 100,
  /** Indents, lists and tables within one another. */
  nesting: 100,
  /** Turns of all loops in a page. */
  loopTurns: 10_000,
  /** Characters that macros, strings, loops and padding may add, beyond `GROWTH` times the text that was read. */
  expandedSize: 1024 * 1024,
  /** Paragraphs, runs of one font, and table cells in a document. */
  nodes: 1_000_000,
  /** Columns of an indent or a tab stop. */
  indent: 1000,
  /** Files that include one another with `.so`. */
  includeDepth: 10,
} as const

/** Most amounts are below this, and need no look-up. */
const LOWEST_LIMIT = Math.min(...Object.values(LIMITS))

const GROWTH = 4
/** As much as one page may hold, however many files it includes. */
const MAX_COUNTED = 16 * 1024 * 1024

export type Limit = keyof typeof LIMITS

const WORDING: Record<Limit, string> = {
  lines: 'lines in a page',
  pieces: 'lines and macro arguments in a page',
  arguments: 'arguments in one call',
  macroDepth: 'levels of macros, strings and conditions (macro depth)',
  nesting: 'levels of nesting',
  loopTurns: 'loop turns',
  expandedSize: 'characters of expanded size, beyond four times its own',
  nodes: 'paragraphs, font runs and table cells',
  indent: 'columns of indent',
  includeDepth: 'levels of .so (include depth)',
}

/** Ends the parse; the parser turns it into a problem. */
export class LimitError extends Error {
  /** What came before such a limit would itself take too long to lint or to render. */
  readonly refusesPage: boolean

  constructor(limit: Limit) {
    const refusesPage = limit === 'lines' || limit === 'pieces' || limit === 'nodes'
    const figure = String(LIMITS[limit]).replace(/\B(?=(\d{3})+$)/g, ',')
    super(
      `The page passes the limit of ${figure} ${WORDING[limit]}; ${refusesPage ? 'none of it is' : 'the rest of it is not'} read`,
    )
    this.refusesPage = refusesPage
  }
}

export function checkLimit(limit: Limit, amount: number): void {
  if (amount > LOWEST_LIMIT && amount > LIMITS[limit]) throw new LimitError(limit)
}

/** What one page has used of the limits that add up. */
export class Budget {
  private characters = 0
  private read = 0
  private nodes = 0
  private turns = 0

  /** Text that was read earns room to grow. */
  allowFor(text: string): void {
    const counted = Math.min(text.length, MAX_COUNTED - this.read)
    this.read += counted
    this.characters -= GROWTH * counted
  }

  expand(characters: number): void {
    this.characters += characters
    if (this.characters > LIMITS.expandedSize) throw new LimitError('expandedSize')
  }

  addNode(count = 1): void {
    this.nodes += count
    if (this.nodes > LIMITS.nodes) throw new LimitError('nodes')
  }

  turnLoop(): void {
    checkLimit('loopTurns', ++this.turns)
  }
}
