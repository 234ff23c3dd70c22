import { parse, render } from 'manwright'
import { expect, test } from 'vitest'
import { check } from '../../scripts/fuzz/check.js'
import { mutate, randomFrom } from '../../scripts/fuzz/mutate.js'
import { parserFixtures } from '../support/fixtures.js'

const RUNS = 30

test.each(parserFixtures)('damaged copies of $name break no promise', ({ text }) => {
  const markdown = render(parse(text), { to: 'markdown' })
  for (let seed = 0; seed < RUNS; seed++) {
    const [source, name] = seed % 5 ? [text, 'tea.1'] : [markdown, 'tea.1.md']
    const damaged = mutate(source, randomFrom(seed))
    expect(() => check(damaged, name), JSON.stringify(damaged)).not.toThrow()
  }
})
