/** Picks the patches out of a thread, and puts them in order. */
import type { StructuredPatch } from 'diff'
import { counted } from '../../common/counted.js'
import { UserError } from '../../common/errors.js'
import type { Listener } from '../listener.js'
import { diffsIn, holdsDiff } from './diffs.js'
import { type Mail, readMailbox } from './mailbox.js'

export interface Patch {
  /** Empty for a bare diff. */
  subject: string
  /** Its place in the series, from 0. */
  index: number
  /** What messages call it. */
  label: string
  diffs: StructuredPatch[]
}

/** A mail, with what a subject such as `[PATCH v2 3/7] Title` says of it. */
interface Posting extends Mail {
  title: string
  version: number
  number: number
  total: number
}

const TAGS = /^(?:\[[^\]]*\] ?)*/
const REPLY = /^(?:\[[^\]]*\] ?)*(?:re|aw|sv):/i

function postingOf(mail: Mail): Posting {
  const tags = TAGS.exec(mail.subject)?.[0] ?? ''
  const [, number = 1, total = 1] = /\b(\d+)\/(\d+)\b/.exec(tags) ?? []
  const version = Number(/(?:\b|PATCH)v(\d+)\b/i.exec(tags)?.[1] ?? 1)
  return { ...mail, title: mail.subject.slice(tags.length), version, number: Number(number), total: Number(total) }
}

/** A new version may be sent whole, or for one patch alone. */
function replaces(later: Posting, earlier: Posting): boolean {
  if (later.version <= earlier.version) return false
  const sameThread = later.thread !== undefined && later.thread === earlier.thread
  return (
    later.title === earlier.title || (sameThread && (later.number === earlier.number || later.total !== earlier.total))
  )
}

/** Mail arrives in any order. That of several series, or of unnumbered patches, is left as it is. */
function inOrder(postings: readonly Posting[]): readonly Posting[] {
  const distinct = (key: (posting: Posting) => unknown) => new Set(postings.map(key)).size
  const isOneSeries =
    distinct(({ total }) => total) === 1 && distinct(({ number }) => number) === distinct(({ subject }) => subject)
  return isOneSeries ? postings.toSorted((a, b) => a.number - b.number) : postings
}

function whyNoPatch(parts: readonly Mail[]): string {
  const has = (pattern: RegExp) => parts.some(({ body }) => pattern.test(body))
  if (!has(/\S/)) return 'it is empty'
  if (has(/^\x1b\[[\d;]*m(?:diff|---) /m)) return 'it has colour codes; make it again with --color=never'
  if (has(/^\*{15}/m) && has(/^\*\*\* \d+(?:,\d+)? \*{4}/m)) return 'it is a context diff; make it again with "diff -u"'
  if (has(/^[ \t>]+@@ -\d/m)) return 'its diff is indented or quoted; each line must start as diff wrote it'
  return 'expected a unified diff, or mail from "git format-patch"'
}

/** The subjects that announce a numbered patch, where no part of the mail has one. */
function lackingDiffs(parts: readonly Mail[], withDiff: readonly Mail[]): Set<string> {
  const whole = new Set(withDiff.map(({ subject }) => subject))
  const announced = parts
    .map(postingOf)
    .filter(({ subject, number, total }) => number > 0 && total > 1 && !REPLY.test(subject))
  return new Set(announced.map(({ subject }) => subject).filter((subject) => !whole.has(subject)))
}

export async function readSeries(bytes: Buffer, label: string, { warn }: Pick<Listener, 'warn'>): Promise<Patch[]> {
  const parts = await readMailbox(bytes, label)
  const mails = parts.filter(({ body }) => holdsDiff(body))
  // One who is on the list and in Cc gets each mail twice.
  const single = new Map(mails.map((mail) => [`${mail.subject}\n${mail.body}`, mail]))
  // A cover letter's diff is the one against the last version.
  const all = [...single.values()].map(postingOf).filter(({ number }) => number > 0)
  if (all.length === 0) throw new UserError(`${label}: no patch found; ${whyNoPatch(parts)}`)
  for (const subject of lackingDiffs(parts, mails)) warn(`${label}: "${subject}" holds no diff; it may be cut off`)
  const originals = all.filter(({ subject }) => !REPLY.test(subject))
  const proposed = originals.length > 0 ? originals : all
  const resent = proposed.filter(({ version }) => version > 1)
  const current = proposed.filter((posting) => !resent.some((later) => replaces(later, posting)))

  const tellLeftOut = (count: number, where: string) => {
    if (count > 0) warn(`${label}: left out ${counted(count, 'diff')} ${where}`)
  }
  tellLeftOut(all.length - proposed.length, 'in replies')
  tellLeftOut(proposed.length - current.length, 'of earlier versions')
  return inOrder(current).map(({ subject, body }, index) => {
    const name = subject ? `${label}: "${subject}"` : label
    return { subject, index, label: name, diffs: diffsIn(body, name) }
  })
}
