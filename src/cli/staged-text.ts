/** The engine's part in checking a staged page. It is apart so that a commit without pages does not load it. */
import { sameToReader } from '../document/equality.js'
import { fixPage } from '../fix/fix.js'
import { lintPage, parseInput } from '../lint/lint.js'
import { newInScope, Scope } from '../lint/scope.js'
import type { FixResult, LineRange } from '../lint/types.js'
import type { Prepared } from './session.js'

export type Fixes = 'none' | 'safe' | 'unsafe'

function withoutFixing({ input, setup, leave }: Prepared, lines: LineRange[] | undefined): FixResult {
  const result = lintPage(input, setup)
  const known = leave?.(result.findings, input.text)
  const scope = lines && Scope.ofLines(input.text, lines)
  return { ...result, ...newInScope(result.findings, scope, known), text: input.text, fixed: [], dropped: [] }
}

export function checkText(prepared: Prepared, lines: LineRange[] | undefined, fixes: Fixes) {
  const { input, setup, leave } = prepared
  const unsafe = fixes === 'unsafe'
  const result = fixes === 'none' ? withoutFixing(prepared, lines) : fixPage(input, setup, { unsafe, lines, leave })
  const shows = result.fixed.some(({ fix }) => fix?.safety === 'unsafe')
  const holdsFor = (working: string, merged: string) =>
    shows || sameToReader(parseInput(input, working).document, parseInput(input, merged).document)
  return { ...result, holdsFor }
}
