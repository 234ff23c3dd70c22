import { expect, test } from 'vitest'
import { findPreset } from '../../rules/presets.js'
import { lintConverted } from '../../src/convert/index.js'
import { oncePerCause } from '../../src/lint/causes.js'
import { setupFor } from '../../src/lint/setup.js'
import { parseRoff } from '../../src/parse.js'
import { convert, sourcePage } from '../support/converter.js'
import { fix, lint } from '../support/lint.js'
import { manPage } from '../support/pages.js'

const messagesOf = ({ findings }) => oncePerCause(findings).map(({ message }) => message)

test('acute accents are told once a page, and all are mended', () => {
  const page = manPage("Say \\'when\\' if it doesn\\'t pour.")
  const only = ['acute-accent']
  expect(messagesOf(lint(page, { only }))).toEqual(["\\' shows as an acute accent; write \\[aq] (3 uses)"])
  expect(fix(page, { only, unsafe: true }).text).toBe(manPage("Say \\[aq]when\\[aq] if it doesn't pour."))
})

test('what a converter says of several lines is told once', () => {
  const text = sourcePage('Boil.\n\nPour.\n\nSip.')
  const messages = '<stdin>:9: no such role\n<stdin>:11: no such file\n<stdin>:13: no such role\n'
  const setup = setupFor(findPreset('recommended'), { only: ['converter-message'] })
  const result = lintConverted({ name: 'tea.1.rst', text, parse: parseRoff }, setup, { roff: convert(text), messages })
  expect(messagesOf(result)).toEqual(['The converter says: no such role (2 uses)', 'The converter says: no such file'])
})
