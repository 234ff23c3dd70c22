/** From a reference to its page, and from a page to the references that lead to it. */
import { dirname, join, relative } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { CancellationToken, Location } from 'vscode-languageserver'
import { memoize } from '../common/memoize.js'
import type { PageName } from '../document/page-name.js'
import { includeReader } from '../input/include.js'
import type { Page } from '../lint/page/types.js'
import { parseRoff } from '../parse.js'
import { realPathOf } from '../system/paths.js'
import type { Draft } from './draft.js'
import { type Mention, mentionsIn } from './mentions.js'
import { bestOf, hasSection, installedPages, type PageFile, type PageFiles, pageFile } from './page-files.js'
import { pause } from './pause.js'
import { viewOf } from './view.js'

/** A page that is more than a `.so` line has more text than this. */
const MAX_LINK_LENGTH = 2000
const MAX_LINKS = 8

/** What any source that has this name must hold, however it escapes the rest. */
const plainPartOf = (name: string) => name.split(/[^A-Za-z\d]+/).reduce((a, b) => (b.length > a.length ? b : a))

/** The file that `.so` means by `name`. Its path is spelled as the editor spells `from`, if that leads there. */
function includedFile(name: string, from: string): string | undefined {
  const found = includeReader(from, { read: (path) => ({ path, text: '' }) })(name)
  if (!('path' in found)) return undefined
  const spelled = join(dirname(from), relative(realPathOf(dirname(from)), found.path))
  return spelled === found.path || realPathOf(spelled) === found.path ? spelled : found.path
}

/** Where the `.so` line at an offset leads. */
export function includeAt(page: Page, offset: number, from: string): Location | undefined {
  const { name, args } = page.lineAt(offset)
  const path = name === 'so' && args[0] ? includedFile(args[0].text, from) : undefined
  const start = { line: 0, character: 0 }
  return path === undefined ? undefined : { uri: pathToFileURL(path).href, range: { start, end: start } }
}

/** The page that a link page stands for; any other stands for itself. */
function behindLinks(path: string, read: (path: string) => Draft | undefined, links = 0): Draft | undefined {
  const draft = read(path)
  if (!draft || links === MAX_LINKS || draft.text.length > MAX_LINK_LENGTH) return draft
  const { aliasOf } = parseRoff(draft.text).document
  const next = aliasOf && includedFile(aliasOf, path)
  return (next && behindLinks(next, read, links + 1)) || draft
}

export class References {
  constructor(private readonly files: PageFiles) {}

  /** The page that a reference in `from` means: a file of that name, a page that lists the name, or an installed one. */
  async find(wanted: PageName, from: string): Promise<Draft | undefined> {
    const named = (files: PageFile[]) =>
      bestOf(
        files.filter(({ name }) => name === wanted.name),
        wanted,
        from,
      )
    const file =
      named(this.files.near(from)) ??
      named(await this.files.all(from)) ??
      bestOf(await this.listing(wanted, from), wanted, from) ??
      named(installedPages(wanted))
    return file && behindLinks(file.path, (path) => this.files.read(path))
  }

  /** The references to a page, by any of its names, in the pages around `from`. */
  async to(target: Draft, from: string, token: CancellationToken): Promise<Location[]> {
    const { path = '' } = target
    const real = realPathOf(path)
    const files = await this.files.all(from)
    const own = pageFile(path)
    const listed = (await viewOf(target))?.document.names ?? []
    const names = new Set([own.name, ...listed])
    const ownFiles = new Set([path])
    const pages = new Map<string, Draft>()
    const read = memoize((each: string) => this.files.read(each))
    for (const file of files) {
      await pause()
      const behind = behindLinks(file.path, read)
      if (behind?.path === undefined) continue
      const key = realPathOf(behind.path)
      if (key === real) {
        names.add(file.name)
        ownFiles.add(file.path)
      } else if (!pages.has(key) || key === file.path) pages.set(key, behind)
    }

    const filesNamed = memoize((name: string) => files.filter((file) => file.name === name))
    const leadsHere = (mention: Mention, citing: string) => {
      const file = bestOf(filesNamed(mention.name), mention, citing)
      return file ? ownFiles.has(file.path) : hasSection(own, mention.section)
    }
    const mayCite = new RegExp(`(?:${[...names].map(plainPartOf).join('|')})(?![A-Za-z\\d])`)
    const found: Location[] = []
    for (const draft of pages.values()) {
      const { path: citing = '', uri, text } = draft
      await pause()
      if (token.isCancellationRequested) return []
      if (!mayCite.test(text)) continue
      // The view is not made of the draft itself, which would keep every page's trees alive to the end.
      for (const mention of await mentionsIn({ path: citing, text })) {
        if (names.has(mention.name) && leadsHere(mention, citing)) found.push({ uri, range: draft.rangeOf(mention) })
      }
    }
    return found
  }

  /** The pages whose NAME section has the name, as where the build makes the links. */
  private async listing({ name, section }: PageName, from: string): Promise<PageFile[]> {
    const part = plainPartOf(name)
    const found: PageFile[] = []
    for (const file of await this.files.all(from)) {
      await pause()
      const draft = hasSection(file, section) ? this.files.read(file.path) : undefined
      if (!draft?.text.includes(part) || !beforeDescription(draft.text).includes(part)) continue
      if ((await viewOf(draft))?.document.names.includes(name)) found.push(file)
    }
    return found
  }
}

const beforeDescription = (text: string) => text.split(/^\W*(?:S[Hh] +"?)?(?:SYNOPSIS|DESCRIPTION)\b/m, 1)[0] ?? ''
