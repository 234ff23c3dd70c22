import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { settingsSchema } from '../../src/config/schema.js'
import { LIMITS } from '../../src/roff/limits.js'
import { findingsOf } from '../support/cli.js'

test("the project's own pages are clean in the house style", () => {
  expect(findingsOf('.', '--preset', 'man-pages', 'pages')).toEqual([])
})

test('the manual states every limit of roff', () => {
  const stated = readFileSync('pages/manwright.1', 'utf8').match(/(?<=\t)[\d,]+$/gm)
  const limits = Object.values(LIMITS).map((limit) => limit.toLocaleString('en'))
  expect(stated.slice(0, limits.length)).toEqual(limits)
})

test.each(['', 'hook', 'stamp', 'site'])('the manual has every key of the object "%s"', (object) => {
  const { entries } = object ? settingsSchema.entries[object].wrapped : settingsSchema
  const page = readFileSync('pages/manwright-config.5', 'utf8')
  const text = object ? page.split(/^\.SS /m).find((part) => part.includes(`The object\n.B ${object}\n`)) : page
  expect(Object.keys(entries).filter((key) => !text.includes(`\n.B ${key}\n`))).toEqual([])
})
