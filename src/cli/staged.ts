/** `lint --staged` and `fix --staged`. */

import { UserError } from '../common/errors.js'
import { openRepository } from '../git/repository.js'
import { STDIN } from '../input/read.js'
import type { Options } from './commands.js'
import { fixNews, tellOfCollisions, tellOfDropped } from './fix-news.js'
import { print } from './output.js'
import { openReport } from './report.js'
import { openSession } from './session.js'
import { type CheckedStaged, checkStaged, writeFixes } from './staged-check.js'
import type { Fixes } from './staged-text.js'

const fixCounts = (pages: readonly CheckedStaged[]) => pages.flatMap(({ fix, fixed }) => (fix ? fixed.length : []))

export async function runStaged(command: 'lint' | 'fix', operands: string[], options: Options): Promise<number> {
  if (options.since !== undefined) throw new UserError('--since and --staged do not go together')
  if (operands.includes(STDIN) || options.stdinName !== undefined) {
    throw new UserError('--staged reads the index, so it does not go with standard input')
  }
  const repository = openRepository(operands[0])
  const session = openSession(options)
  // A wrong preset or rule should be an error also where nothing is staged.
  await session.setupsOf(await session.configs.inFolder('.'))
  const report = await openReport(operands, options, session, { aside: options.diff })
  const run = { repository, session, fail: report.fail }
  const choose = (configured: Fixes): Fixes => {
    if (command === 'lint') return 'none'
    return options.unsafe || configured === 'unsafe' ? 'unsafe' : 'safe'
  }
  const checked = await checkStaged(run, operands, choose)
  for (const { page, dropped } of checked) tellOfDropped(page.path, dropped)

  if (options.diff) {
    const { patchOf } = await import('./patch.js')
    for (const { page, fix } of checked) if (fix) print(patchOf(page.path, page.content, fix.content))
    const mended = fixCounts(checked)
    return report.finish(fixNews(mended, options)) || (mended.length ? 1 : 0)
  }

  const { written, collided } = writeFixes(run, checked)
  tellOfCollisions(collided)
  for (const { page, findings, generated, text } of checked) {
    report.add({ name: page.path, findings, generated, text: () => text })
  }
  if (checked.length === 0) return report.finish('No staged lines of a page to check.')
  return report.finish(fixNews(fixCounts(written), options))
}
