/** From a mailbox, a single mail or a bare diff to the texts that may hold patches. */

import PostalMime, { type Email } from 'postal-mime'
import { causeOf, UserError } from '../../common/errors.js'
import { compressionOf, unpack } from '../../input/compression.js'
import { MAX_PATCH_BYTES } from '../../input/read.js'

export interface Mail {
  /** Empty for a bare diff. */
  subject: string
  /** The id of the first mail in its thread. */
  thread: string | undefined
  /** Its body or an attachment, with one character for each byte: a patch is in the encoding of its files. */
  body: string
}

/** An id or a sender, and then a time. A line of prose that starts with "From" has none. */
const SEPARATOR = /^From \S+ .{0,60}\d\d:\d\d.*\r?\n(?=[!-9;-~]+:)/m
const HEADERS = /^(?:[!-9;-~]+:.*\r?\n(?:[ \t].*\r?\n)*)+/
const MAIL_HEADER = /^(?:From|Subject|Content-Type):/im
const FLOWED = /format="?flowed/i
const MAX_FORWARDINGS = 5

const asBytes = (text: string) => Buffer.from(text).toString('latin1')

async function decode(message: string, headers: string, label: string): Promise<Email> {
  // An attachment keeps its bytes, while a body is decoded by a charset that git often states wrongly.
  const raw = FLOWED.test(headers) ? message : `Content-Disposition: attachment\n${message}`
  try {
    return await PostalMime.parse(Buffer.from(raw, 'latin1'), { forceRfc822Attachments: true })
  } catch (error) {
    throw new UserError(`${label}: cannot read the mail: ${causeOf(error)}`)
  }
}

async function partsOf(message: string, label: string, outer: Omit<Mail, 'body'>, depth: number): Promise<Mail[]> {
  const headers = HEADERS.exec(message)?.[0] ?? ''
  if (!MAIL_HEADER.test(headers)) return [{ ...outer, body: message }]
  if (depth > MAX_FORWARDINGS) throw new UserError(`${label}: cannot read the mail: it is nested too deeply`)
  const { subject, references, inReplyTo, messageId, text, attachments } = await decode(message, headers, label)
  const mail = {
    subject: subject?.replace(/\s+/g, ' ').trim() ?? outer.subject,
    thread: /<[^<>]*>/.exec(references ?? inReplyTo ?? messageId ?? '')?.[0] ?? outer.thread,
  }
  const contents = attachments.map(({ content }) => Buffer.from(content as ArrayBuffer).toString('latin1'))
  const parts: Mail[] = []
  for (const content of text ? [asBytes(text), ...contents] : contents) {
    parts.push(...(await mailsIn(content, label, mail, depth + 1)))
  }
  return parts
}

async function mailsIn(content: string, label: string, outer: Omit<Mail, 'body'>, depth: number): Promise<Mail[]> {
  const messages = content.replace(/^(?:\xef\xbb\xbf)?[\r\n]*/, '').split(SEPARATOR)
  const mails: Mail[] = []
  for (const message of messages) {
    const unquoted = messages.length > 1 ? message.replace(/^>(>*From )/gm, '$1') : message
    mails.push(...(await partsOf(unquoted, label, outer, depth)))
  }
  return mails
}

/** Attachments and forwarded mails count too, in their order. `label` names the input in messages. */
export function readMailbox(saved: Buffer, label: string): Promise<Mail[]> {
  // List archives hand out threads as .mbox.gz.
  const compression = compressionOf(saved)
  const bytes = compression ? unpack(saved, compression, MAX_PATCH_BYTES, label) : saved
  if (!bytes || bytes.length > MAX_PATCH_BYTES) {
    throw new UserError(`${label}: cannot read: it is over the limit of ${MAX_PATCH_BYTES / 2 ** 20} MiB for a patch`)
  }
  // PowerShell saves a command's output in UTF-16.
  const wide = bytes[0] === 0xff && bytes[1] === 0xfe
  const content = wide ? asBytes(bytes.toString('utf16le')) : bytes.toString('latin1')
  return mailsIn(content, label, { subject: '', thread: undefined }, 0)
}
