/** `stamp --release`: writes the pages as they ship. */
import { lstatSync, readlinkSync, rmSync, symlinkSync } from 'node:fs'
import { dirname, relative, resolve } from 'node:path'
import { attempt, catching, UNREADABLE, UserError } from '../../common/errors.js'
import { someOf } from '../../common/some-of.js'
import { hasReader } from '../../convert/page-name.js'
import { applyEdits } from '../../fix/edits.js'
import { makeFolder, writeAtomically } from '../../input/write.js'
import { DATE_PLACEHOLDER } from '../../render/html/title.js'
import { isWithin, pathFrom, realPathOf, withFile } from '../../system/paths.js'
import { eachPage, type PageListener, tell } from '../listener.js'
import { checkOutFolder, fileChooser, outFolderTest, withoutEarlierOutput } from '../out-folder.js'
import type { FoundPage } from '../pages/find.js'
import { loadPage, parsePage, readContent } from '../pages/load.js'
import { selectPages } from '../pages/select.js'
import type { PageSource } from '../pages/source.js'
import type { Workspace } from '../workspace.js'
import { forMdoc } from './date-forms.js'
import { releaseDays } from './days.js'
import { colophonEdit, filledIn, hasInTitle, placeholderEdits } from './edits.js'
import { stampedOf } from './pages.js'

export interface ReleaseRequest {
  paths: readonly string[]
  version: string
  out: string
}

const RELEASE_PLACEHOLDER = '(unreleased)'
/** Nothing that roff, Markdown or YAML would take for markup. */
const VERSION = /^[\p{L}\p{N}](?:[\p{L}\p{N} .,+~_/()-]|:(?! |$))*$/u

/** With several configured folders, their names are part of the manual's layout. */
async function pagesToShip(workspace: Workspace, { paths, out }: ReleaseRequest, listener: PageListener<string>) {
  const { folder, configs } = workspace
  checkOutFolder(folder, out)
  const selected = await selectPages(workspace, paths)
  tell(listener, selected)
  const config = await configs.inFolder('.')
  const keepsFolders = paths.length === 0 && (config.settings.pages?.length ?? 0) > 1
  const placed = selected.pages.map((page) => {
    const file = resolve(folder, page.path)
    return keepsFolders && isWithin(config.folder, file) ? { ...page, relative: relative(config.folder, file) } : page
  })
  const isInOut = outFolderTest(folder, out)
  if (placed.length > 0 && placed.every(isInOut)) {
    throw new UserError(`${out} holds the pages themselves; give another folder, or use --update`)
  }
  const strays = withoutEarlierOutput(folder, out, placed)
    .filter(isInOut)
    .map(({ path }) => path)
  if (strays.length > 0) listener.warn(`not stamped, for lying in ${out}: ${someOf(strays)}`)
  const { dangling } = selected
  if (dangling.length > 0) listener.warn(`not written, for being links that lead nowhere: ${someOf(dangling)}`)
  return placed.filter((page) => !isInOut(page))
}

/** Writing through a link of an earlier run would change another page. */
function removeLink(file: string): void {
  if (catching(UNREADABLE, () => lstatSync(file))?.isSymbolicLink()) attempt('write', file, () => rmSync(file))
}

function writeLink(file: string, target: string): void {
  attempt('write', file, () => {
    if (catching([...UNREADABLE, 'EINVAL'], () => readlinkSync(file)) === target) return
    makeFolder(dirname(file))
    rmSync(file, { force: true })
    symlinkSync(target, file)
  })
}

/** The listener gets each file that is written. */
export async function stampRelease(workspace: Workspace, request: ReleaseRequest, listener: PageListener<string>) {
  const { folder, configs } = workspace
  const { version, out } = request
  if (!VERSION.test(version)) {
    throw new UserError(
      `"${version}" cannot stand in a title line; a version has letters, digits and marks such as . and -`,
    )
  }
  const pages = await pagesToShip(workspace, request, listener)
  const fileFor = fileChooser(folder, out, pages)
  const files = new Map<FoundPage, string>()
  const shipped = new Map<string | undefined, string>()
  const dated: string[] = []
  const foreign: string[] = []
  const colophonOf = async ({ path }: PageSource) => (await configs.forPage(path)).settings.stamp?.colophon?.join('\n')

  await eachPage(pages, listener, async (source) => {
    const { path, linkTo } = source
    const file = fileFor(path, source.relative)
    const texts = [readContent(workspace, source).text, await colophonOf(source)]
    if (texts.some((text) => text?.includes(DATE_PLACEHOLDER))) dated.push(path)
    files.set(source, file)
    if (!linkTo) shipped.set(realPathOf(pathFrom(folder, path)), file)
  })
  const days = await releaseDays(folder, dated, listener)

  /** Undefined if the page needs a day and has none. */
  async function stampedBytes(source: FoundPage): Promise<Buffer | undefined> {
    const page = await loadPage(workspace, source)
    const stamped = await stampedOf(page)
    const { language, document } = stamped.built
    if (document.aliasOf !== undefined) return page.bytes
    const own = page.convert ? parsePage(page) : stamped.built
    let colophon = page.isFragment || !document.title.name ? undefined : await colophonOf(source)
    if (colophon && page.convert && !hasReader(source.path, page.text)) {
      foreign.push(source.path)
      colophon = undefined
    }
    const values = new Map([[RELEASE_PLACEHOLDER, version]])
    const isUndated = page.text.includes(DATE_PLACEHOLDER) && hasInTitle(stamped, DATE_PLACEHOLDER)
    if (isUndated || colophon?.includes(DATE_PLACEHOLDER)) {
      const day = days.of(source.path)
      if (!day) return undefined
      values.set(DATE_PLACEHOLDER, language === 'mdoc' ? forMdoc(day) : day)
    }
    const edits = placeholderEdits(stamped, values)
    if (colophon) edits.push(colophonEdit(own, filledIn(colophon, values)))
    return page.encode(
      applyEdits(
        page.text,
        edits.sort((a, b) => a.start - b.start),
      ),
    )
  }

  await eachPage([...files.keys()], listener, async (source) => {
    const file = files.get(source) as string
    const target = shipped.get(source.linkTo)
    if (target) withFile(folder, file, (place) => writeLink(place, relative(dirname(file), target)))
    else {
      const bytes = await stampedBytes(source)
      if (!bytes) return
      withFile(folder, file, removeLink)
      withFile(folder, file, (place) => writeAtomically(place, bytes))
    }
    listener.page(file)
  })
  days.tell()
  if (foreign.length > 0) listener.warn(`only roff and Markdown get a COLOPHON, so these have none: ${someOf(foreign)}`)
}
