import { UserError } from '../common/errors.js'
import { printable } from '../common/printable.js'
import { diffDocuments } from '../diff/index.js'
import { diffToText } from '../diff/text.js'
import type { PageDiff } from '../diff/types.js'
import type { Document } from '../document/types.js'
import { parserFor } from '../parse.js'
import { DEFAULT_WIDTH } from '../render/text/index.js'
import { fontStyle } from '../render/text/runs.js'
import type { Options } from './commands.js'
import { type Comparison, driverPair, isDriverCall, operandPairs, pairsSince, type Source } from './diff-sources.js'
import { print, terminalWidth, usesColor, warn } from './output.js'

const NO_CHANGE = 'no visible change'
/** Two documents and their passages must fit in memory at once. */
const MAX_LINES = 150_000

export async function run(operands: string[], { since, to = 'text' }: Options): Promise<number> {
  const asDriver = since === undefined && isDriverCall(operands)
  const { pairs, failures } = asDriver
    ? driverPair(operands)
    : await (since === undefined ? operandPairs(operands) : pairsSince(since, operands))
  for (const failure of failures) warn(failure)

  const changed: PageDiff[] = []
  let failed = failures.length
  for (const pair of pairs) {
    try {
      const page = await compare(pair)
      if (page.diff.length === 0 && !page.status) continue
      if (to === 'text') print(`${changed.length > 0 ? '\n' : ''}${pageText(page)}`)
      changed.push(page)
    } catch (error) {
      if (!(error instanceof UserError)) throw error
      warn(error.message)
      failed++
    }
  }

  const summary = summaryOf(changed.length, failed)
  if (to === 'html') print((await import('../diff/report.js')).htmlReport(changed, summary))
  else if (changed.length > 1) print(`\n${summary}\n`)
  else if (changed.length + failed === 0)
    print(`${asDriver ? `${printable(pairs[0]?.label ?? '')}: ` : ''}${summary}\n`)
  // Git gives up on the remaining files unless its driver succeeds.
  if (asDriver) return 0
  return failed > 0 ? 2 : Math.min(changed.length, 1)
}

function summaryOf(changed: number, failed: number): string {
  if (changed + failed === 0) return NO_CHANGE
  return `${changed} ${changed === 1 ? 'page' : 'pages'} changed${failed > 0 ? `, ${failed} could not be read` : ''}`
}

async function compare({ label, before, after }: Comparison): Promise<PageDiff> {
  if (!after) return { label, status: 'page removed', diff: [] }
  const diff = diffDocuments(before && (await documentOf(before)), await documentOf(after))
  return before ? { label, diff } : { label, status: 'new page', diff }
}

async function documentOf({ name, read, readInclude }: Source): Promise<Document> {
  const { document, problems, tree } = (await parserFor(name))(read(), { name, readInclude })
  // The document stops at a limit, and what follows it might differ.
  const limit = problems.find(({ kind }) => kind === 'limit')
  if (limit) throw new UserError(`${name}: cannot compare: ${limit.message}`)
  if (tree.children.length > MAX_LINES) {
    throw new UserError(`${name}: cannot compare: it is over diff's limit of ${MAX_LINES} lines`)
  }
  return document
}

function pageText({ label, status, diff }: PageDiff): string {
  // Under git's pager the output is a pipe, but ends on a terminal.
  const styled = usesColor('stdout') || (process.env.GIT_PAGER_IN_USE === 'true' && !process.env.NO_COLOR)
  const width = terminalWidth('stdout') || DEFAULT_WIDTH
  const title = `=== ${printable(label)}${status ? ` (${status})` : ''}`
  return `${fontStyle({ bold: styled })?.(title) ?? title}\n${diffToText(diff, { width, styled })}`
}
