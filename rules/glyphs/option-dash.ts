import { defineRule, type Page, type SourceLine } from '../../src/lint/rule.js'
import { textAfter } from '../shared/context.js'
import { escapeAt, escapeBefore, isFontChange } from '../shared/escapes.js'
import { ALTERNATING_MACROS } from '../shared/font-macros.js'
import { matchesIn } from '../shared/matches.js'

const NAMES: Readonly<Record<string, string>> = {
  '‐': 'a typeset hyphen',
  '‑': 'a nonbreaking hyphen',
  '–': 'an en dash',
  '—': 'an em dash',
  '−': 'a minus sign',
}
/** One search finds where a dash may be, typed or as an escape; the page's view tells whether it is one. */
const MAY_BE_DASH = /[‐‑–—−]|\\[([]e[nm]/g
const OPTION = /^([-‐‑–—−]{1,2})([A-Za-z][A-Za-z\d]*(?:[-‐‑−][A-Za-z\d]+)*)(?=$|[\s=,.;:)\]|"'”’`*[])/
const REAL_OPTION = /(?<=^|[\s([|"`*])(--?)([A-Za-z][\w-]*)/g
const COMMON_OPTION = /^(?:help|verbose|version)$/
const MAX_OPTION_LENGTH = 80

export default defineRule({
  id: 'option-dash',
  severity: 'warning',
  recommended: true,
  languages: ['man', 'mdoc', 'markdown'],
  alsoOn: ['generated'],
  yieldsTo: ['em-dash'],
  summary: 'An option starts with hyphens, not with a dash or a minus sign.',
  reason:
    'Editors and converters turn -- into a dash, and the option can then be neither pasted nor searched for. ' +
    'The rule leaves ranges, negative values and dashes around an aside. It has a fix where the page shows ' +
    'how many hyphens are meant.',
  source: 'groff_man_style(7), "Portability"; man-pages(7), "Generating optimal glyphs"',
  examples: [
    {
      bad: 'Give –weak at night.',
      reports: { '–': 'The option –weak has an en dash, which cannot be pasted; write \\-\\- or \\-' },
    },
    {
      bad: '.TP\n.B \\-\\-decaf\nUnlike \\[em]decaf alone, it is slow.',
      reports: { '\\[em]': 'The option —decaf has an em dash, which cannot be pasted; write \\-\\-' },
      fixed: '.TP\n.B \\-\\-decaf\nUnlike \\-\\-decaf alone, it is slow.',
    },
    {
      bad: '.TP\n.B \\[en]q\nBe quiet.',
      reports: { '\\[en]': 'The option –q has an en dash, which cannot be pasted; write \\-' },
      fixed: '.TP\n.B \\-q\nBe quiet.',
    },
    {
      bad: 'Give \\(en\\(enweak at night.',
      reports: { '\\(en\\(en': 'The option ––weak has an en dash, which cannot be pasted; write \\-\\-' },
      fixed: 'Give \\-\\-weak at night.',
    },
    { good: 'It takes 3–5 minutes, or −n for less.' },
    { file: 'tea.3', good: 'The flags –listed below, set the heat.' },
    { good: 'The pot –if it is warm– keeps the heat.' },
    {
      file: 'tea.1.md',
      bad: 'Give `–q` at night.',
      reports: { '–': 'The option –q has an en dash, which cannot be pasted; write -' },
      fixed: 'Give `-q` at night.',
    },
  ],
  check(page, report) {
    const { text } = page
    let done = 0
    for (const { index } of matchesIn(text, MAY_BE_DASH)) {
      const line = page.lineAt(index)
      if (index < done || index >= page.printedEnd(line)) continue
      const start = index - (/\\?-$/.exec(text.slice(Math.max(line.start, index - 2), index))?.[0].length ?? 0)
      if (!startsWord(page, line, start)) continue
      const shown = page.textOf({ start, end: Math.min(line.contentEnd, start + MAX_OPTION_LENGTH) })
      const [, dashes = '', word = ''] = OPTION.exec(shown) ?? []
      const glyph = dashes.replaceAll('-', '').charAt(0)
      if (!glyph) continue
      const name = word.replace(/[‐‑−]/g, '-')
      const known = hyphensElsewhere(page, name)
      if (!isOption(page, line, start, { dashes, name, known })) continue
      done = endOfDashes(page, start, dashes.length)
      const count = dashes.length > 1 ? 2 : (known ?? (name.length === 1 ? 1 : undefined))
      const hyphen = page.language === 'man' || page.language === 'mdoc' ? '\\-' : '-'
      const wanted = count ? hyphen.repeat(count) : `${hyphen}${hyphen} or ${hyphen}`
      const message = `The option ${dashes}${word} has ${NAMES[glyph]}, which cannot be pasted; write ${wanted}`
      report({ start, end: done }, message, { unsafe: count ? wanted : undefined })
    }
  },
})

function startsWord(page: Page, line: SourceLine, start: number): boolean {
  let at = start
  for (let it = escapeBefore(page, at); it && 'f&%'.includes(it.kind); it = escapeBefore(page, at)) at = it.start
  if (at === line.start) return true
  // The arguments of a macro that alternates fonts touch.
  const touches = ALTERNATING_MACROS.some((name) => name === line.name)
  if (touches && line.args.slice(1).some((it) => it.start === at - Number(it.quoted))) return false
  const opens = page.language === 'markdown' ? /(?:^|[\s([|])["'`*]{0,3}$/ : /(?:^|[\s([|])["'`]?$/
  return opens.test(page.text.slice(Math.max(line.start, at - 4), at))
}

function endOfDashes(page: Page, start: number, count: number): number {
  let end = start
  for (let index = 0; index < count; index++) end = escapeAt(page, end)?.end ?? end + 1
  return end
}

/** The options that the page writes with real hyphens, and how many each has. */
function optionsOf(page: Page): Map<string, number> {
  const options = page.lines
    .filter(({ value }) => value.includes('-'))
    .flatMap(({ start, contentEnd: end }) => matchesIn(page.textOf({ start, end }), REAL_OPTION))
  return new Map(options.map(({ 1: hyphens = '', 2: name = '' }) => [name, hyphens.length]))
}

const hyphensElsewhere = (page: Page, name: string) => page.view(optionsOf).get(name)

interface Candidate {
  dashes: string
  name: string
  known: number | undefined
}

function isOption(page: Page, line: SourceLine, start: number, { dashes, name, known }: Candidate): boolean {
  const { role, state } = line
  const isDash = dashes === '–' || dashes === '—'
  const change = escapeBefore(page, start)
  const isBold =
    (isFontChange(change) && change.argument === 'B') || (line.name[0] === 'B' && line.args[0]?.start === start)
  const isMarked = page.language === 'markdown' ? /[`*]/.test(page.text.charAt(start - 1)) : isBold
  if (isMarked || role === 'tag' || state.section === 'SYNOPSIS') return true
  if (dashes === '––' || (isDash && COMMON_OPTION.test(name) && start > line.start)) return true
  if (dashes.length > 1) return dashes.includes('-') || !/[–—]/.test(dashes)
  // Other glyphs may be the sign of a variable, and a dash that starts a source line may follow a word.
  if (!isDash) return known !== undefined && (name.length > 1 || dashes !== '−')
  if (known !== undefined && start > line.start) return true
  if (!state.filled) return isCommand(page, line)
  const isLibraryPage = /^[23]/.test(page.document.title.section)
  return dashes === '–' && !isLibraryPage && start > line.start && !closesAside(page, start)
}

/** It starts with a prompt, or with one of the page's names. */
function isCommand(page: Page, line: SourceLine): boolean {
  const start = line.args[0]?.start ?? line.start
  const opening = page.textOf({ start, end: Math.min(line.contentEnd, start + MAX_OPTION_LENGTH) })
  const [first = ''] = opening.replace(/^[\s"]+/, '').split(' ', 1)
  return first === '$' || first === '#' || page.document.names.includes(first)
}

/** Some languages set an aside off with dashes that touch it. */
function closesAside({ prose }: Page, start: number): boolean {
  return /\S–(?:[\s,.;]|$)/.test(textAfter(prose, prose.indexFrom(start) + 1))
}
