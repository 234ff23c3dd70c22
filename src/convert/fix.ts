/** Fixes the source of a converted page in passes, with the converter as the judge. */
import { editsOf, withoutConflicts } from '../fix/edits.js'
import { dropUnmade, safePass, withholdInBlindSpots } from '../fix/fix.js'
import { Guard } from '../fix/guard.js'
import { lintParsed, parseInput } from '../lint/lint.js'
import { newInScope, Scope } from '../lint/scope.js'
import type { Finding, FixOptions, FixResult, LintSetup, PageInput } from '../lint/types.js'
import { withhold } from '../lint/withhold.js'
import { isLoss, Judge } from './judge.js'
import { type ConvertedPage, type Converter, readConverted } from './page.js'

/** What tells a fix from the others when the text around it has moved. */
const CONTEXT = 30

const SHOWN = 'the converter would not give the same page'
const LOSSY = 'the converter would fail, or lose text'
const UNTRIED = 'the runs of the converter for one page are used up'

/** The judge's budget of runs ends the passes, so rules that undo each other cannot go on for ever. */
export async function fixConverted(
  input: PageInput,
  setup: LintSetup,
  convert: Converter,
  options: FixOptions = {},
): Promise<FixResult> {
  const read = async (text: string) => readConverted(input, text, await convert(text))
  const judge = new Judge(read, input.name ?? 'the page')
  const guard = new Guard((text) => parseInput(input, text))
  const refused = new Map<string, string>()
  let page = await read(input.text)
  let scope = options.lines && Scope.ofLines(input.text, options.lines)
  let fixed: Finding[] = []
  for (;;) {
    const { findings: all, failures, generated } = lintParsed(page, input, setup)
    const { findings, left } = newInScope(all, scope, options.leave?.(all, page.text))
    const waiting = (safety: 'safe' | 'unsafe') =>
      findings.filter((finding) => finding.fix?.safety === safety && !refused.has(keyOf(finding, page)))

    // A language that we can read has other readers than the converter, so our own guard has its say first.
    const { length } = page.text
    if (page.language !== 'converted') withholdInBlindSpots(page, waiting('safe'))
    const safe =
      page.language === 'converted'
        ? withoutConflicts(waiting('safe'), length)
        : safePass(ownReading(page), waiting('safe'), guard).made
    const tried = safe.length > 0 || !options.unsafe ? safe : withoutConflicts(waiting('unsafe'), length)
    if (tried.length === 0) {
      for (const finding of findings) {
        const reason = finding.fix && refused.get(keyOf(finding, page))
        if (reason) withhold(finding, reason)
      }
      return { text: page.text, findings, failures, generated, fixed, dropped: dropUnmade(findings, options), left }
    }
    const { made, after } = await (tried === safe ? judge.safe(page, tried) : judge.unsafe(page, tried))
    const kept = new Set(made)
    const reason = judge.isSpent ? UNTRIED : tried === safe ? SHOWN : LOSSY
    for (const finding of tried) if (!kept.has(finding)) refused.set(keyOf(finding, page), reason)
    fixed = fixed.concat(made)
    scope = scope?.after(editsOf(made))
    page = after
  }
}

/** The page as our own reader has it, which is what the guard compares with. */
const ownReading = (page: ConvertedPage) => ({ ...page, problems: page.problems.filter((it) => !isLoss(it)) })

function keyOf({ rule, start }: Finding, { text }: ConvertedPage): string {
  const bare = (from: number, to: number) => text.slice(Math.max(0, from), to).replace(/\s/g, '')
  return `${rule} ${bare(start - 4 * CONTEXT, start).slice(-CONTEXT)} ${bare(start, start + 4 * CONTEXT).slice(0, CONTEXT)}`
}
