/** The converter as the judge of fixes: each verdict costs a run of it, so suspects are found from what changed. */
import { UserError } from '../common/errors.js'
import { align } from '../diff/align.js'
import { sameToReader } from '../document/equality.js'
import { applyEdits, editsOf } from '../fix/edits.js'
import type { Finding } from '../lint/types.js'
import type { Problem } from '../roff/parsed.js'
import type { Span } from '../roff/source.js'
import type { ConvertedPage } from './page.js'
import { sourceOfPassage } from './source.js'

/** How often the converter may be run for the fixes of one page. */
const MAX_RUNS = 40

export interface Verdict {
  made: Finding[]
  after: ConvertedPage
}

export class Judge {
  private runsLeft = MAX_RUNS
  private heedsInput = false

  /** `read` converts a source, and throws a `UserError` if the converter fails. */
  constructor(
    private readonly read: (text: string) => Promise<ConvertedPage>,
    private readonly name: string,
  ) {}

  get isSpent(): boolean {
    return this.runsLeft < 0
  }

  /** The safe fixes that leave the converted document as it is. */
  safe(before: ConvertedPage, findings: readonly Finding[]): Promise<Verdict> {
    return this.search(before, findings, (after) => isSame(before, after))
  }

  /** The unsafe fixes that the converter accepts, and that lose no text. One for lost text must bring that back. */
  unsafe(before: ConvertedPage, findings: readonly Finding[]): Promise<Verdict> {
    const losses = lossesOf(before)
    return this.search(before, findings, (after, made) => {
      const mended = made.filter(({ start }) => losses.some((loss) => loss.start === start))
      const grown = mended.length === 0 || after.shown.text !== before.shown.text
      return grown && lossesOf(after).length <= losses.length - mended.length
    })
  }

  private async search(
    before: ConvertedPage,
    findings: readonly Finding[],
    passes: (after: ConvertedPage, made: readonly Finding[]) => boolean,
  ): Promise<Verdict> {
    let verdict: Verdict = { made: [], after: before }
    const queue = findings.length > 0 ? [findings] : []
    for (const group of queue) {
      if (this.runsLeft-- <= 0) break
      const made = verdict.made.concat(group)
      const after = await this.read(applyEdits(before.text, editsOf(made))).catch(unlessRefused)
      if (after && passes(after, made)) verdict = { made, after }
      else if (group.length > 1) queue.push(...divide(group, after ? changedSource(before, after) : []))
    }
    if (verdict.made.length > 0) await this.checkHeed(before, verdict.after)
    return verdict
  }

  /** A command that reads the file, and not its input, would find every fix harmless. */
  private async checkHeed(before: ConvertedPage, after: ConvertedPage): Promise<void> {
    const differs = (other?: ConvertedPage) => other?.conversion.output.text !== before.conversion.output.text
    this.heedsInput ||= differs(after) || differs(await this.read(before.text.toUpperCase()).catch(unlessRefused))
    if (!this.heedsInput)
      throw new UserError(`${this.name}: not fixed, since the converter does not read its standard input`)
  }
}

function unlessRefused(error: unknown): undefined {
  if (error instanceof UserError) return undefined
  throw error
}

function isSame({ conversion: { output: before } }: ConvertedPage, { conversion: { output: after } }: ConvertedPage) {
  return after.problems.length <= before.problems.length && sameToReader(before.document, after.document)
}

export const isLoss = ({ kind }: Problem) =>
  kind === 'lost-text' || kind === 'garbled-text' || kind === 'converter-message'

const lossesOf = ({ problems }: ConvertedPage) => problems.filter(isLoss)

/** First the fixes outside the changed passages, all together, and then the others in halves. */
function divide(group: readonly Finding[], changed: readonly Span[]): Finding[][] {
  const isSuspect = ({ start, end }: Finding) => changed.some((span) => span.start <= end && start <= span.end)
  const suspects = group.filter(isSuspect)
  const half = group.length >> 1
  if (suspects.length === 0 || suspects.length === group.length) return [group.slice(0, half), group.slice(half)]
  return [group.filter((finding) => !isSuspect(finding)), suspects]
}

/** The lines of the source whose passages came out otherwise. */
function changedSource(before: ConvertedPage, after: ConvertedPage): Span[] {
  const passagesOf = ({ shown }: ConvertedPage) =>
    shown.passages.map((passage) => {
      const text = shown.text.slice(passage.start, passage.end)
      return { ...passage, key: `${passage.kind} ${passage.indent} ${text.replace(/ +/g, ' ').trimEnd()}` }
    })
  return align(passagesOf(before), passagesOf(after))
    .flatMap((stretch) => (stretch.same ? [] : stretch.before))
    .flatMap((passage) => sourceOfPassage(passage, before.alignment) ?? [])
    .map(({ start, end }) => ({ start, end: Math.max(end, before.text.indexOf('\n', end)) }))
}
