/** Baseline files: which one holds for a page, and how one is written. */
import { existsSync, statSync } from 'node:fs'
import { dirname, relative, resolve } from 'node:path'
import { UserError } from '../common/errors.js'
import { readJson } from '../input/json.js'
import { writeAtomically } from '../input/write.js'
import { type Baseline, knownAmong, recordFindings, serializeBaseline, toBaseline } from '../project/baseline/format.js'
import type { CheckedPage, Reported } from './reporters/types.js'

/** Picks the known findings of one page, which has this text. */
export type KnownFilter = <Found extends Reported>(findings: readonly Found[], text: string) => Set<Found>

const nameIn = (file: string, path: string) => relative(dirname(file), path)

export function readBaseline(file: string): (path: string) => KnownFilter | undefined {
  if (!existsSync(file)) throw new UserError(`${file}: there is no such baseline; "lint --write-baseline" makes one`)
  const baseline = toBaseline(readJson(file), file)
  return (path) => {
    const known = baseline.get(nameIn(file, path))
    return known && ((findings, text) => knownAmong(known, findings, text))
  }
}

/** What the file says of pages that are not checked now, or of rules other than `rules`, stays in it. */
export function baselineWriter(file: string, rules: readonly string[] | undefined) {
  const isNew = !existsSync(file) || statSync(file).size === 0
  const baseline: Baseline = isNew ? new Map() : toBaseline(readJson(file), file)
  for (const page of baseline.keys()) if (!existsSync(resolve(dirname(file), page))) baseline.delete(page)
  return {
    record({ name, findings, text }: CheckedPage): void {
      const page = nameIn(file, name)
      const others = Object.entries(baseline.get(page) ?? {}).filter(([rule]) => rules && !rules.includes(rule))
      baseline.set(page, {
        ...Object.fromEntries(others),
        ...(findings.length ? recordFindings(findings, text()) : {}),
      })
    },
    write: () => writeAtomically(file, serializeBaseline(baseline)),
  }
}
