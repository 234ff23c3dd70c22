/** Full-text search. Pagefind runs in a process of its own, and indexes each page while the next is written. */
import { setImmediate } from 'node:timers/promises'
import type { PagefindIndex } from 'pagefind'

type Pagefind = typeof import('pagefind')

/** The site has its own search dialog. */
const UNUSED = /^pagefind-(?:.*ui|highlight)\./

function checked<Response extends { errors: string[] }>(response: Response): Response {
  if (response.errors.length > 0) throw new Error(response.errors.join('; '))
  return response
}

/** All builds in a process share one Pagefind, which the last to finish must end. */
let users = 0

export class FullText {
  private readonly added: Promise<unknown>[] = []

  private constructor(
    private readonly pagefind: Pagefind,
    private readonly index: PagefindIndex,
  ) {}

  /** Throws if Pagefind, an optional dependency, is missing or cannot run here. */
  static async start(): Promise<FullText> {
    const pagefind = await import('pagefind')
    const { index } = checked(await pagefind.createIndex({ includeCharacters: '_' }))
    if (!index) throw new Error('Pagefind made no index')
    users++
    return new FullText(pagefind, index)
  }

  async add(url: string, content: string): Promise<void> {
    const adding = this.index.addHTMLFile({ url, content }).then(checked)
    // A failure is thrown by `files`.
    adding.catch(() => {})
    this.added.push(adding)
    await setImmediate()
  }

  async files(): Promise<{ path: string; content: Uint8Array }[]> {
    await Promise.all(this.added)
    const { files } = checked(await this.index.getFiles())
    return files.filter(({ path }) => !UNUSED.test(path))
  }

  async stop(): Promise<void> {
    if (--users === 0) await this.pagefind.close()
  }
}
