import { defineRule, type Edit, excerpt, type Page, type Report } from '../../src/lint/rule.js'
import { hasEscape } from '../shared/escapes.js'
import { readWhatis } from '../shared/lexgrog.js'
import { findSection, paragraphsOf } from '../shared/sections.js'
import { matterOfTaste } from '../shared/taste.js'
import { type NameLine, nameLine } from './name-line.js'

const BARE_GAP = /(?<![,\s])\s+(?![,\s])/g
const CONJUNCTION = /\s(?:and|or|&)\s/
/** A dash that opens the next line is a list's mark to CommonMark, but text to go-md2man, pandoc and ronn. */
const DASH_BELOW = /^\r?\n {0,3}-[ \t]+\S/
/** Here the period belongs to the last word. */
const KEEPS_PERIOD = /(?:\.\.|\b(?:etc|al|Inc|Ltd|Co|[A-Za-z]\.[A-Za-z])\.)$/

/** Without any comma, the words may as well be a command and its subcommand, so there is no fix. Nor is "and" a name. */
function addingCommas({ prose }: Page, from: number, names: string): Edit[] | undefined {
  if (!names.includes(',') || CONJUNCTION.test(names)) return undefined
  const edits = Array.from(names.matchAll(BARE_GAP), ({ index }) =>
    prose.replace(from + index - 1, from + index, `${names[index - 1]},`),
  )
  return edits.includes(undefined) ? undefined : edits.flatMap((edit) => edit ?? [])
}

function checkNames(page: Page, report: Report, from: number, names: string): void {
  const { prose } = page
  const end = from + names.length
  if (!names) {
    report(prose.span(from, from + 1), "No name stands before the dash in NAME; start with the page's name")
  } else if (names.endsWith(',')) {
    const unsafe = prose.replace(end - 1, end, '')
    report(prose.span(end - 1, end), 'A comma follows the last name in NAME; remove it', { unsafe })
  } else if (names.search(BARE_GAP) !== -1) {
    const spaced = names.split(',').find((name) => /\S\s+\S/.test(name)) ?? names
    const message = `whatis cannot index "${excerpt(spaced.trim())}" in NAME, which has a space; separate names with commas, or join words with a hyphen`
    report(prose.span(from, end), message, { unsafe: addingCommas(page, from, names) })
  }
}

function checkDash(page: Page, report: Report, from: number, to: number): void {
  const where = page.prose.span(from, to)
  const source = page.text.slice(where.start, where.end)
  // A string may hold the right dash.
  if (source === '\\-' || hasEscape(page, where, '*')) return
  const severity = readWhatis(page)?.entries[0]?.includes(' - ') ? matterOfTaste(page) : undefined
  report(where, `Write \\- between the names and the description in NAME, not "${source}"`, { unsafe: '\\-', severity })
}

function checkPeriod(page: Page, report: Report, { text, from }: NameLine): void {
  if (!text.endsWith('.') || KEEPS_PERIOD.test(text.slice(-8))) return
  const { prose } = page
  const end = from + text.length
  const unsafe = prose.replace(end - 1, end, '')
  report(prose.span(end - 1, end), 'The description in NAME takes no final period; remove it', {
    unsafe,
    severity: matterOfTaste(page),
  })
}

function hasDashBelow({ language, prose, text }: Page, names: NameLine): boolean {
  const { start, value } = prose.lineAt(names.from + names.text.length - 1)
  const end = start + value.length
  return language === 'markdown' && DASH_BELOW.test(text.slice(end, end + 20))
}

const named = (text: string) => `.TH tea 1 2024-03-04\n.SH NAME\n${text}`

export default defineRule({
  id: 'name-format',
  severity: 'warning',
  recommended: true,
  languages: ['man', 'mdoc', 'markdown'],
  summary: 'NAME holds the names parted by commas, then \\-, then a description without a final period.',
  reason:
    'whatis and apropos read this line to index the page, and may miss a page that departs from the form. ' +
    'It may be spread over several lines, and names may hold hyphens. In Markdown any dash will do. ' +
    'Outside the man-pages style, a final period or another dash that whatis reads is only a hint.',
  source: 'man-pages(7), "NAME"; man(7)',
  examples: [
    {
      whole: true,
      bad: named('tea - brew a pot'),
      reports: { 'tea «-»': 'Write \\- between the names and the description in NAME, not "-"' },
      fixed: named('tea \\- brew a pot'),
    },
    {
      whole: true,
      bad: named('tea \\- brew a pot.'),
      reports: { 'pot«.»': 'The description in NAME takes no final period; remove it' },
      fixed: named('tea \\- brew a pot'),
    },
    {
      whole: true,
      bad: named('tea, chai mate \\- brew a pot'),
      reports: {
        'tea, chai mate':
          'whatis cannot index "chai mate" in NAME, which has a space; separate names with commas, or join words with a hyphen',
      },
      fixed: named('tea, chai, mate \\- brew a pot'),
    },
    {
      whole: true,
      bad: named('tea brews a pot'),
      reports: {
        'tea brews a pot':
          'NAME has no dash between the names and a description; write "name \\- description", with spaces around the dash',
      },
    },
    {
      whole: true,
      bad: named('tea, chai and mate \\- brew a pot'),
      reports: {
        'tea, chai and mate':
          'whatis cannot index "chai and mate" in NAME, which has a space; separate names with commas, or join words with a hyphen',
      },
    },
    {
      whole: true,
      bad: named('chai,\n.P\nmate \\- brew a pot'),
      reports: {
        'chai,': 'NAME goes on in a new paragraph, so whatis misses these names; keep it to one paragraph',
      },
    },
    { file: 'tea.1.md', whole: true, good: '% tea(1)\n\n# NAME\n\n**tea**, **chai**\n- brew a pot\n' },
    { whole: true, good: named('tea,\niced-tea\n\\-\nbrew green tea, black tea, etc.') },
  ],
  check(page, report) {
    const section = findSection(page, 'NAME')
    if (!section) return
    const line = nameLine(page)
    if (page.language === 'mdoc') {
      if (!page.document.description) report(section.heading, 'NAME has no description; give one with .Nd')
      else if (line) checkPeriod(page, report, line)
      return
    }
    const form = `write "name ${page.language === 'man' ? '\\-' : '-'} description", with spaces around the dash`
    const noDash = `NAME has no dash between the names and a description; ${form}`
    if (!line) return report(section.heading, noDash)
    const { text, from, dash } = line
    if (!dash) {
      if (hasDashBelow(page, line)) return checkNames(page, report, from, text)
      const parted = 'NAME goes on in a new paragraph, so whatis misses these names; keep it to one paragraph'
      const goesOn = text.includes(',') && paragraphsOf(page, section).length > 1
      return report(page.prose.span(from, from + text.length), goesOn ? parted : noDash)
    }
    checkNames(page, report, from, text.slice(0, dash.start).trimEnd())
    if (dash.end === text.length) {
      return report(
        page.prose.span(from + dash.start, from + dash.end),
        `No description follows the dash in NAME; ${form}`,
      )
    }
    if (page.language === 'man') checkDash(page, report, from + dash.start, from + dash.end)
    checkPeriod(page, report, line)
  },
})
