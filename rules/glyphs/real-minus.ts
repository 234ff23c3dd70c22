import { defineRule, type Page, type Prose, type Report, type SourceLine, type Span } from '../../src/lint/rule.js'
import { findInCode } from '../shared/code-text.js'
import { REACH, textAfter, textBefore } from '../shared/context.js'
import { matchesAt } from '../shared/matches.js'
import { faceAt, runAt } from '../shared/prose-fonts.js'

const STANDARD_OR_DATE = /POSIX\.\w{1,3}-\d{4}|\b\d{4}-\d\d-\d\d\b/
const DRAWING = /---|\+-+\+|\|<-/
/** In a list of options set in columns, the words that explain one. */
const SECOND_COLUMN = /\S {2,}[A-Za-z']+ [A-Za-z' ,]+$/
/** A note in a list of functions or files, at the §: a standard, or words after a tab. */
const IN_LIST = /POSIX\.\w{1,3}§|^\S+\t[A-Za-z][\w ]*\w§-\w/
const WORD_BREAKS = ' \n\t\u00a0([{|"“‘\'`,='
/** "user-defined and -managed" */
const SUSPENDED = /\w-\w+,? (?:and|or) $/
/** Matches at the hyphen of a word such as "read-only", which has nothing of an option, a path or a page name. */
const IN_COMPOUND = /(?<=(?:^|[ \n(])\w[\w.-]{0,40})-[\w.:)-]{1,60}(?![^\s,;])/y
const ENGLISH_SUFFIX = /^-(?:th|element|bit|byte|like|style|based|specific|ed|ing)\b/
const LONGEST_SHOWN = 40

export default defineRule({
  id: 'real-minus',
  severity: 'warning',
  recommended: true,
  summary: 'A minus sign, and a dash that readers type, is written \\-.',
  reason:
    'A plain - is a hyphen: it may be printed as another character, which cannot be pasted or searched for, and a ' +
    'line may break after it. That matters in negative numbers, options, page names, paths and code. English ' +
    'hyphens stay plain, as do dates, drawings and the measurements of macros. The man-pages presets go further, ' +
    'and want \\- everywhere in an example, in its comments too.',
  source: 'man-pages(7), "Generating optimal glyphs"; the man-pages target lint-man-dash',
  examples: [
    {
      bad: 'It returns -1 unless\n.B --no-milk\nis given.',
      reports: {
        '-': 'Write \\- in "-1" (a negative number or an option); a plain - is a hyphen',
        '--no-': 'Write \\- in "--no-milk" (an option); a plain - is a hyphen',
      },
      fixed: 'It returns \\-1 unless\n.B \\-\\-no\\-milk\nis given.',
    },
    {
      bad: 'See\n.BR tea-pot (1).',
      reports: { '-': 'Write \\- in "tea-pot" (a page name); a plain - is a hyphen' },
      fixed: 'See\n.BR tea\\-pot (1).',
    },
    {
      bad: '.EX\npot->cups--;  /* read-only */\n.EE',
      reports: {
        '->cups--': 'Write \\- in "pot->cups--" (an example); a plain - is a hyphen',
        'read«-»': 'Write \\- in "read-only" (an example); a plain - is a hyphen',
      },
      fixed: '.EX\npot\\->cups\\-\\-;  /* read\\-only */\n.EE',
    },
    {
      bad: '.EX\n2024-03-04\n.EE',
      reports: { '-03-': 'Write \\- in "2024-03-04" (an example); a plain - is a hyphen' },
      fixed: '.EX\n2024\\-03\\-04\n.EE',
    },
    { good: 'A well-known blend, as in POSIX.1-2008.\n.RS -4\nThe\n.IR n -th\ncup.\n.RE' },
    { good: 'A\n.BR \\-v -style\nlisting.' },
  ],
  check(page, report) {
    checkCode(page, report)
    checkProse(page, report)
  },
})

/** Gathers the hyphens of one word into one finding. */
class Word {
  private hyphens: Span[] = []
  private what = ''

  constructor(
    private readonly page: Page,
    private readonly report: Report,
  ) {}

  add(start: number, what: string): void {
    const last = this.hyphens.at(-1)
    if (last && (start < last.end || /\s/.test(this.page.text.slice(last.end, start)))) this.end()
    if (this.hyphens.length === 0) this.what = what
    this.hyphens.push({ start, end: start + 1 })
  }

  end(): void {
    const first = this.hyphens.at(0)
    const last = this.hyphens.at(-1)
    if (!first || !last) return
    const unsafe = this.hyphens.map((hyphen) => ({ ...hyphen, text: '\\-' }))
    const span = { start: first.start, end: last.end }
    const message = `Write \\- in "${wordAround(this.page, span)}" (${this.what}); a plain - is a hyphen`
    this.report(span, message, { unsafe })
    this.hyphens = []
  }
}

