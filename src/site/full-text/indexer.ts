/**
 * A Pagefind process, which indexes what it is sent as it arrives. Pagefind's own Node interface would leave the build
 * waiting if the process died, so this speaks its protocol instead.
 */
import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join, resolve, sep } from 'node:path'
import type { Readable } from 'node:stream'
import { causeOf, ifPossible } from '../../common/errors.js'
import type { IndexFiles } from './format.js'

type Message =
  | { type: 'NewIndex' | 'IndexedFile' }
  | { type: 'GetFiles'; files: { path: string; content: string }[] }
  | { type: 'Error'; message: string }

/** Ends each message, which is JSON in base64. */
const SEPARATOR = ','

/** The package exports nothing that `require` could resolve, so its folder is looked for. */
function pagefindManifest(): string {
  const places = createRequire(import.meta.url).resolve.paths('pagefind') ?? []
  const manifest = places.map((place) => join(place, 'pagefind/package.json')).find(existsSync)
  if (!manifest) throw new Error('the pagefind package is not installed')
  return manifest
}

/** Runs the program itself where it is in its usual place, since the package's launcher costs another start of Node. */
function installed(): { folder: string; program: string; args: string[]; version?: string } {
  const manifest = pagefindManifest()
  const folder = dirname(manifest)
  const { bin, version } = JSON.parse(readFileSync(manifest, 'utf8'))
  const named = process.env.PAGEFIND_EXTENDED_BINARY_PATH
  if (named) return { folder, program: named.includes(sep) ? resolve(named) : named, args: [] }
  const usual = `@pagefind/${process.platform}-${process.arch}/bin/pagefind_extended`
  const program = ifPossible(() => createRequire(manifest).resolve(usual))
  if (program) return { folder, program, args: [], version }
  return { folder, program: process.execPath, args: [join(folder, bin.pagefind ?? bin)], version }
}

export class Indexer {
  /** Undefined if the user has named another program. */
  readonly version: string | undefined
  private readonly child: ChildProcessWithoutNullStreams
  private readonly outcome: Promise<IndexFiles | Error>
  private sent = 0

  /** Throws if Pagefind is not installed. */
  constructor() {
    const { folder, program, args, version } = installed()
    this.version = version
    // In the user's folder it would read a configuration that is meant for another site.
    this.child = spawn(program, [...args, '--service'], { cwd: folder, windowsHide: true })
    this.outcome = outcomeOf(this.child)
    this.send({ type: 'NewIndex', config: { include_characters: '_' } })
  }

  /** `content` is plain text. Records and pages are numbered in the order in which they are added. */
  addRecord(url: string, language: string, content: string): void {
    this.send({ type: 'AddRecord', index_id: 0, url, language, content })
  }

  addPage(file: string, html: string): void {
    this.send({ type: 'AddFile', index_id: 0, file_path: file, file_contents: html })
  }

  /** Rejects if Pagefind failed at any time. */
  async finish(): Promise<IndexFiles> {
    this.send({ type: 'GetFiles', index_id: 0 })
    const outcome = await this.outcome
    if (outcome instanceof Error) throw outcome
    return outcome
  }

  /** Waits for the process to end, so that a preview that runs for hours collects no dead ones. */
  async stop(): Promise<void> {
    this.child.stdin.destroy()
    await this.outcome
  }

  private send(payload: object): void {
    const message = JSON.stringify({ message_id: ++this.sent, payload })
    if (this.child.stdin.writable) this.child.stdin.write(Buffer.from(message).toString('base64') + SEPARATOR, 'latin1')
  }
}

/** Settles when the process has ended. */
function outcomeOf(child: ChildProcessWithoutNullStreams): Promise<IndexFiles | Error> {
  const failure = (cause: string) => new Error(`Pagefind failed: ${cause}`)
  let answer: IndexFiles | Error | undefined
  let complaint = ''
  onMessages(child.stdout, (encoded) => {
    const message: Message | undefined = ifPossible(() => JSON.parse(Buffer.from(encoded, 'base64').toString()).payload)
    if (!message || message.type === 'Error') answer ??= failure(message?.message ?? 'its answer cannot be read')
    else if (message.type === 'GetFiles') answer ??= decoded(message.files)
    // Pagefind exits at the end of its input.
    if (answer) child.stdin.destroy()
  })
  child.stderr.setEncoding('utf8').on('data', (chunk: string) => {
    complaint += chunk
  })
  // A broken pipe only means that the process has ended, and that says more.
  child.stdin.on('error', () => {})
  return new Promise((settle) => {
    child.on('error', (error) => settle(failure(`cannot run ${child.spawnfile}: ${causeOf(error)}`)))
    child.on('close', (status, signal) => {
      const firstLines = complaint.trim().split(/\s*\n\s*/, 2)
      settle(answer ?? failure(firstLines.join(' ') || signal || `exit status ${status}`))
    })
  })
}

function onMessages(stream: Readable, handle: (message: string) => void): void {
  let unfinished = ''
  stream.setEncoding('latin1').on('data', (chunk: string) => {
    const messages = chunk.split(SEPARATOR)
    messages[0] = unfinished + messages[0]
    unfinished = messages.pop() ?? ''
    for (const message of messages) handle(message)
  })
}

function decoded(files: { path: string; content: string }[]): IndexFiles {
  return new Map(files.map(({ path, content }) => [path.replaceAll('\\', '/'), Buffer.from(content, 'base64')]))
}
