/** Baseline files: what one knows of a page. */
import { existsSync } from 'node:fs'
import { dirname, relative } from 'node:path'
import { UserError } from '../../common/errors.js'
import { readJson } from '../../input/json.js'
import type { Finding } from '../../lint/types.js'
import { pathFrom, withFile, withSlashes } from '../../system/paths.js'
import { type Baseline, knownAmong, toBaseline } from './format.js'

/** Picks the known findings of one page, which has this text. */
export type KnownFilter = (findings: readonly Finding[], text: string) => Set<Finding>

/** What the baseline `file` calls a page. Both paths are from `folder`. */
export function nameInBaseline(folder: string, file: string, path: string): string {
  return withSlashes(relative(dirname(pathFrom(folder, file)), pathFrom(folder, path)))
}

export const parseBaseline = (folder: string, file: string): Baseline =>
  toBaseline(withFile(folder, file, readJson), file)

export function readBaseline(folder: string, file: string): (path: string) => KnownFilter | undefined {
  if (!existsSync(pathFrom(folder, file))) {
    throw new UserError(`${file}: there is no such baseline; "lint --write-baseline" makes one`)
  }
  const baseline = parseBaseline(folder, file)
  return (path) => {
    const known = baseline.get(nameInBaseline(folder, file, path))
    return known && ((findings, text) => knownAmong(known, findings, text))
  }
}
