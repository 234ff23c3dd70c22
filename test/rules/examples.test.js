import { describe, expect, test } from 'vitest'
import { builtinRules } from '../../rules/index.js'
import { testRule } from '../../src/library/test-rule.js'

test('rule ids are unique, and rules yield only to rules that exist', () => {
  const ids = builtinRules.map((rule) => rule.id)
  expect(new Set(ids).size).toBe(ids.length)
  expect(builtinRules.flatMap((rule) => rule.yieldsTo ?? []).filter((id) => !ids.includes(id))).toEqual([])
})

describe.each(builtinRules.map((rule) => [rule.id, rule]))('%s', (_, rule) => {
  const examples = rule.examples ?? []

  test('has a reason, a source, and both bad and good examples', () => {
    expect(rule.reason).toBeTruthy()
    expect(rule.source).toBeTruthy()
    expect(examples.some((example) => 'bad' in example)).toBe(true)
    expect(examples.some((example) => 'good' in example)).toBe(true)
  })

  for (const example of examples) {
    const good = 'good' in example
    test(`${good ? 'accepts' : 'reports'} ${JSON.stringify(example.good ?? example.bad)}`, () => {
      // A built-in rule's example must say what it reports, and the error shows what to write.
      testRule(rule, [good ? example : { reports: {}, ...example }])
    })
  }
})
