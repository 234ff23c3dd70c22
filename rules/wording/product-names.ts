import { defineRule, type Page, type Report } from '../../src/lint/rule.js'
import { textAfter, textBefore } from '../shared/context.js'
import { byForm, type Hit, TermList } from '../shared/term-list.js'
import { advise, isEnglish } from './english.js'

const NAMES = byForm({
  'DG/UX': ['DG-UX', 'DGUX'],
  'HP-UX': ['HP/UX', 'HPUX', 'HP UX'],
  UNIX: ['Unix'],
  UnixWare: ['Unixware'],
  glibc: ['Glibc'],
})
const TERMS = new TermList<string | undefined>(() => [
  ...NAMES,
  ...['BSD', 'kernel', 'kernels'].map((form) => [form, undefined] as const),
])

const BSD_NUMBER_AFTER = /^[ \u00a0-]?([234]\.\d{1,2})(?![\w]|\.\d)/
const BSD_NUMBER_BEFORE = /(?<![\w.])([234]\.\d{1,2})[ \u00a0]$/
const KERNEL_NUMBER = /^[ \u00a0](?:versions? )?(\d\.\d+(?:\.\d+)*)\b/
const LEADS_TO_VERSION = /\b(?:since|before|until|after|from|in|with|to) (Linux )?$/i

export default defineRule({
  id: 'product-names',
  severity: 'warning',
  summary: 'Spell product names and versions one way: UNIX, HP-UX, 4.3BSD, glibc, Linux 2.6.',
  reason:
    'Trademarks have one spelling, and a version that is always written alike can be searched for. FreeBSD and its ' +
    'like put the number last, and names such as unix(7) and AF_UNIX are left alone.',
  source: 'man-pages(7), "Trademarks" and "BSD version numbers"',
  languages: ['man', 'mdoc', 'markdown'],
  examples: [
    {
      bad: 'Most Unix systems took it from BSD 4.3.',
      reports: { Unix: 'Write "UNIX", not "Unix"', 'BSD 4.3': 'Write "4.3BSD", not "BSD 4.3"' },
      fixed: 'Most UNIX systems took it from 4.3BSD.',
    },
    {
      bad: 'It has worked since kernel 2.6.9.',
      reports: { 'kernel 2.6.9': 'Write "Linux 2.6.9", not "kernel 2.6.9"' },
    },
    { good: 'FreeBSD 4.3 has it; see\n.BR unix (7).' },
    { good: 'Glibc has had it since kernel 2.6.9.', release: '5.13' },
  ],
  check(page, report) {
    const { prose, style } = page
    for (const hit of TERMS.findIn(prose)) {
      if (hit.value === undefined) checkVersion(page, report, hit)
      else if (hit.found === hit.form && (hit.value !== 'glibc' || style.lowercaseGlibc) && isEnglish(prose, hit)) {
        advise(prose, report, hit, hit.value, { fix: true })
      }
    }
  },
})

function checkVersion({ prose, style }: Page, report: Report, { from, to, found, form }: Hit<unknown>): void {
  const suggest = (start: number, end: number, wanted: string, fix: boolean) => {
    const stretch = { from: start, to: end }
    if (isEnglish(prose, stretch)) advise(prose, report, stretch, wanted, { fix })
  }
  if (found === 'BSD') {
    const before = textBefore(prose, from, 12)
    const last = /(?:Free|Net|Open|Fly) $/.test(before) ? null : BSD_NUMBER_AFTER.exec(textAfter(prose, to, 12))
    const first = BSD_NUMBER_BEFORE.exec(before)
    if (last) suggest(from, to + last[0].length, `${last[1]}BSD`, true)
    else if (first) suggest(from - first[0].length, to, `${first[1]}BSD`, true)
  } else if (form !== 'BSD' && style.linuxVersionWording) {
    const number = KERNEL_NUMBER.exec(prose.text.slice(to, to + 30))
    const lead = number && LEADS_TO_VERSION.exec(textBefore(prose, from, 20))
    if (number && lead) suggest(from - (lead[1]?.length ?? 0), to + number[0].length, `Linux ${number[1]}`, false)
  }
}
