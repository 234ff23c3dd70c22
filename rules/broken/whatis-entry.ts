import { defineRule, type Page, type Report, type Span } from '../../src/lint/rule.js'
import { lineAfter } from '../shared/adjacent-lines.js'
import { isIndexed, readWhatis, type Whatis } from '../shared/lexgrog.js'
import { findSection, sectionHeadings } from '../shared/sections.js'
import { isPlaceholder, titleSpan } from '../shared/title-line.js'

const MAX_QUOTED_LENGTH = 50
const USUAL_SECTIONS = ['SYNOPSIS', 'DESCRIPTION', 'OPTIONS']
const UNLISTED = 'so whatis and apropos do not list the page'

const named = (text: string) => `.TH tea 1 2024-03-04\n.SH NAME\n${text}`

export default defineRule({
  id: 'whatis-entry',
  severity: 'warning',
  recommended: true,
  languages: ['man', 'mdoc', 'markdown'],
  alsoOn: ['generated'],
  yieldsTo: ['name-format', 'section-required'],
  summary: 'man-db can read a name and a description from the NAME section.',
  reason:
    'Otherwise whatis and apropos do not list the page, and packagers are told so. Its reader, lexgrog, runs no ' +
    'roff: it drops strings, and stops at an empty line and at most macros. NAME is not judged where a build or ' +
    'an included file supplies it. Of Markdown the rule asks only that there is a NAME.',
  source: 'lexgrog(1); lintian, "bad-whatis-entry"',
  examples: [
    {
      whole: true,
      bad: '.TH tea 1 2024-03-04\n.SH DESCRIPTION\nBrews tea.',
      reports: {
        '.TH tea 1 2024-03-04':
          'The page has no NAME section, so whatis and apropos do not list the page; add one that gives its name and purpose',
      },
    },
    {
      whole: true,
      bad: named('tea\n.ad l\n\\- brew a pot'),
      reports: {
        '.ad l':
          'man-db stops reading NAME at .ad, before the description, so whatis and apropos do not list the page; take it out of the entry',
      },
    },
    {
      whole: true,
      bad: named('tea brew \\- brew a pot'),
      reports: {
        'tea brew \\- brew a pot':
          'NAME has a space in the name "tea brew", so whatis and apropos do not list the page; join its words with a hyphen, or part names with commas',
      },
    },
    {
      whole: true,
      bad: '.TH tee 1 2024-03-04\n.SH NAME (Bezeichnung)\ntee \\- eine Kanne aufgießen',
      reports: {
        '.SH NAME (Bezeichnung)':
          'man-db reads the rest of this heading as a name, so whatis and apropos do not list the page; keep only its word for NAME',
      },
    },
    {
      whole: true,
      bad: named('tea — brew a pot'),
      reports: {
        'tea — brew a pot':
          'man-db does not take "—" for the dash in NAME, so whatis and apropos do not list the page; write \\-',
      },
    },
    {
      whole: true,
      bad: `.ds Nm tea\n${named('\\*(Nm \\- brew a pot')}`,
      reports: {
        '\\*(Nm \\- brew a pot':
          'man-db reads no name before the dash in NAME, so whatis and apropos do not list the page; write it out in plain text',
      },
    },
    {
      whole: true,
      bad: named('tea'),
      reports: {
        'NAME\n«tea»':
          'man-db reads no description in NAME from "tea", so whatis and apropos do not list the page; write "name \\- description"',
      },
    },
    {
      whole: true,
      file: 'tea.1.md',
      bad: '# DESCRIPTION\n\nBrews tea.\n',
      reports: {
        '# DESCRIPTION':
          'The page has no NAME section, so whatis and apropos do not list the page; add one that gives its name and purpose',
      },
    },
    { whole: true, file: 'v1.2.md', good: '# Release 1.2\n\nIt brews faster.\n' },
    { whole: true, good: named('.ad l\n.B tea\n\\- brew a pot') },
    { whole: true, good: '.TH tee 1 2024-03-04\n.SH BEZEICHNUNG\ntee \\- eine Kanne aufgießen' },
    { whole: true, file: 'tea.1.in', good: named('@NAME_LINE@') },
  ],
  check(page, report) {
    if (page.language === 'markdown') {
      // Notes with a name such as v1.2.md are no pages.
      const isPage = USUAL_SECTIONS.some((title) => findSection(page, title))
      if (isPage && page.document.names.length === 0 && !isSupplied(page, page.text)) reportMissing(page, report)
      return
    }
    const whatis = readWhatis(page)
    if (whatis && isIndexed(whatis)) return
    if (isSupplied(page, whatis ? whatis.entries.join('') : linesBeforeHeadings(page))) return
    if (whatis) report(...faultOf(page, whatis))
    else reportMissing(page, report)
  },
})

const linesBeforeHeadings = (page: Page) =>
  page.text.slice(titleSpan(page).end, sectionHeadings(page)[0]?.body.start ?? page.text.length)

/** An included file may hold NAME, and a placeholder that stands alone may become any text. */
function isSupplied(page: Page, text: string): boolean {
  if (page.calls('so').length > 0) return true
  const isTemplate = /\.in(?:\.|$)/.test(page.file?.path ?? '')
  return isTemplate && !/\S \S+ - /.test(text) && isPlaceholder(text)
}

function reportMissing(page: Page, report: Report): void {
  const heading = findSection(page, 'NAME')?.heading
  if (page.language === 'markdown' && heading) return
  if (heading) {
    const macro = page.language === 'mdoc' ? '.Sh' : '.SH'
    report(heading, `man-db does not know NAME in this form, ${UNLISTED}; write just ${macro} NAME`)
  } else report(titleSpan(page), `The page has no NAME section, ${UNLISTED}; add one that gives its name and purpose`)
}

function faultOf(page: Page, { heading, first = heading, stop, entries }: Whatis): [Span, string] {
  const [entry = ''] = entries
  const [names = '', description] = ` ${entry} `.split(' - ').map((part) => part.trim())
  const quoted = (text: string) =>
    `"${text.length > MAX_QUOTED_LENGTH ? `${text.slice(0, MAX_QUOTED_LENGTH)}…` : text}"`
  // lexgrog takes the rest of the heading for the start of the entry.
  if (first === heading && entry) {
    return [heading, `man-db reads the rest of this heading as a name, ${UNLISTED}; keep only its word for NAME`]
  }
  if (description && names) {
    const advice = 'join its words with a hyphen, or part names with commas'
    return [first, `NAME has a space in the name ${quoted(names)}, ${UNLISTED}; ${advice}`]
  }
  if (description)
    return [first, `man-db reads no name before the dash in NAME, ${UNLISTED}; write it out in plain text`]
  const dash = /[\u2010-\u2015\u2212]/.exec(entry)?.[0]
  if (dash) return [first, `man-db does not take "${dash}" for the dash in NAME, ${UNLISTED}; write \\-`]
  if (stop && page.document.description && lineAfter(page, stop)?.role !== 'heading') {
    const what = stop.type === 'call' ? `.${stop.name}` : 'this empty line'
    return [stop, `man-db stops reading NAME at ${what}, before the description, ${UNLISTED}; take it out of the entry`]
  }
  const form = page.language === 'mdoc' ? 'write .Nm with the name, then .Nd' : 'write "name \\- description"'
  const where = page.language === 'mdoc' ? heading : first
  return [where, `man-db reads no description in NAME${entry && ` from ${quoted(entry)}`}, ${UNLISTED}; ${form}`]
}
