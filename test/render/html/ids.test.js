import fc from 'fast-check'
import { expect, test } from 'vitest'
import { parseRoff } from '../../../src/parse.js'
import { renderHtml } from '../../../src/render/html/index.js'

const idsIn = (source) =>
  renderHtml(parseRoff(source).document, { fragment: true }).match(/(?<=<\w+ [^<>]*?id=")[^"]*/g) ?? []
const entry = (term, text = 'Text.') => `.TP\n${term}\n${text}\n`

test.each([
  ['.B EINVAL', 'EINVAL'],
  ['.BR EAGAIN " or " EWOULDBLOCK', 'EAGAIN EWOULDBLOCK'],
  ['.BR O_PATH " (since Linux 2.6.39)"', 'O_PATH'],
  ['\\fB\\-f\\fP \\fIfile\\fP, \\fB\\-\\-file\\fP=\\fIfile\\fP', '-f --file'],
  ['\\fB\\-\\-color\\fP[=\\fIwhen\\fP]', '--color'],
  ['.B \\-\\-[no\\-]cache', '--cache --no-cache'],
  ['.B \\-@', '-@'],
  ['.B \\-#', '-hash'],
  ['.I /etc/tea.conf', '/etc/tea.conf'],
  ['.BI "long brew(int " cups )', 'brew'],
  ['.I \\[ti]/.tearc', '~/.tearc'],
  ['[\\-\\-] \\fIpath\\fP', '--'],
  ['.B %d', 'percent-d'],
  ['.B Größe', 'Größe'],
  ['.BI constructor " arguments"', 'constructor'],
])('the term %j is called %s', (term, ids) => {
  expect(idsIn(entry(term)).join(' ')).toBe(ids)
})

test('a term of ERRORS or OPTIONS has the plain name, wherever else it stands', () => {
  const source = `.SH NOTES\n${entry('EINVAL')}.SH ERRORS\n${entry('EINVAL')}${entry('EINVAL', 'The pot is too small.')}`
  expect(idsIn(source)).toEqual(['NOTES', 'NOTES.EINVAL', 'ERRORS', 'EINVAL', 'EINVAL.The_pot_is_too'])
})

test('ids survive an edit elsewhere', () => {
  const options = `.SH OPTIONS\n${entry('\\-a')}.SS "More options"\n${entry('\\-a')}${entry('\\-b')}`
  const edited = `.SH USE\n${entry('\\-b')}${entry('\\-c')}${options}`
  expect(idsIn(edited).slice(3)).toEqual(idsIn(options))
})

test('every heading and term has an id of its own, fit for a URL', () => {
  const words = fc.array(fc.constantFrom('a', 'A', '\\-a', ', ', ' ', '.2', '#', '%', '"', '<', 'é', '(', '1.', '~'), {
    minLength: 1,
  })
  const part = fc.tuple(fc.constantFrom('.SH x', '.SS x', '.TP\nx', '.TP\n\\&'), words)
  const property = fc.property(fc.array(part), (parts) => {
    const source = parts.map(([macro, some]) => `${macro}${some.join('')}\nText.\n`).join('')
    const ids = idsIn(source)
    expect(new Set(ids).size).toBe(ids.length)
    expect(ids.filter((id) => !/^[^\s#%"<~]+$/.test(id))).toEqual([])
    expect(renderHtml(parseRoff(source).document)).not.toMatch(/<(?:h[2-6]|dt)>[^<]/)
  })
  fc.assert(property, { seed: 2, numRuns: 200 })
})
