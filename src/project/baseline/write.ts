import { existsSync, statSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { writeAtomically } from '../../input/write.js'
import { pathFrom, withFile } from '../../system/paths.js'
import type { CheckedPage } from '../checker.js'
import { lintPages } from '../lint.js'
import type { Listener } from '../listener.js'
import type { Operand } from '../pages/source.js'
import type { Workspace } from '../workspace.js'
import { nameInBaseline, parseBaseline } from './files.js'
import { type Baseline, recordFindings, serializeBaseline } from './format.js'

/** Records the present findings. What the file says of other pages, or of rules that do not run by `only`, stays. */
export async function writeBaseline(
  workspace: Workspace,
  operands: readonly Operand[],
  file: string,
  { warn, fail }: Listener,
): Promise<{ pages: number; findings: number }> {
  const { folder, options } = workspace
  const place = pathFrom(folder, file)
  const baseline: Baseline = existsSync(place) && statSync(place).size > 0 ? parseBaseline(folder, file) : new Map()
  for (const page of baseline.keys()) if (!existsSync(resolve(dirname(place), page))) baseline.delete(page)

  const recorded = { pages: 0, findings: 0 }
  function page({ name, findings: shown, text }: CheckedPage): void {
    const findings = shown.flatMap((finding) => finding.uses ?? finding)
    const key = nameInBaseline(folder, file, name)
    const others = Object.entries(baseline.get(key) ?? {}).filter(([rule]) => options.only?.includes(rule) === false)
    baseline.set(key, { ...Object.fromEntries(others), ...(findings.length ? recordFindings(findings, text()) : {}) })
    recorded.pages++
    recorded.findings += findings.length
  }
  await lintPages({ ...workspace, knownIn: async () => undefined }, { operands }, { page, warn, fail })
  withFile(folder, file, (path) => writeAtomically(path, serializeBaseline(baseline)))
  return recorded
}
