import { defineRule, type Edit, type Page, type Span } from '../../src/lint/rule.js'
import { C_CONSTANTS, OTHER_C_CONSTANTS } from '../shared/c-constants.js'
import { matchAt } from '../shared/matches.js'
import { faceAt } from '../shared/prose-fonts.js'
import { typoBetween } from '../shared/spelling-distance.js'
import { codeLines, isProjectWord, otherPagesWith, placesOf } from '../shared/usage.js'
import { isWordCode } from '../shared/words.js'
import { correctionsOf, isCoined, isCommonWord, isListedWord } from './dictionary.js'

/** A name with an underscore, a constant, or a function with its parenthesis. */
const NAME = /\b(?=[A-Za-z\d]*_|[A-Z\d]{6,}\b|[A-Za-z\d]{6,}\()[A-Za-z_]\w{5,}/y
/** Each name has one of these, and few other words do. */
const SIGN_OF_NAME = /[_(]|[A-Z][A-Z\d]{5}/g
const SHORTEST_WORD = 6
const LONG_PART = new RegExp(`[A-Za-z]{${SHORTEST_WORD}}`)
const SHORTEST_WITH_LETTER_CHANGED = 8
/** How often the page must have a name, or how many other pages, for it to be the one that was meant. */
const OFTEN = 2
const USES_FOR_SWAP = 3
const USES_FOR_UNDERSCORE = 4
const NEVER = Infinity
/** This keeps the search linear on a huge page. */
const MAX_RIVALS = 100

export default defineRule({
  id: 'misspelled-name',
  severity: 'warning',
  recommended: true,
  languages: ['man', 'mdoc', 'markdown'],
  yieldsTo: ['xref-target'],
  summary: 'Constants and functions are spelled as elsewhere.',
  reason:
    'A reader who copies the name gets an error, and a search misses the place. The rule reports a name that the ' +
    'page has once and no other page has, and that is one typo from an error, a signal, or a name in frequent use. ' +
    'Names of one family differ by a letter too, so it counts only swapped letters, a letter lost or doubled ' +
    'in a long part, a lost underscore, and a misspelled English word in the name. "words" in the configuration lists names that are right.',
  source: 'The typo fixes in the history of the man-pages',
  examples: [
    {
      bad: 'Set POT_NOSPILL, since POT_NOSPILL is safe. POT_NOSPILL is new. Without\n.BR POT_NOSPLIL ,\nit drips.',
      reports: { POT_NOSPLIL: 'Write POT_NOSPILL, not POT_NOSPLIL' },
      fixed: 'Set POT_NOSPILL, since POT_NOSPILL is safe. POT_NOSPILL is new. Without\n.BR POT_NOSPILL ,\nit drips.',
    },
    {
      bad: 'It fails with\n.BR EACCESS .',
      reports: { EACCESS: 'Write EACCES, not EACCESS' },
      fixed: 'It fails with\n.BR EACCES .',
    },
    {
      bad: 'Call potaction() once. Each potaction() undoes the last potacton().',
      reports: { potacton: 'Write potaction, not potacton' },
      fixed: 'Call potaction() once. Each potaction() undoes the last potaction().',
    },
    { good: 'POT_GETXATTR is like POT_GETATTR, but POT_GETXATTR takes a name.' },
    { good: '.BI \\-f format_string\nsets the\n.IR format_string .' },
    { good: 'POT_SSHORT is like POT_SHORT, but POT_SHORT has no sign.' },
    { good: 'Copy pot_size to pot_size_. Read pot_size_, test pot_size_, and free pot_size_.' },
    { good: 'POT_SET_HEAT is like POT_GET_HEAT, and undoes POT_GET_HEAT.' },
    { good: 'It fails with ENOTSUPP, or sends SIGINFO.' },
  ],
  check(page, report) {
    const uses = countNames(page)
    const repeated = repeatedNames(uses)

    for (const [name, count] of uses) {
      const standard = standardNameFor(name)
      if (count > 1 && !standard) continue
      const meant =
        standard ??
        repeated.get(name.charAt(0))?.find((other) => (uses.get(other) ?? 0) >= usesNeeded(name, other)) ??
        respellings(name).find((other) => uses.has(other) || otherPagesWith(page, other, OFTEN) === OFTEN)
      if (!meant || isProjectWord(page, name) || page.document.names.includes(name)) continue
      if (!standard && (page.manual?.sectionsOf(name).length || otherPagesWith(page, name, 1) > 0)) continue
      for (const { span, unsafe } of placesOfName(page, name, meant)) {
        report(span, `Write ${meant}, not ${name}`, { unsafe })
      }
    }
  },
})

function countNames(page: Page): Map<string, number> {
  const { prose } = page
  const uses = new Map<string, number>()
  const count = (name: string) => uses.set(name, (uses.get(name) ?? 0) + 1)
  const code = codeLines(page).map(({ text }) => text)
  for (const { 0: name, index } of namesIn(prose.text)) if (prose.kindAt(index) !== 'comment') count(name)
  for (const [name] of namesIn(code.join('\n'))) count(name)
  return uses
}

function namesIn(text: string): RegExpExecArray[] {
  const names = []
  for (let end = 0, sign = matchAt(text, 0, SIGN_OF_NAME); sign; sign = matchAt(text, end, SIGN_OF_NAME)) {
    let start = sign.index
    while (start > end && isWordCode(text.charCodeAt(start - 1))) start--
    const name = matchAt(text, start, NAME)
    if (name) names.push(name)
    end = Math.max(sign.index + 1, start + (name?.[0].length ?? 0))
  }
  return names
}

/** The names that a page repeats, by their first letter. Another one, as in fstat and lstat, is no slip. */
function repeatedNames(uses: ReadonlyMap<string, number>): Map<string, string[]> {
  const byInitial = new Map<string, string[]>()
  for (const [name, count] of uses) {
    if (count < OFTEN) continue
    const names = byInitial.get(name.charAt(0)) ?? []
    if (names.length < MAX_RIVALS) names.push(name)
    byInitial.set(name.charAt(0), names)
  }
  return byInitial
}

/** How many uses of `meant` make `name` a typo of it. One more letter is never one: readv, getxattr, strnlen. */
function usesNeeded(name: string, meant: string): number {
  const typo = typoBetween(name, meant)
  if (!typo || typo.kind === 'added' || typo.kind === 'changed') return NEVER
  if (meant[typo.at] === '_') return typo.kind === 'dropped' && typo.inner ? USES_FOR_UNDERSCORE : NEVER
  const head = /[A-Za-z]*$/.exec(name.slice(0, typo.at))?.[0].toLowerCase() ?? ''
  const tail = /^[A-Za-z]*/.exec(name.slice(typo.at))?.[0].toLowerCase() ?? ''
  const part = head + tail
  if (head === '' || tail === '' || isListedWord(part)) return NEVER
  // In a short part of a name, each letter may stand for a word, as in rw and wr.
  if (typo.kind === 'swapped') return tail.length > 1 && part.length > 3 ? USES_FOR_SWAP : NEVER
  // One more letter in front stands for a word: ppath, SSHORT.
  if (typo.kind !== 'dropped' && head.length === 1) return NEVER
  // After a short word or prefix, a consonant tells the members of a family apart.
  const atJoint = (head.length < 4 || isCommonWord(head)) && !/[aeiou]/i.test(meant.charAt(typo.at))
  return part.length > SHORTEST_WORD && /[a-z]/i.test(meant.charAt(typo.at)) && !atJoint ? OFTEN : NEVER
}

/** The name with each of its misspelled English words put right. */
function respellings(name: string): string[] {
  if (!name.includes('_') || !LONG_PART.test(name)) return []
  const parts = name.split('_')
  return parts.flatMap((part, index) => {
    const lower = part.toLowerCase()
    if (part.length < SHORTEST_WORD || !/^[a-z]+$/.test(lower)) return []
    return correctionsOf(lower)
      .filter(({ kind, inner }) => (inner || kind === 'swapped') && !isCoined(lower))
      .filter(({ kind, at }) => kind !== 'doubled' || at > 1)
      .filter(({ kind }) => kind !== 'changed' || part.length >= SHORTEST_WITH_LETTER_CHANGED)
      .map(({ meant }) => parts.with(index, part === lower ? meant : meant.toUpperCase()).join('_'))
  })
}

/** The error or signal that a name is a typo of. */
function standardNameFor(name: string): string | undefined {
  if (!/^(?:E|SIG)[A-Z]+$/.test(name) || C_CONSTANTS.has(name) || OTHER_C_CONSTANTS.has(name)) return undefined
  const lower = name.toLowerCase()
  if (isListedWord(lower)) return undefined
  return [...C_CONSTANTS].find((meant) => {
    const typo = typoBetween(name, meant)
    if (!typo || meant.startsWith('SIG') !== name.startsWith('SIG')) return false
    return typo.kind === 'changed' ? name.length > 8 : meant.length >= SHORTEST_WORD
  })
}

function placesOfName(page: Page, name: string, meant: string): { span: Span; unsafe: Edit[] | undefined }[] {
  const { prose } = page
  const inProse = placesOf(prose.text, name)
    // In two fonts, it is an option that touches its argument.
    .filter((at) => prose.kindAt(at) !== 'comment' && faceAt(prose, at) === faceAt(prose, at + name.length - 1))
    .map((at) => ({ span: prose.span(at, at + name.length), unsafe: prose.replace(at, at + name.length, meant) }))
  const inCode = codeLines(page)
    .filter(({ text }) => placesOf(text, name).length > 0)
    .map(({ line }) => {
      const at = line.value.indexOf(name)
      const span = at === -1 ? line : { start: line.start + at, end: line.start + at + name.length }
      return { span, unsafe: at === -1 ? undefined : [{ ...span, text: meant }] }
    })
  return [...inProse, ...inCode]
}
