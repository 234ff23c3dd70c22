const LIST_STEP = 4
export const ITEM = /^(?: {0,3}(?:[-+*]|\d+\.)|:)[ \t]/
const ONE_STEP = /^(?:\t| {0,4})/
const CODE_INDENT = /^(?: {0,3}\t| {4})/

/** The lists that are surely open for go-md2man, which takes up to four columns of indent away for each. */
export class Lists {
  private readonly open: { indent: number; isDefinition: boolean }[] = []
  private inQuote = false
  private inLaterParagraph = false
  /** An item came straight after an item's later paragraph, and go-md2man may put it at any level. */
  private isRagged = false

  get isOpen(): boolean {
    return this.open.length > 0
  }

  /** The columns that are surely taken away. */
  get indent(): number {
    return this.isRagged ? 0 : LIST_STEP * this.open.length
  }

  /** Is shown each line in turn, and says whether one that opens a block may open code. */
  isCode(line: string, opensBlock: boolean): boolean {
    const { open } = this
    let rest = line
    this.inQuote = /^[ \t]*>/.test(line) || (this.inQuote && !opensBlock)
    let mayOpenList = opensBlock || (line[0] === ':' && !this.inQuote)
    for (const [level, list] of open.entries()) {
      const step = ONE_STEP.exec(rest)?.[0] ?? ''
      const indent = step === '\t' ? LIST_STEP : step.length
      const isItem = ITEM.test(rest.slice(step.length))
      mayOpenList ||= isItem
      if (isItem ? indent <= list.indent : opensBlock && indent < LIST_STEP) {
        open.length = level
        break
      }
      rest = rest.slice(step.length)
    }
    const hasMark = ITEM.test(line.trimStart())
    if (opensBlock) this.inLaterParagraph = this.isOpen && !hasMark
    if (opensBlock && !this.isOpen) this.isRagged = false
    this.isRagged ||= this.inLaterParagraph && hasMark
    if (mayOpenList && ITEM.test(rest)) open.push({ indent: rest.search(/\S/), isDefinition: rest[0] === ':' })
    if (!opensBlock) return false
    // pandoc's gfm knows no definitions, so their later paragraphs are code. Lists in quotes are not followed.
    if (open[0]?.isDefinition && CODE_INDENT.test(line)) return true
    return CODE_INDENT.test(rest) || /^[ \t]*>[ \t>]*(?: {3}|\t)/.test(line)
  }
}
