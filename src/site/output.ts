/** The site's folder. A list in it says which files are ours, and no other file is ever replaced or removed. */

import {
  appendFileSync,
  closeSync,
  lstatSync,
  mkdirSync,
  openSync,
  readFileSync,
  realpathSync,
  rmdirSync,
  rmSync,
} from 'node:fs'
import { dirname, join } from 'node:path'
import { attempt, catching, causeOf, UNREADABLE, UNWRITABLE, UserError } from '../common/errors.js'
import { makeFolder } from '../input/write.js'
import { digest } from '../project/cache/digest.js'
import { checkOutFolder } from '../project/out-folder.js'
import { isWithin } from '../system/paths.js'
import { Staging } from './staging.js'

const LIST = '.manwright-site'
const FORMAT = 'manwright site 1'

/** Paths below the folder, each with the digest of its content. */
export type Files = Record<string, string>

const listLine = (file: string, hash: string) => `${hash} ${JSON.stringify(file)}\n`

function readList(path: string, staging: Staging): Map<string, string> {
  const [format = '', ...lines] = catching(UNREADABLE, () => readFileSync(path, 'utf8').split('\n')) ?? []
  if (format !== FORMAT && /^manwright site \d+$/.test(format)) {
    throw new UserError(`${path}: a newer manwright built this site; upgrade, or choose another folder`)
  }
  const files = new Map<string, string>()
  for (const line of lines) {
    const space = line.indexOf(' ')
    const file: unknown = catching([SyntaxError], () => JSON.parse(line.slice(space)))
    if (typeof file === 'string') files.set(file, line.slice(0, space))
  }
  if (format !== FORMAT) attempt('write', path, () => staging.write(path, listText(files)))
  return files
}

function listText(files: Map<string, string>): string {
  const sorted = [...files].sort(([a], [b]) => (a < b ? -1 : 1))
  return `${FORMAT}\n${sorted.map(([file, hash]) => listLine(file, hash)).join('')}`
}

export class Output {
  written = 0
  removed = 0
  /** The list's descriptor, while files are added to it. */
  private list: number | undefined
  private readonly staging: Staging
  private readonly earlier: Map<string, string>
  private readonly current = new Map<string, string>()
  private readonly folders = new Map<string, boolean>()
  private readonly byLowerCase = new Map<string, string>()

  constructor(
    private readonly folder: string,
    private readonly report: { warnings: string[]; failures: string[] },
  ) {
    checkOutFolder('.', folder)
    attempt('write', folder, () => makeFolder(folder))
    this.staging = new Staging(folder)
    this.earlier = readList(join(folder, LIST), this.staging)
  }

  /** Keeps files of an earlier build, if all are still as they were written. */
  keep(files: Files): boolean {
    const entries = Object.entries(files)
    if (!entries.every(([file, hash]) => this.hashOnDisk(file) === hash)) return false
    for (const [file, hash] of entries) this.note(file, hash)
    return true
  }

  /** Writes a file unless it has this content already. A failure is reported, not thrown. */
  put(file: string, content: string | Uint8Array): Files {
    const bytes = typeof content === 'string' ? Buffer.from(content) : content
    const hash = digest(bytes)
    try {
      this.write(file, bytes, hash)
    } catch (error) {
      const cause = causeOf(error)
      this.report.failures.push(
        error instanceof UserError ? cause : `${join(this.folder, file)}: cannot write: ${cause}`,
      )
      this.spare(file)
    }
    return { [file]: hash }
  }

  /** Keeps every earlier file, for when pages may be missing only by accident. */
  spareAll(): void {
    for (const file of this.earlier.keys()) this.spare(file)
  }

  /** To be called when all is put, before `finish`, or when the build has failed. */
  close(): void {
    if (this.list !== undefined) closeSync(this.list)
    this.list = undefined
  }

  /** Removes the files that the site no longer has, and records those that it has. */
  finish(): void {
    const root = realpathSync.native(this.folder)
    for (const [file, hash] of this.earlier) {
      // One that has been edited since is somebody's work.
      if (this.current.has(file) || this.isTwin(file) || this.hashOnDisk(file) !== hash) continue
      const path = join(this.folder, file)
      if (!isWithin(root, realpathSync.native(path))) continue
      attempt('remove', path, () => rmSync(path))
      this.removed++
      for (let above = dirname(file); above !== dirname(above); above = dirname(above)) {
        catching([...UNWRITABLE, 'ENOTEMPTY', 'EBUSY'], () => rmdirSync(join(this.folder, above)))
      }
    }
    const [list, text] = [join(this.folder, LIST), listText(this.current)]
    if (this.hashOnDisk(LIST) !== digest(text)) attempt('write', list, () => this.staging.write(list, text))
  }

  private write(file: string, bytes: Uint8Array, hash: string): void {
    const path = join(this.folder, file)
    // In a folder that this build made, only its own files can be in the way.
    const isNew = this.madeFolder(dirname(path)) && !this.byLowerCase.has(file.toLowerCase())
    const existing = isNew ? undefined : lstatSync(path, { throwIfNoEntry: false })
    if (existing && this.isTwin(file)) {
      const twin = this.byLowerCase.get(file.toLowerCase())
      this.report.warnings.push(`${path}: left out, since this file system cannot tell it from ${twin}`)
      return
    }
    if (!existing || this.hashOnDisk(file) !== hash) {
      if (existing && !(existing.isFile() && this.earlier.has(file))) {
        throw new UserError(`${path}: not replaced, since manwright did not write it`)
      }
      // Listed first, so that the file is known to be ours even if this build is cut short.
      this.list ??= openSync(join(this.folder, LIST), 'a')
      appendFileSync(this.list, listLine(file, hash))
      this.staging.write(path, bytes)
      this.written++
    }
    this.note(file, hash)
  }

  /** Makes the folder if need be, and says whether this build did. */
  private madeFolder(folder: string): boolean {
    const made = this.folders.get(folder) ?? mkdirSync(folder, { recursive: true }) !== undefined
    this.folders.set(folder, made)
    return made
  }

  private note(file: string, hash: string): void {
    this.current.set(file, hash)
    this.byLowerCase.set(file.toLowerCase(), file)
  }

  private spare(file: string): void {
    const hash = this.earlier.get(file)
    if (hash && !this.current.has(file)) this.current.set(file, hash)
  }

  /** Whether the name leads to another file of this build, as `_Exit.2.html` does where case is ignored. */
  private isTwin(file: string): boolean {
    const other = this.byLowerCase.get(file.toLowerCase())
    const inode = (name: string) => catching(UNREADABLE, () => lstatSync(join(this.folder, name)).ino)
    return other !== undefined && other !== file && inode(other) === inode(file)
  }

  private hashOnDisk(file: string): string | undefined {
    const bytes = catching(UNREADABLE, () => readFileSync(join(this.folder, file)))
    return bytes && digest(bytes)
  }
}
