import { defineRule, type Page, type Prose, type Report, type Span } from '../../src/lint/rule.js'
import { findInCode } from '../shared/code-text.js'
import { faceAt, runAt, textAfter, textBefore } from '../shared/prose-fonts.js'
import { findShown } from '../shared/shown-text.js'

const PLAIN_HYPHEN = /(?<!\\)-/g
const STANDARD_OR_DATE = /(?:POSIX\.\w{1,3}|\b\d{4}(?:-\d\d)?)$/
/** "user-defined and -managed" */
const SUSPENDED = /\w-\w+,? (?:and|or) $/
const ENGLISH_SUFFIX = /^-(?:th|element|bit|byte|like|style|based|specific|ed|ing)\b/

export default defineRule({
  id: 'real-minus',
  severity: 'warning',
  recommended: true,
  summary: 'A minus sign, and a dash that readers type, is written \\-.',
  reason:
    'A plain - is a hyphen: it may be printed as another character, which cannot be pasted or searched for, and a ' +
    'line may break after it. That matters in negative numbers, options, page names, paths and code. English ' +
    'hyphens stay plain, also in comments, as do dates and the measurements of macros.',
  source: 'man-pages(7), "Generating optimal glyphs"; the man-pages target lint-man-dash',
  examples: [
    {
      bad: 'It returns -1 unless\n.B --no-milk\nis given.',
      fixed: 'It returns \\-1 unless\n.B \\-\\-no\\-milk\nis given.',
    },
    { bad: 'See\n.BR tea-pot (1).', fixed: 'See\n.BR tea\\-pot (1).' },
    { bad: '.EX\npot->cups--;  /* read-only */\n.EE', fixed: '.EX\npot\\->cups\\-\\-;  /* read-only */\n.EE' },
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
    const [first, last] = [this.hyphens[0], this.hyphens.at(-1)]
    if (!first || !last) return
    const unsafe = this.hyphens.map((hyphen) => ({ ...hyphen, text: '\\-' }))
    this.report({ start: first.start, end: last.end }, `Write \\- in ${this.what}; a plain - is a hyphen`, { unsafe })
    this.hyphens = []
  }
}

function checkCode(page: Page, report: Report): void {
  const word = new Word(page, report)
  for (const { start, line, inComment } of findInCode(page, PLAIN_HYPHEN)) {
    const before = page.text.slice(Math.max(line.start, start - 80), start)
    const after = page.text.slice(start, Math.min(line.contentEnd, start + 80))
    // Outside .EX, no-fill text may as well be an address or a verse.
    const english =
      inComment || (!line.state.example && line.state.section !== 'SYNOPSIS' && !looksLikeCode(before + after))
    const what = english ? roleInEnglish(before.replaceAll('\\-', '-'), after.replaceAll('\\-', '-')) : 'code'
    if (what && !STANDARD_OR_DATE.test(before)) word.add(start, what)
  }
  word.end()
}

const looksLikeCode = (text: string) => /^\s*[$#%] |[={}|]|;$|\s\\?-{1,2}[a-z]/.test(text)

function checkProse(page: Page, report: Report): void {
  const plain = new Set(
    findShown(page, PLAIN_HYPHEN, ({ state }) => state.filled || state.table).map(({ start }) => start),
  )
  if (plain.size === 0) return
  const { prose } = page
  const word = new Word(page, report)
  for (let index = prose.text.indexOf('-'); index !== -1; index = prose.text.indexOf('-', index + 1)) {
    const { start } = prose.span(index, index + 1)
    if (!plain.has(start) || prose.lineAt(index).state.section === 'NAME') continue
    const what = roleInProse(prose, index)
    if (what) word.add(start, what)
  }
  word.end()
}

function roleInProse(prose: Prose, index: number): string | undefined {
  const before = textBefore(prose, index)
  const after = textAfter(prose, index)
  const face = faceAt(prose, index)
  const styled = face !== 'roman' && prose.kindAt(index) !== 'heading'
  if (styled && /^[^A-Za-z]*$|^\w{1,20} - \w$/.test(runAt(prose, index)) && !/\d$/.test(before)) return 'a literal'
  // What follows a styled name in roman is English, as in "-l-style".
  const suffix = face === 'roman' && /\S$/.test(before) && faceAt(prose, index - 1) !== 'roman' && /^-[a-z]/.test(after)
  if (suffix && !before.endsWith('-')) return undefined
  return roleInEnglish(before, after)
}

/** What a hyphen among English words is part of, if it is no English hyphen. `after` starts with it. */
function roleInEnglish(before: string, after: string): string | undefined {
  const head = before.slice(before.search(/[^\s([{|"“‘'`,=]*$/))
  const word = head + (/^[^\s,;"”’']*/.exec(after)?.[0] ?? '')
  if (/^[\w.+-]+\([1-9][a-z]{0,7}\)/.test(word) && /^\w/.test(word)) return isPrefix(head) ? undefined : 'a page name'
  if (/^(?:~|\.{1,2})?\/[\w.]/.test(word) && !word.includes('//')) return 'a path'
  if (/^->[a-z_]/i.test(after) && /[\w)\]]$/.test(before)) return 'code'
  const joined = head === '' && /(?:\w["”’']|[)\]]["”’'])$/.test(before)
  if (joined || SUSPENDED.test(before) || ENGLISH_SUFFIX.test(word)) return undefined
  if (/^-\.?\d/.test(word)) return head === '' ? 'a negative number' : undefined
  return /^--?[A-Za-z?@#]/.test(word) ? 'an option' : undefined
}

const isPrefix = (head: string) => /^(?:non|pre|post|per)$/.test(head)
