/** Runs a rule's examples as tests, under any test framework or none. */
import { findPreset } from '../../rules/presets.js'
import { readConverted } from '../convert/page.js'
import { nameInPath } from '../convert/page-name.js'
import { fixPage } from '../fix/fix.js'
import { lintPage } from '../lint/lint.js'
import type { Example, Rule, Span } from '../lint/rule.js'
import { setupFor } from '../lint/setup.js'
import type { Finding, LintSetup, PageInput } from '../lint/types.js'
import type { IncludeReader } from '../roff/parsed.js'
import { parserOf } from './parse.js'

const DEFAULT_FILE = 'tea.1'
const MDOC_CALL = /^\.(?:Ar|Bd|Bl|Cm|Dl|Dv|Em|Er|Fl|Fn|It|Nd|Nm|Op|Pa|Pp|Ql|Sh|Ss|Sy|Xr)(?: |$)/m
const MARKED = /^(.*)«(.*)»(.*)$/s

/** Throws an error that lists every example that does not hold. */
export function testRule(rule: Rule, examples: readonly Example[] = rule.examples ?? []): void {
  if (examples.length === 0) throw new Error(`${rule.id} has no examples to test`)
  const failures = examples.flatMap((example) => {
    const faults = faultsOf(rule, example).map((fault) => `\n  ${fault}`)
    return faults.length > 0 ? [`${rule.id}, on ${quote(sourceOf(example))}:${faults.join('')}`] : []
  })
  if (failures.length > 0) throw new Error(failures.join('\n'))
}

const quote = (text: string) => JSON.stringify(text)
const sourceOf = (example: Example) => ('good' in example ? example.good : example.bad)

function faultsOf(rule: Rule, example: Example): string[] {
  const source = sourceOf(example)
  const { head, tail } = frameOf(rule, example)
  const input = inputOf(example, head + source + tail)
  const setup = setupOf(rule, example)
  const { findings, failures } = lintPage(input, setup)
  if (failures.length > 0) return failures.map(({ message }) => message)

  const places = new Places(input.text, head.length)
  const describe = (finding: Finding) => `${quote(places.keyOf(finding))}: ${quote(finding.message)}`
  if ('good' in example) return findings.map((finding) => `unexpected finding ${describe(finding)}`)
  if (findings.length === 0) return ['expected a finding, and got none']

  const faults: string[] = []
  const unexpected = new Set(example.reports && findings)
  for (const [key, message] of Object.entries(example.reports ?? {})) {
    const span = places.spanOf(key)
    const match = findings.find((it) => it.start === span?.start && it.end === span.end && it.message === message)
    if (!match || !unexpected.delete(match)) faults.push(`missing finding ${quote(key)}: ${quote(message)}`)
  }
  for (const finding of unexpected) faults.push(`unexpected finding ${describe(finding)}`)

  const result = fixPage(input, setup, { unsafe: true })
  const wanted = head + (example.fixed ?? source) + tail
  faults.push(...result.failures.map(({ message }) => message))
  faults.push(
    ...result.dropped.map(
      ({ message, withheld }) => `the fix of ${quote(message)} was not made, because ${withheld?.reason}`,
    ),
  )
  if (result.text !== wanted) {
    const shown = (page: string) =>
      quote(page.startsWith(head) ? page.slice(head.length, page.length - tail.length) : page)
    faults.push(`the fix gives ${shown(result.text)}, not ${shown(wanted)}`)
  } else if (example.fixed !== undefined) {
    faults.push(...result.findings.map(({ message }) => `the fixed text still gets ${quote(message)}`))
  }
  return faults
}

/** Between the keys of `reports` and spans of the page. */
class Places {
  constructor(
    private readonly page: string,
    private readonly exampleStart: number,
  ) {}

  spanOf(key: string): Span | undefined {
    const [, before = '', covered = key, after = ''] = MARKED.exec(key) ?? []
    const text = before + covered + after
    const inExample = this.page.indexOf(text, this.exampleStart)
    const at = inExample === -1 ? this.page.indexOf(text) : inExample
    return at === -1 ? undefined : { start: at + before.length, end: at + before.length + covered.length }
  }

  /** The covered text, with as many words around it as tell it from its like. */
  keyOf({ start, end }: Span): string {
    const { page } = this
    const covered = page.slice(start, end)
    if (covered.trim() && this.spanOf(covered)?.start === start) return covered
    for (let words = 1; ; words++) {
      const before = new RegExp(`(?:\\S+\\s*){0,${words}}$`).exec(page.slice(Math.min(start, this.exampleStart), start))
      const after = new RegExp(`^(?:\\s*\\S+){0,${words - 1}}`).exec(page.slice(end))
      const key = `${before?.[0] ?? ''}«${covered}»${after?.[0] ?? ''}`
      if (this.spanOf(key)?.start === start || words > 20) return key
    }
  }
}

function nameAndSection(file: string): { name: string; section: string } {
  const parts = nameInPath(file)
  if (!parts) throw new Error(`"${file}" is no page's file name; write one such as tea.1`)
  return parts
}

/** What stands before and after an example in the page that it is tested in. */
function frameOf({ languages = ['man'] }: Rule, example: Example): { head: string; tail: string } {
  const { file = DEFAULT_FILE, whole } = example
  const { name, section } = nameAndSection(file)
  if (whole) return { head: '', tail: '' }
  const isMdoc = languages.includes('mdoc') && (!languages.includes('man') || MDOC_CALL.test(sourceOf(example)))
  let head = `.TH ${name} ${section} 2026-01-05\n.SH NAME\n${name} \\- brew a pot\n.SH DESCRIPTION\n`
  if (file.endsWith('.md')) head = `# NAME\n\n${name} - brew a pot\n\n# DESCRIPTION\n\n`
  else if (isMdoc) {
    const prologue = `.Dd January 5, 2026\n.Dt ${name.toUpperCase()} ${section}\n.Os\n`
    head = `${prologue}.Sh NAME\n.Nm ${name}\n.Nd brew a pot\n.Sh DESCRIPTION\n`
  }
  return { head, tail: '\n' }
}

function inputOf({ file = DEFAULT_FILE, manual: others, converter }: Example, text: string): PageInput {
  const plain = { name: file, text, parse: parserOf(file) }
  const input = converter
    ? { ...plain, parse: (source: string) => readConverted(plain, source, converter(source)) }
    : plain
  if (!others) return input
  const pages = [file, ...others].map(nameAndSection)
  const readInclude: IncludeReader = (target) =>
    others.some((page) => target.endsWith(page))
      ? { path: target, text: '' }
      : { failure: 'missing', cause: 'no such file' }
  const manual = {
    names: [...new Set(pages.map(({ name }) => name))],
    sectionsOf: (name: string) => pages.filter((page) => page.name === name).map(({ section }) => section),
  }
  return { ...input, readInclude, manual }
}

function setupOf(rule: Rule, { release }: Example): LintSetup {
  const preset = findPreset(release ? `man-pages@${release}` : 'man-pages')
  if (!preset) throw new Error(`"${release}" is no release of the man-pages that manwright knows`)
  // The rule may be a changed copy of a built-in one.
  const available = preset.available.filter(({ id }) => id !== rule.id)
  return setupFor({ ...preset, available }, { extraRules: [rule], only: [rule.id] })
}