/** The word that holds a stretch, as it reads, less the punctuation around it. */
function wordAround(page: Page, span: Span): string {
  const line = page.lineAt(span.start)
  const within = line.args.find(({ end }) => end > span.start) ?? { start: line.start, end: line.contentEnd }
  const head = /\S*$/.exec(page.textOf({ start: Math.max(within.start, span.start - REACH), end: span.start }))?.[0]
  const rest = /^\S*/.exec(page.textOf({ start: span.start, end: Math.min(within.end, span.start + REACH) }))?.[0]
  const word = `${head}${rest}`.replace(/^[("“]+|[.,;:)"”]+$/g, '')
  return word.length > LONGEST_SHOWN ? `${word.slice(0, LONGEST_SHOWN)}...` : word
}

function nextHyphen(text: string, from: number): number {
  let at = text.indexOf('-', from)
  while (at > 0 && text[at - 1] === '\\') at = text.indexOf('-', at + 1)
  return at
}

function checkCode(page: Page, report: Report): void {
  const word = new Word(page, report)
  const shown = (from: number, to: number) => page.text.slice(from, to).replaceAll('\\-', '-')
  for (const { start, line, inComment } of findInCode(page, nextHyphen)) {
    const before = shown(Math.max(line.start, start - 80), start)
    const after = shown(start, Math.min(line.contentEnd, start + 80))
    // An example may also hold a list, whose notes are English.
    if (page.style.house && line.state.example && (inComment || !IN_LIST.test(`${before}§${after}`))) {
      word.add(start, 'an example')
      continue
    }
    if (DRAWING.test(before + after) || STANDARD_OR_DATE.test(before.slice(-9) + after.slice(0, 6))) continue
    // Between spaces it joins nothing, so even in a comment it is no hyphen.
    const code = inComment ? /\S $/.test(before) && after[1] === ' ' : isAllCode(line, before, after)
    const what = code ? 'code' : roleInEnglish(before, after)
    if (what) word.add(start, what)
  }
  word.end()
}

/** Outside .EX and the macros of a SYNOPSIS, no-fill text may as well be an address or a verse. */
function isAllCode({ state, type }: SourceLine, before: string, after: string): boolean {
  if (SECOND_COLUMN.test(before) || /\b(?:an?|the|is|be) non$/.test(before)) return false
  return (
    state.example ||
    (state.section === 'SYNOPSIS' && type === 'call') ||
    /^\s*[$#%] |[={}]| \| |;$|\s--?[a-z]/.test(before + after)
  )
}

function checkProse(page: Page, report: Report): void {
  const { prose } = page
  const word = new Word(page, report)
  for (let index = prose.text.indexOf('-'); index !== -1; index = prose.text.indexOf('-', index + 1)) {
    const start = prose.offsetAt(index)
    if (page.text[start] !== '-' || prose.kindAt(index) === 'comment') continue
    if (matchesAt(prose.text, index, IN_COMPOUND) && faceAt(prose, index) === 'roman') continue
    const what = roleInProse(prose, index)
    if (what && prose.lineAt(index).state.section !== 'NAME') word.add(start, what)
  }
  word.end()
}

function roleInProse(prose: Prose, index: number): string | undefined {
  const before = textBefore(prose, index)
  const after = textAfter(prose, index)
  if (faceAt(prose, index) === 'roman') {
    // What follows a styled name in roman is English, as in "-l-style".
    const suffix = /[^\s-]/.test(before.slice(-1)) && faceAt(prose, index - 1) !== 'roman' && /^-[a-z]/.test(after)
    return suffix ? undefined : roleInEnglish(before, after)
  }
  const role = roleInEnglish(before, after)
  if (role || prose.kindAt(index) === 'heading') return role
  const run = runAt(prose, index)
  if (DRAWING.test(run) || STANDARD_OR_DATE.test(run) || /\d/.test(before.slice(-1))) return undefined
  const literal = run.includes(' ') ? /^\w+ - \w$/.test(run) : /^[^A-Za-z]*$|\w[_=]\w|\w\/[\w-]+[./]/.test(run)
  return literal && !/@|:\/\//.test(run) ? 'a literal' : undefined
}

/** What a hyphen among English words is part of, if it is no English hyphen. `after` starts with it. */
function roleInEnglish(before: string, after: string): string | undefined {
  let from = before.length
  while (from > 0 && !WORD_BREAKS.includes(before.charAt(from - 1))) from--
  const head = before.slice(from)
  const word = head + (/^[^\s,;"”’']*/.exec(after)?.[0] ?? '')
  if (/^\w[\w.+-]*\([1-9][a-z]{0,7}\)/.test(word))
    return /^(?:non|pre|post|per)$/.test(head) ? undefined : 'a page name'
  if (/^(?:~|\.{1,2})?\/[\w.]/.test(word) && !word.includes('//')) return 'a path'
  if (/^->[a-z_]/i.test(after) && /[\w)\]]/.test(before.slice(-1))) return 'code'
  if (word[0] !== '-') return undefined
  const afterQuotation = /[\w)\]]["'`]$/.test(before.slice(from - 2, from))
  if (afterQuotation || SUSPENDED.test(before.slice(-40)) || ENGLISH_SUFFIX.test(word)) return undefined
  if (/^-\.?\d/.test(word)) return head === '' ? 'a negative number or an option' : undefined
  return /^--?[A-Za-z?@#]/.test(word) ? 'an option' : undefined
}
