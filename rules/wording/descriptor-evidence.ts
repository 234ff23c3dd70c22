/** Works out which kind of descriptor a page means where it does not say. */
import type { Page, Prose } from '../../src/lint/rule.js'
import { textAfter, textBefore } from '../shared/context.js'

export type DescriptorKind = 'file' | 'message queue' | 'other'

/** Names that only a file descriptor has, and calls that take or give one. */
const FILE_SIGNS =
  /\b(?:[a-z_]{0,12}fds?\d?|fd_\w+|FD_[A-Z]+|fileno)\b|\b(?:open|close|dup2?|fcntl|select|poll|pipe)\(2\)/g
const QUEUE_SIGNS = /\b(?:mqdes|mqd_t|[Mm]essage queue)\b/g
const NAMED_KIND = /[Dd]escriptor(?<=\b(\w{1,30})[ \u00a0-]{1,3}.escriptor)/g
const SENTENCE_END = /[.?!]\)? +(?=[A-Z(])/
const ITEM_REACH = 600
const LONGEST_TAG = 300

interface Clue {
  index: number
  kind: DescriptorKind
}

export interface Verdict {
  kind: DescriptorKind | undefined
  /**
   * `said`: the full name stands earlier in its paragraph, or in its sentence, so the short one avoids a repetition or
   * makes a contrast. `page`: nothing near it shows the kind.
   */
  from: 'context' | 'said' | 'page'
}

export class DescriptorEvidence {
  private readonly prose: Prose
  private readonly ofPage: DescriptorKind | undefined

  constructor(
    page: Page,
    private readonly otherKinds: ReadonlySet<string>,
  ) {
    this.prose = page.prose
    this.ofPage = this.pageKind(page)
  }

  /** From the sentence, else the paragraph with its tag, else the page. */
  at(index: number): Verdict {
    const { prose, ofPage } = this
    if (ofPage === 'other') return { kind: ofPage, from: 'page' }
    const before = textBefore(prose, index, ITEM_REACH)
    const after = textAfter(prose, index, ITEM_REACH)
    const start = index - before.length
    const tag = start > 1 && prose.kindAt(start - 2) === 'tag' ? `${textBefore(prose, start - 1, LONGEST_TAG)}\n` : ''
    const restOfSentence = after.split(SENTENCE_END, 1)[0] ?? ''
    const kind =
      this.nearest(before.split(SENTENCE_END).at(-1) ?? '', restOfSentence) ?? this.nearest(tag + before, after)
    if (!kind) return { kind: ofPage, from: 'page' }
    return { kind, from: this.namedKinds(before + restOfSentence).length > 0 ? 'said' : 'context' }
  }

  private nearest(before: string, after: string): DescriptorKind | undefined {
    const text = before + after
    const clues = this.namedKinds(text)
    for (const { index } of text.matchAll(QUEUE_SIGNS)) clues.push({ index, kind: 'message queue' })
    // Message queue calls have EBADF and are compared with open(2) too, so on their pages these prove nothing.
    if (this.ofPage !== 'message queue') {
      for (const { index } of text.matchAll(FILE_SIGNS)) clues.push({ index, kind: 'file' })
      if (text.includes('EBADF')) clues.push({ index: text.indexOf('EBADF'), kind: 'file' })
    }
    const distance = ({ index }: Clue) => Math.abs(index - before.length)
    return clues.sort((a, b) => distance(a) - distance(b))[0]?.kind
  }

  private namedKinds(text: string): Clue[] {
    const clues: Clue[] = []
    for (const { index, 1: word = '' } of text.matchAll(NAMED_KIND)) {
      const lower = word.toLowerCase()
      if (lower === 'file' || lower === 'socket') clues.push({ index, kind: 'file' })
      else if (lower === 'queue') clues.push({ index, kind: 'message queue' })
      else if (this.otherKinds.has(lower)) clues.push({ index, kind: 'other' })
    }
    return clues
  }

  private pageKind({ file, document, text }: Page): DescriptorKind | undefined {
    if ((file?.name ?? document.names[0])?.startsWith('mq_')) return 'message queue'
    const clues = this.namedKinds(this.prose.text)
    const count = (kind: DescriptorKind) => clues.filter((clue) => clue.kind === kind).length
    const files = count('file')
    if (count('other') > 0 && count('other') * 2 >= files) return 'other'
    if (count('message queue') > files) return 'message queue'
    return files > 0 || /\b(?:fd|sockfd|EBADF)\b/.test(text) ? 'file' : undefined
  }
}
