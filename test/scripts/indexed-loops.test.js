import { expect, test } from 'vitest'
import { withIndexedLoops } from '../../scripts/indexed-loops.js'

/** What a script puts in `seen`. */
function run(code) {
  const seen = []
  new Function('seen', code)(seen)
  return seen
}

test.each([
  ['an array', 'for (const a of [1, 2]) seen.push(a)'],
  ['a string', 'for (const a of "a😀") { seen.push(a) }'],
  ['a map, taken apart', 'for (const [a, b = 3] of new Map([[1, 2], [2]])) seen.push(a + b)'],
  ['a list that grows', 'const all = [3]; for (const a of all) if (seen.push(a) < 4) all.push(a + 1)'],
  ['a set that grows', 'const all = new Set([3]); for (const a of all) if (seen.push(a) < 4) all.add(a + 1)'],
  ['an endless generator', 'function* up() { for (;;) yield 1 } for (const a of up()) if (seen.push(a) > 2) break'],
  ['nested loops with no braces', 'for (const a of [[1], [2, 3]]) for (const b of a) seen.push(b); seen.push(0)'],
  ['a label', 'rows: for (const a of [1, 2]) { for (const b of [3, 4]) { seen.push(a * b); continue rows } }'],
  ['closures', 'const all = []; for (let a of [1, 2]) all.push(() => a); seen.push(all[0](), all[1]())'],
  ['a loop in the head', 'for (const a of (() => { for (const b of [[1, 2]]) return b })()) seen.push(a)'],
  ['a branch after it', 'if (seen.length) for (const a of [1]) seen.push(a); else seen.push(2)'],
])('a rewritten loop does the same with %s', (_, code) => {
  const rewritten = withIndexedLoops(code)
  expect(rewritten).not.toMatch(/\bof\b/)
  expect(run(code)).not.toEqual([])
  expect(run(rewritten)).toEqual(run(code))
})
