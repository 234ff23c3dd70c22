import { describe, expect, test } from 'vitest'
import { builtinRules } from '../../rules/index.js'
import { pageName } from '../../src/document/page-name.js'
import { parserFor } from '../../src/parse.js'
import { fix, lint } from '../support/lint.js'
import { manPage } from '../support/pages.js'

const MDOC_CALL = /^\.(?:Ar|Bd|Bl|Cm|Dl|Dv|Em|Er|Fl|Fn|It|Nd|Nm|Op|Pa|Pp|Ql|Sh|Ss|Sy|Xr)(?: |$)/m

/** The page that an example stands for. */
function pageOf(rule, { file = 'tea.1', whole }, text) {
  const { name, section } = pageName(file)
  if (whole) return text
  if (file.endsWith('.md')) return `# NAME\n\n${name} - brew a pot\n\n# DESCRIPTION\n\n${text}\n`
  const languages = rule.languages ?? ['man']
  if (!languages.includes('mdoc') || (languages.includes('man') && !MDOC_CALL.test(text))) {
    return manPage(text, name, section)
  }
  const prologue = `.Dd January 5, 2026\n.Dt ${name.toUpperCase()} ${section}\n.Os\n`
  return `${prologue}.Sh NAME\n.Nm ${name}\n.Nd brew a pot\n.Sh DESCRIPTION\n${text}\n`
}

function manualOf(files) {
  const pages = files.map(pageName)
  return {
    names: [...new Set(pages.map((page) => page.name))],
    sectionsOf: (name) => pages.filter((page) => page.name === name).map((page) => page.section),
  }
}

async function settingsOf(rule, { file = 'tea.1', release, manual }) {
  const parser = await parserFor(file)
  const readInclude = (target) =>
    manual.some((page) => target.endsWith(page))
      ? { path: target, text: '' }
      : { failure: 'missing', cause: 'no such file' }
  return {
    name: file,
    parse: manual ? (text, options) => parser(text, { ...options, readInclude }) : parser,
    manual: manual && manualOf([file, ...manual]),
    preset: release ? `man-pages@${release}` : 'man-pages',
    only: [rule.id],
  }
}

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
    test(`${good ? 'accepts' : 'reports'} ${JSON.stringify(example.good ?? example.bad)}`, async () => {
      const settings = await settingsOf(rule, example)
      const page = pageOf(rule, example, example.good ?? example.bad)
      const { findings, failures } = lint(page, settings)
      expect(failures).toEqual([])
      if (good) return expect(findings).toEqual([])

      expect(findings).not.toEqual([])
      const result = fix(page, { ...settings, unsafe: true })
      expect(result.failures).toEqual([])
      expect(result.dropped).toEqual([])
      expect(result.text).toBe(pageOf(rule, example, example.fixed ?? example.bad))
      if (example.fixed !== undefined) expect(result.findings).toEqual([])
    })
  }
})
