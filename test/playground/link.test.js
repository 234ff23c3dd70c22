import { randomBytes } from 'node:crypto'
import { gzipSync } from 'node:zlib'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { draftIn, fragmentOf } from '../../src/playground/link.js'
import { manPage } from '../support/pages.js'

const MIB = 1024 * 1024
const preset = 'man-pages@5.13'
const linkTo = (content) => `#preset=recommended&text=${gzipSync(content).toString('base64url')}`

test('any text comes back as it went in', async () => {
  const roundTrip = fc.asyncProperty(fc.string({ unit: 'binary' }), async (text) => {
    expect(await draftIn(await fragmentOf({ text, preset }))).toEqual({ text, preset })
  })
  await fc.assert(roundTrip, { seed: 1, numRuns: 40, examples: [[''], ['\ufeff.TH é'], ['茶'.repeat(50_000)]] })
})

test('a link can be made with gzip, and may hold 1 MiB', async () => {
  expect(await draftIn(linkTo('.TH tea 1\n'))).toEqual({ text: '.TH tea 1\n', preset: 'recommended' })
  expect((await draftIn(linkTo('a'.repeat(MIB)))).text).toHaveLength(MIB)
})

const whole = linkTo(manPage('Boils the water.'))

test.each([
  ['cut short', whole.slice(0, -12)],
  ['altered', `${whole.slice(0, 60)}AAAA${whole.slice(64)}`],
  ['not in base64', '#preset=recommended&text=%%%é'],
  ['not in UTF-8', linkTo(Buffer.from([0x74, 0xe9]))],
  ['without a text', '#preset=recommended'],
  ['of another kind', '#NAME'],
])('a link that is %s is called damaged', async (_, fragment) => {
  await expect(draftIn(fragment)).rejects.toThrow('This link is damaged')
})

test('a link that is too long, or that unpacks to too much, is refused', async () => {
  await expect(draftIn(linkTo('a'.repeat(MIB + 1)))).rejects.toThrow('too large')
  await expect(draftIn(whole + 'A'.repeat(MIB))).rejects.toThrow('too large')
})

test('no link is made that could not be opened', async () => {
  for (const text of ['é'.repeat(MIB / 2 + 1), randomBytes(MIB * 0.75).toString('base64')]) {
    await expect(fragmentOf({ text, preset })).rejects.toThrow('too large for a link')
  }
})
