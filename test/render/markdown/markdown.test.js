import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { parse, render } from '../../../src/index.js'
import { documents, wordsIn } from '../../support/documents.js'

const viaMarkdown = (document) => parse(render(document, { to: 'markdown' }), { name: 'kettle.1.md' })
const viaMan = (document) => parse(render(document, { to: 'man' }), { name: 'kettle.1' })

test('a page becomes the Markdown beside it, and reads back to the same', async () => {
  const page = parse(readFileSync(new URL('fixtures/kettle.3', import.meta.url), 'utf8'))
  const markdown = render(page, { to: 'markdown' })
  await expect(markdown).toMatchFileSnapshot('fixtures/kettle.3.md')
  expect(viaMarkdown(page)).toMatchObject({ title: page.title, names: page.names, description: page.description })
  expect(render(viaMarkdown(page), { to: 'markdown' })).toBe(markdown)
})

test('a backslash does not escape the no-break space after it', () => {
  expect(wordsIn(viaMarkdown(parse('a\\e\\~b')))).toEqual(['a\\', 'b'])
})

test('any document keeps its words, in order, from man to Markdown to man', () => {
  const keepsWords = fc.property(documents, (document) => {
    const fromMan = viaMan(document)
    const back = viaMan(viaMarkdown(fromMan))
    expect(wordsIn(viaMarkdown(document))).toEqual(wordsIn(document))
    expect(wordsIn(back)).toEqual(wordsIn(document))
    expect(fromMan.problems.concat(back.problems)).toEqual([])
  })
  fc.assert(keepsWords, { seed: 7, numRuns: 100 })
})

test('no control character is passed on', () => {
  const page = parse('.TH t\x9b 1\n.SH A\x1b\nb\x1b[31m\n.nf\nc\x07\n.fi\n.UR http://d/\x1b\ne\n.UE\n')
  const markdown = render(page, { to: 'markdown' })
  expect(markdown).toContain('b\ufffd')
  expect(markdown).not.toMatch(/[^\n -~\ufffd]/)
})

test.each(['javascript:alert(1)', 'JavaScript:x', 'data:text/html,x', '//example.org'])('%s is no link', (url) => {
  const markdown = render(parse(`.UR ${url}\nmenu\n.UE\n.PP\n.UR ${url}\n.UE\n`), { to: 'markdown' })
  expect(markdown).toBe(`menu ⟨${url}⟩\n\n${url}\n`)
})
