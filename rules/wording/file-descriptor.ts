import { defineRule, type Edit, type Prose } from '../../src/lint/rule.js'
import { textBefore } from '../shared/context.js'
import { matterOfTaste } from '../shared/taste.js'
import { type Hit, TermList } from '../shared/term-list.js'
import { DescriptorEvidence } from './descriptor-evidence.js'
import { isEnglish, isStyled, isWrittenAsWord, opensSentence, wordAfter, wordBefore } from './english.js'
import { FILE_KINDS, KINDLESS, OTHER_KINDS } from './lists/descriptors.js'

const TERMS = new TermList(() => [
  ['descriptor', undefined],
  ['descriptors', undefined],
])

export default defineRule({
  id: 'file-descriptor',
  severity: 'warning',
  summary: 'Say which kind of descriptor is meant: "file descriptor", not "descriptor".',
  reason:
    'There are also watch, message queue, conversion and other descriptors. The rule takes the kind from the ' +
    'sentence, the list item or the page, and gives only a hint where it finds no evidence. It is silent after a ' +
    'word that may name a kind, and on a page about another kind. "descriptorKinds" in the configuration adds kinds. ' +
    'Outside the man-pages style, it warns only where the paragraph shows a file descriptor, and has not called it ' +
    'one by the end of the sentence.',
  source: 'man-pages commit d9cb0d7d3f',
  recommended: true,
  languages: ['man', 'mdoc', 'markdown'],
  examples: [
    {
      bad: 'The descriptor\n.I fd\nmust be open.',
      reports: { descriptor: 'Write "file descriptor", not "descriptor"' },
      fixed: 'The file descriptor\n.I fd\nmust be open.',
    },
    {
      bad: '.TP\n.B EBADF\nDescriptor\n.I mqdes\nis not open.',
      reports: { Descriptor: 'Write "Message queue descriptor", not "Descriptor"' },
      fixed: '.TP\n.B EBADF\nMessage queue descriptor\n.I mqdes\nis not open.',
      file: 'mq_brew.3',
    },
    {
      bad: 'Keep the descriptor for later.',
      reports: { descriptor: 'Say which kind of descriptor this is, as in "file descriptor"' },
    },
    { good: 'It writes the descriptor blocks to\n.IR fd .' },
    { good: 'It returns a file\ndescriptor.' },
    { good: 'It returns a watch descriptor.\nKeep the descriptor for later.' },
  ],
  check(page, report) {
    const { prose } = page
    const bare = TERMS.findIn(prose).filter((hit) => isBare(prose, hit))
    if (bare.length === 0) return
    const own = page.vocabulary.descriptorKinds.map((kind) => kind.toLowerCase().replace(/^.*[ -]/, ''))
    const evidence = new DescriptorEvidence(page, new Set([...OTHER_KINDS, ...own]))
    for (const hit of bare) {
      const before = wordBefore(prose, hit.from)
      const { kind, from } = evidence.at(hit.from)
      if (kind === 'other' || own.includes(before)) continue
      const where = prose.span(hit.from, hit.to)
      if (kind === undefined || (from === 'page' && !page.style.house)) {
        report(where, `Say which kind of ${hit.form} this is, as in "file ${hit.form}"`, { severity: 'hint' })
      } else {
        const severity = from === 'said' || FILE_KINDS.has(before) ? matterOfTaste(page) : undefined
        const wanted = qualified(prose, hit, kind)
        report(where, `Write "${wanted}", not "${hit.found}"`, { unsafe: rewrite(prose, hit, wanted), severity })
      }
    }
  },
})

function isBare(prose: Prose, hit: Hit<unknown>): boolean {
  const before = wordBefore(prose, hit.from)
  if (before === 'file' || (before === '' && prose.kindAt(hit.from) === 'tag')) return false
  if (!(before ? KINDLESS.has(before) || /^\d+$/.test(before) : opensSentence(prose, hit.from))) return false
  if (/^(?:field|structure|block|ring)s?$/.test(wordAfter(prose, hit.to))) return false
  // A literal before the word is a name for its kind, unless it is one of the calls that give file descriptors.
  if (before !== '' && isStyled(prose, hit.from - 2) && !/fd$|^epoll$|^inotify$/.test(before)) return false
  return isWrittenAsWord(prose, hit) && isEnglish(prose, hit)
}

function qualified(prose: Prose, { found, form, from }: Hit<unknown>, kind: string): string {
  if (found === form) return `${kind} ${form}`
  if (found === found.toUpperCase()) return `${kind} ${form}`.toUpperCase()
  const capitals = opensSentence(prose, from) ? /^./ : /\b./g
  return `${kind} ${form}`.replace(capitals, (letter) => letter.toUpperCase())
}

function rewrite(prose: Prose, { from, to }: Hit<unknown>, wanted: string): Edit[] | undefined {
  const edits = prose.replace(from, to, wanted)
  const article = /\b(a)n +$/i.exec(textBefore(prose, from, 8))
  if (!edits || !article) return edits
  const start = from - article[0].length
  const mended = prose.replace(start, start + 2, article[1] ?? 'a')
  return mended && [...mended, ...edits]
}
