/** The earlier versions of pages, across renames, from one walk through the history. */
import { committedFiles } from '../../git/dates.js'
import { type Revision, revisionsIn } from '../../git/history.js'
import { changesFrom, type Entry } from '../../git/objects.js'
import { nameIn, type Repository } from '../../git/repository.js'

export interface Lineage {
  /** The page in the last commit, if it is there. */
  committed: Entry | undefined
  /** Newest first, back to the day that was given. */
  revisions: Revision[]
}

const keyOf = ({ id, name }: Entry) => `${id} ${name}`

/** `since` has for each page's path the day after which its revisions count. */
export async function lineagesOf(repository: Repository, since: ReadonlyMap<string, string>) {
  const files = committedFiles(repository)
  const changes = files.size > 0 ? changesFrom(repository, 'HEAD', 'working tree') : undefined
  const lineages = new Map<string, Lineage>()
  // Content and name together lead from a version to the commit that made it, whichever branch that is on.
  const sought = new Map<string, { lineage: Lineage; day: string }>()
  for (const [path, day] of since) {
    const name = nameIn(repository, path)
    const lineage = { committed: changes?.get(name)?.before ?? files.get(name), revisions: [] }
    lineages.set(path, lineage)
    if (lineage.committed) sought.set(keyOf(lineage.committed), { lineage, day })
  }
  if (sought.size === 0) return lineages
  for await (const revision of revisionsIn(repository, 'all')) {
    const seeker = sought.get(keyOf(revision.entry))
    if (!seeker) continue
    sought.delete(keyOf(revision.entry))
    if (revision.day > seeker.day) {
      seeker.lineage.revisions.push(revision)
      for (const parent of revision.parents) sought.set(keyOf(parent), seeker)
    }
    if (sought.size === 0) break
  }
  return lineages
}
