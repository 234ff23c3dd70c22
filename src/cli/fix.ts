import { fixPage } from '../fix/fix.js'
import { STDIN } from '../input/read.js'
import { writeAtomically } from '../input/write.js'
import type { Options } from './commands.js'
import { fixNews, tellOfDropped } from './fix-news.js'
import { refuseToFixOtherFile } from './fixable.js'
import { print } from './output.js'
import { openReport } from './report.js'
import { openSession } from './session.js'
import { eachTarget, readTarget, type Target, targetsOf } from './targets.js'

export async function run(operands: string[], options: Options): Promise<number> {
  if (options.staged) return (await import('./staged.js')).runStaged('fix', operands, options)
  const session = openSession(options)
  const piped = operands.includes(STDIN) || options.stdinName !== undefined
  const report = await openReport(operands, options, session, { aside: piped || options.diff })
  const targets = await targetsOf(operands, options, session, report.fail)
  const patches = options.diff ? await import('./patch.js') : undefined
  const mended: number[] = []

  async function mend(target: Target): Promise<void> {
    const { path, name, label, changedLines } = target
    const { bytes: before, page } = readTarget(target)
    if (path !== STDIN) refuseToFixOtherFile(path, page.text)
    const { input, setup, leave } = await session.prepare(name, page)
    const result = fixPage(input, setup, { unsafe: options.unsafe, lines: changedLines?.(page.text), leave })
    const after = page.encode(result.text)
    const changed = result.text !== page.text

    if (patches) {
      if (changed) print(patches.patchOf(label, before, after))
    } else if (path === STDIN) print(after)
    else if (changed) writeAtomically(path, after, before)
    if (changed) mended.push(result.fixed.length)

    for (const { line, column, message } of result.failures) report.fail(`${label}:${line}:${column}: ${message}`)
    tellOfDropped(label, result.dropped)
    const findings = patches ? [] : result.findings
    report.add({ name: label, findings, generated: result.generated, text: () => result.text }, result.left)
  }

  await eachTarget(targets, report.fail, mend)
  return report.finish(fixNews(mended, options)) || (patches && mended.length ? 1 : 0)
}
