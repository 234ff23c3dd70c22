/** The hook keeps a page's form: its line ends, encoding and compression, in the commit and in the working tree. */
import { gunzipSync, gzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { FAULTY, FIXED, hookedRepository, OLD } from '../support/hook.js'

const plain = (text) => Buffer.from(text)
const crlf = (text) => Buffer.from(text.replaceAll('\n', '\r\n'))
const accented = (text) => `.\\" -*- coding: ISO-8859-1 -*-\n${text.replace('Serve', 'Thé')}`
const latin1 = (text) => Buffer.from(accented(text), 'latin1')
const utf16 = (text) => Buffer.from(text, 'utf16le')
const hidden = (text) => Buffer.from(text.replaceAll('.', '@'))

const FORMS = {
  'CRLF without core.autocrlf': { working: crlf, stored: crlf },
  'CRLF with core.autocrlf': { working: crlf, stored: plain, config: { 'core.autocrlf': 'true' } },
  'LF with core.autocrlf': { working: plain, stored: plain, config: { 'core.autocrlf': 'true' } },
  'CRLF by attribute': { working: crlf, stored: plain, attributes: 'text eol=crlf' },
  'Latin-1': { working: latin1, stored: latin1 },
  'UTF-16 by attribute': { working: utf16, stored: plain, attributes: 'working-tree-encoding=UTF-16LE' },
  'a filter': {
    working: plain,
    stored: hidden,
    attributes: 'filter=hide',
    config: { 'filter.hide.clean': 'tr . @', 'filter.hide.smudge': 'tr @ .' },
  },
}

function repositoryIn({ working, config = {}, attributes = '' }) {
  const repo = hookedRepository({ '.gitattributes': `*.1 ${attributes}\n` })
  for (const [key, value] of Object.entries(config)) repo.git('config', key, value)
  repo.record({ 'tea.1': working(OLD) })
  repo.stage({ 'tea.1': working(FAULTY) })
  return repo
}

test.each(Object.entries(FORMS))('%s', (_, form) => {
  const repo = repositoryIn(form)
  expect(repo.commit().status).toBe(0)
  expect(repo.committed('tea.1', null)).toEqual(form.stored(FIXED))
  expect(repo.working('tea.1', null)).toEqual(form.working(FIXED))
  expect(repo.status()).toBe('')
})

test.each(Object.entries(FORMS))('%s, partly staged', (_, form) => {
  const repo = repositoryIn(form)
  const edit = (text) => form.working(text.replace('Add leaves', 'Add two spoons'))
  repo.write({ 'tea.1': edit(FAULTY) })
  expect(repo.commit().status).toBe(0)
  expect(repo.committed('tea.1', null)).toEqual(form.stored(FIXED))
  expect(repo.working('tea.1', null)).toEqual(edit(FIXED))
})

test('a compressed page', () => {
  const repo = hookedRepository({ 'tea.1.gz': gzipSync(OLD) })
  repo.stage({ 'tea.1.gz': gzipSync(FAULTY) })
  expect(repo.commit().status).toBe(0)
  expect(gunzipSync(repo.committed('tea.1.gz', null)).toString()).toBe(FIXED)
  expect(repo.status()).toBe('')
})
