import { UserError } from '../common/errors.js'
import { borrowBytes, readBytes, STDIN } from '../input/read.js'
import { newInScope, Scope } from '../lint/scope.js'
import type { LintCache } from './cache/index.js'
import type { Options } from './commands.js'
import { printAside } from './output.js'
import { openReport, type Report } from './report.js'
import type { CheckedPage } from './reporters/types.js'
import { openSession, type Session } from './session.js'
import { eachTarget, readTarget, type Target, targetsOf } from './targets.js'

/** Gives the function that lints a page, or finds it in the cache. */
function checker(session: Session, cache: LintCache | undefined, report: Report) {
  let engine: typeof import('../lint/lint.js') | undefined
  return async (target: Target): Promise<CheckedPage> => {
    const { path, name, label } = target
    const slot = path === STDIN ? undefined : cache?.slotFor(path, await session.configs.forPage(path))
    if (slot?.recalled) {
      let text: string | undefined
      return { name: label, ...slot.recalled, text: () => (text ??= readTarget(target).page.text) }
    }
    // The cache needs the bytes again, after other files have been read.
    const { bytes, page } = readTarget(target, slot ? readBytes : borrowBytes)
    const { input, setup } = await session.prepare(name, page)
    const watched = slot?.watch(bytes, input)
    engine ??= await import('../lint/lint.js')
    const { findings, generated, failures } = engine.lintPage(watched?.input ?? input, setup)
    for (const { line, column, message } of failures) report.fail(`${label}:${line}:${column}: ${message}`)
    if (failures.length === 0 && !page.doubt) watched?.keep({ findings, generated })
    return { name: label, findings, generated, text: () => input.text }
  }
}

async function writeBaseline(
  file: string,
  targets: Target[],
  lint: ReturnType<typeof checker>,
  options: Options,
  report: Report,
) {
  const { counted } = await import('../common/counted.js')
  const writer = (await import('./baselines.js')).baselineWriter(file, options.rule)
  let count = 0
  await eachTarget(targets, report.fail, async (target) => {
    const page = await lint(target)
    writer.record(page)
    count += page.findings.length
  })
  writer.write()
  printAside(`Recorded ${counted(count, 'finding')} of ${counted(targets.length, 'page')} in ${file}.\n`)
}

export async function run(operands: string[], options: Options): Promise<number> {
  if (options.writeBaseline && (options.since || options.staged)) {
    throw new UserError('--write-baseline records whole pages, so it does not go with --since or --staged')
  }
  if (options.staged) return (await import('./staged.js')).runStaged('lint', operands, options)
  const session = openSession(options)
  const report = await openReport(operands, options, session)
  const targets = await targetsOf(operands, options, session, report.fail)
  // SARIF shows edits and rules, which the cache does not hold.
  const cached = !options.noCache && options.format !== 'sarif'
  const cache = cached ? (await import('./cache/index.js')).openCache(options) : undefined
  const lint = checker(session, cache, report)

  if (options.writeBaseline) await writeBaseline(options.writeBaseline, targets, lint, options, report)
  else {
    await eachTarget(targets, report.fail, async (target) => {
      const page = await lint(target)
      const lines = page.findings.length ? target.changedLines?.(page.text()) : undefined
      const known = (await session.knownIn(target.name))?.(page.findings, page.text())
      const scope = lines && Scope.ofLines(page.text(), lines)
      const { findings, left } = newInScope(page.findings, scope, known)
      report.add(findings === page.findings ? page : { ...page, findings }, left)
    })
  }
  cache?.close()
  return report.finish()
}
