import fc from 'fast-check'
import { expect, test } from 'vitest'
import { misplaced } from '../../../rules/shared/ordering.js'

const byValue = (a, b) => a.value - b.value
const itemsOf = (values) => values.map((value) => ({ value }))
const isSorted = (items) => items.every((item, index) => index === 0 || byValue(items[index - 1], item) <= 0)

test('one stray item is blamed, not those that it passed', () => {
  expect(misplaced(itemsOf([9, 1, 2, 3]), byValue)).toEqual([
    { item: { value: 9 }, side: 'after', neighbor: { value: 3 } },
  ])
  expect(misplaced(itemsOf([2, 3, 4, 1]), byValue)).toEqual([
    { item: { value: 1 }, side: 'before', neighbor: { value: 2 } },
  ])
})

test('what stays is sorted, and no larger choice is', () => {
  const property = fc.property(fc.array(fc.nat(5), { maxLength: 8 }), (values) => {
    const items = itemsOf(values)
    const moved = misplaced(items, byValue).map(({ item }) => item)
    const kept = items.filter((item) => !moved.includes(item))
    const choices = Array.from({ length: 2 ** items.length }, (_, bits) => items.filter((_, at) => bits & (1 << at)))
    expect(isSorted(kept)).toBe(true)
    expect(kept.length).toBe(Math.max(...choices.filter(isSorted).map((choice) => choice.length)))
  })
  fc.assert(property, { seed: 1 })
})
