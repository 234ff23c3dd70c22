import { defineRule } from '../../src/lint/rule.js'
import { anyOf, matchesFrom } from '../shared/matches.js'
import { TermList } from '../shared/term-list.js'
import { advise, inCaseOf, isEnglish, isWrittenAsWord, surroundings } from './english.js'
import { AVOIDED_TERMS } from './lists/avoided-terms.js'

const TERMS = new TermList(() => Object.entries(AVOIDED_TERMS))
const WIDTH = /(?<=\b(\d{1,4}))bit\b/y

export default defineRule({
  id: 'avoided-term',
  severity: 'warning',
  summary: 'Avoid jargon such as "tty", "manpage" and "current process".',
  reason:
    'The plain term is clearer, and is the one that the rest of the manual uses. The rule is silent where the word ' +
    'is part of a name (Mac OS X, the tty group), is explained by the page, or has another sense (a non-root mount).',
  source: 'man-pages(7), "Terms to avoid"',
  languages: ['man', 'mdoc', 'markdown'],
  examples: [
    {
      bad: 'This manpage covers 64bit kettles.',
      reports: { manpage: 'Write "man page", not "manpage"', '64bit': 'Write "64-bit", not "64bit"' },
      fixed: 'This man page covers 64-bit kettles.',
    },
    {
      bad: 'The timer of the current process is reset.',
      reports: { 'current process': 'Write "calling process", not "current process"' },
      file: 'tea.2',
    },
    { good: 'A non-root user may hold capabilities.' },
    { good: 'It also runs on Mac OS X and OS/2.' },
    { good: 'The device belongs to the tty group.' },
    { good: 'The operating system (OS) starts.\nThen the OS mounts the disk.' },
    { good: 'A non-root mount keeps its flags.' },
  ],
  check({ prose, document }, report) {
    const defined = new Map<string, boolean>()
    for (const hit of TERMS.findIn(prose)) {
      const { use, fix, sections, unless } = hit.value
      if (hit.form === 'OS' ? hit.found !== 'OS' : !isWrittenAsWord(prose, hit)) continue
      if (!isEnglish(prose, hit) || unless?.test(surroundings(prose, hit))) continue
      if (sections?.includes(document.title.section.charAt(0)) === false) continue
      // A page that is named for the word, or explains it in parentheses, may go on to use it.
      const word = hit.form.replace(/s$/, '')
      if (!defined.has(word)) {
        defined.set(word, prose.text.includes(`(${word})`) || document.title.name.toLowerCase().includes(word))
      }
      if (!defined.get(word)) advise(prose, report, hit, inCaseOf(hit, use), { fix })
    }
    for (const { index, 0: unit, 1: width = '' } of matchesFrom(prose.text, anyOf('bit'), WIDTH)) {
      const stretch = { from: index - width.length, to: index + unit.length }
      if (isEnglish(prose, stretch)) advise(prose, report, stretch, `${width}-bit`, { fix: true })
    }
  },
})
