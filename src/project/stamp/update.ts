/** `stamp --update`: sets the date in a page's source to the day of the last change that a reader could see. */
import { counted } from '../../common/counted.js'
import { UserError } from '../../common/errors.js'
import { someOf } from '../../common/some-of.js'
import { sameToReader } from '../../document/equality.js'
import type { Document } from '../../document/types.js'
import { applyEdits } from '../../fix/edits.js'
import { dateFromEnvironment } from '../../git/dates.js'
import { blobReader, type Entry } from '../../git/objects.js'
import type { Repository } from '../../git/repository.js'
import { writeAtomically } from '../../input/write.js'
import type { Span } from '../../roff/source.js'
import { withFile } from '../../system/paths.js'
import { eachPage, type PageListener, tell } from '../listener.js'
import { type LoadedPage, loadPage } from '../pages/load.js'
import { selectPages } from '../pages/select.js'
import { withoutAliases } from '../pages/to-check.js'
import type { Workspace } from '../workspace.js'
import { readDate, type WrittenDate } from './date-forms.js'
import { dateSpan } from './edits.js'
import { type Lineage, lineagesOf } from './lineage.js'
import { byRepository, shallowClone, stampedOf, UNSHALLOW } from './pages.js'

export interface Redated {
  path: string
  from: string
  to: string
}

interface DatedPage {
  path: string
  page: LoadedPage
  span: Span
  date: WrittenDate
}

/** So many of each page's versions are fetched ahead. Few pages need more, and each costs processes of its own. */
const VERSIONS_AHEAD = 4
const CUT_OFF = Symbol('the history ends too early')

function today(): string {
  const now = new Date()
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10)
}

/** Undefined for a version that cannot be read. A new date or version in the title line is no change of the page. */
async function documentOf(workspace: Workspace, path: string, bytes: Buffer): Promise<Document | undefined> {
  try {
    const { document } = (await stampedOf(await loadPage(workspace, { path, read: () => bytes }))).built
    return { ...document, title: { ...document.title, date: '', source: '' } }
  } catch (error) {
    if (error instanceof UserError) return undefined
    throw error
  }
}

async function lastVisibleDay(
  workspace: Workspace,
  { path, page }: DatedPage,
  { committed, revisions }: Lineage,
  read: (entry: Entry) => Buffer,
): Promise<string | typeof CUT_OFF | undefined> {
  let present: Document | undefined
  async function looksAsNow(entry: Entry): Promise<boolean> {
    if (read(entry).equals(page.bytes)) return true
    present ??= await documentOf(workspace, path, page.bytes)
    const then = await documentOf(workspace, path, read(entry))
    return present !== undefined && then !== undefined && sameToReader(then, present)
  }

  if (!committed || !(await looksAsNow(committed))) return dateFromEnvironment() ?? today()
  // Of a merge, only the side that the page's present look came from is followed.
  let version = committed
  for (const { entry, parents, day, cutOff } of revisions) {
    if (entry.id !== version.id || entry.name !== version.name) continue
    if (cutOff) return CUT_OFF
    // A page that has only been tidied since it was added keeps the date that it came with.
    if (parents.length === 0) return entry.id === committed.id && entry.name === committed.name ? day : undefined
    let alike: Entry | undefined
    for (const parent of parents) alike ??= (await looksAsNow(parent)) ? parent : undefined
    if (!alike) return day
    version = alike
  }
  return undefined
}

async function redate(
  workspace: Workspace,
  repository: Repository,
  pages: DatedPage[],
  listener: PageListener<Redated>,
) {
  const lineages = await lineagesOf(repository, new Map(pages.map(({ path, date }) => [path, date.day])))
  const expected = [...lineages.values()].flatMap(({ committed, revisions }) => [
    ...(committed ? [committed] : []),
    ...revisions.slice(0, VERSIONS_AHEAD).flatMap(({ parents }) => parents),
  ])
  const read = blobReader(repository, expected)
  const cutOff: string[] = []
  await eachPage(pages, listener, async (dated) => {
    const { path, page, span, date } = dated
    const day = await lastVisibleDay(workspace, dated, lineages.get(path) as Lineage, read)
    if (day === CUT_OFF) cutOff.push(path)
    else if (day && day > date.day) {
      const to = date.write(day)
      const bytes = page.encode(applyEdits(page.text, [{ ...span, text: to }]))
      withFile(workspace.folder, path, (file) => writeAtomically(file, bytes, page.bytes))
      listener.page({ path, from: page.text.slice(span.start, span.end), to })
    }
  })
  if (cutOff.length === 0) return
  const which = `${counted(cutOff.length, 'page')} (${someOf(cutOff)})`
  listener.fail(`not dated, since ${shallowClone(repository)}, without the last change of ${which}; ${UNSHALLOW}`)
}

/** The listener gets each page whose date has changed. No date is set back. */
export async function updateDates(workspace: Workspace, paths: readonly string[], listener: PageListener<Redated>) {
  const { folder } = workspace
  const { pages, ...messages } = await selectPages(workspace, paths)
  tell(listener, messages)
  dateFromEnvironment()

  const dated = new Map<string, DatedPage>()
  const unknown: string[] = []
  await eachPage(withoutAliases(pages, folder), listener, async (source) => {
    const { path } = source
    const page = await loadPage(workspace, source)
    const stamped = await stampedOf(page)
    if (page.isFragment || stamped.built.document.aliasOf !== undefined) return
    const span = dateSpan(stamped)
    const date = span && readDate(page.text.slice(span.start, span.end), stamped.built.language === 'mdoc')
    if (span && date) dated.set(path, { path, page, span, date })
    else unknown.push(path)
  })
  if (unknown.length > 0) listener.warn(`left alone, for want of a date in a known form: ${someOf(unknown)}`)

  const outside = new Set(dated.keys())
  for (const [repository, own] of byRepository(folder, [...outside], listener)) {
    for (const path of own) outside.delete(path)
    await redate(
      workspace,
      repository,
      own.map((path) => dated.get(path) as DatedPage),
      listener,
    )
  }
  if (outside.size > 0) listener.fail(`not dated, since no git history tells what has changed: ${someOf([...outside])}`)
}
