/** Dates for pages that leave theirs to the release process. The clock is never asked. */

import { dateFromEnvironment, lastCommitDates } from '../../git/dates.js'
import { DATE_PLACEHOLDER } from '../../render/html/title.js'
import type { Source } from '../read/source.js'

/** Gives the date to show for each of the pages; empty if there is none. */
export async function datesFor(pages: Source[]): Promise<(page: Source) => string> {
  const undated = pages.filter(({ title }) => title.date === DATE_PLACEHOLDER).map(({ path }) => path)
  if (undated.length === 0) return ({ title }) => title.date
  const fallback = dateFromEnvironment() ?? ''
  const committed = await lastCommitDates(undated)
  return ({ title, path }) => (title.date === DATE_PLACEHOLDER ? (committed.get(path) ?? fallback) : title.date)
}
