import { expect, test } from 'vitest'
import { testRule } from '../../src/index.js'

const rule = {
  id: 'no-coffee',
  severity: 'warning',
  summary: 'Tea only.',
  check({ prose }, report) {
    for (const { index } of prose.text.matchAll(/coffee/g)) {
      report(prose.span(index, index + 6), 'Write tea', { unsafe: 'tea' })
    }
  },
}
const ONE = { bad: 'Brew coffee.', fixed: 'Brew tea.' }

test('passes examples that hold, with or without their findings', () => {
  const reports = { coffee: 'Write tea', 'more «coffee»': 'Write tea' }
  const two = { bad: 'Brew coffee, more coffee.', reports, fixed: 'Brew tea, more tea.' }
  expect(() => testRule({ ...rule, examples: [ONE, two, { good: 'Brew tea.' }] })).not.toThrow()
})

test.each([
  [{ good: 'Brew coffee.' }, 'unexpected finding "coffee": "Write tea"'],
  [{ bad: 'Brew tea.' }, 'expected a finding'],
  [{ ...ONE, reports: { coffee: 'Write chai' } }, 'missing finding "coffee": "Write chai"'],
  [{ ...ONE, reports: { 'coffee.': 'Write tea' } }, 'missing finding "coffee."'],
  [{ bad: 'coffee, coffee', reports: { coffee: 'Write tea' } }, 'unexpected finding "coffee, «coffee»"'],
  [{ bad: 'Brew coffee.' }, 'the fix gives "Brew tea.", not "Brew coffee."'],
  [{ ...ONE, release: '99.0' }, 'no release'],
])('fails %j', (example, message) => {
  expect(() => testRule(rule, [example])).toThrow(message)
})

test('fails a safe fix that a reader could see, a rule that throws, and one without examples', () => {
  const check = (page, report) => rule.check(page, (where, message) => report(where, message, { safe: 'tea' }))
  expect(() => testRule({ ...rule, check }, [ONE])).toThrow('could change what readers see')
  expect(() => testRule({ ...rule, check: (page) => page.nothing() }, [ONE])).toThrow('the rule no-coffee failed')
  expect(() => testRule(rule)).toThrow('no examples')
})
