import { readdirSync, readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'
import { parseRoff } from '../../../src/parse.js'
import { renderHtml } from '../../../src/render/html/index.js'

const FIXTURES = fileURLToPath(new URL('fixtures/', import.meta.url))
const fragment = (source) => renderHtml(parseRoff(source).document, { fragment: true })

test.each(readdirSync(FIXTURES).filter((name) => name.endsWith('.1')))('%s', (name) => {
  const read = (file) => readFileSync(FIXTURES + file, 'utf8')
  expect(fragment(read(name))).toBe(read(`${name}.html`))
})

test('a whole page has its sections in main, and its title line around that', () => {
  const html = renderHtml(parseRoff('.TH tea 1 (date) Teaware "<Manual>"\n.SH NAME\ntea \\- brew "it"\n').document)
  expect(html).toMatch(/^<!doctype html>\n<html lang="en">/)
  expect(html).toContain('<meta name="description" content="brew &quot;it&quot;">')
  expect(html).toContain('<header><h1>tea(1)</h1><p>&lt;Manual></p></header>\n<main>\n<section>')
  expect(html).toContain('</main>\n<footer><p>Teaware</p></footer>')
})

test.each([
  'javascript:alert(1)',
  'JaVaScRiPt:x',
  'java\u0001script:x',
  'data:text/html,x',
  '//example.org',
  'file:///x',
])('a link to %j stays text', (url) => {
  const html = fragment(`.UR ${url}\nclick\n.UE\n`)
  expect(html).toMatch(/^<p>click ⟨.+⟩<\/p>/)
  expect(html).not.toContain('<a')
})

test('characters that HTML forbids are replaced', () => {
  const paragraph = { type: 'paragraph', children: [{ type: 'text', value: 'a\u001b\udce9\uffff😀' }] }
  expect(renderHtml({ children: [paragraph] }, { fragment: true })).toBe('<p>a\ufffd\ufffd\ufffd😀</p>\n')
})
