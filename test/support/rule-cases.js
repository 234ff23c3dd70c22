import { expect } from 'vitest'
import { fix, lint } from './lint.js'
import { manPage } from './pages.js'

/** What one rule makes of a DESCRIPTION: the kind of fix of each finding, and the text after `fix --unsafe`. */
export function outcome(rule, body, { wrap = manPage, ...settings } = {}) {
  const choices = { only: [rule], ...settings }
  const { findings, failures } = lint(wrap(body), choices)
  const { text, dropped } = fix(wrap(body), { ...choices, unsafe: true })
  expect([...failures, ...dropped]).toEqual([])
  const fixed = text.slice(wrap('').length - 1, -1)
  return { fixes: findings.map((finding) => finding.fix?.safety ?? 'none'), fixed }
}
