/** Dates for pages that leave theirs to the release process. The clock is never asked. */

import { UserError } from '../../common/errors.js'
import { lastCommitDates } from '../../git/dates.js'
import { DATE_PLACEHOLDER } from '../../render/html/title.js'
import type { Source } from '../read/source.js'

function dateFromEnvironment(): string {
  const seconds = process.env.SOURCE_DATE_EPOCH
  if (!seconds) return ''
  if (!/^\d{1,11}$/.test(seconds))
    throw new UserError(`SOURCE_DATE_EPOCH must be a number of seconds, not "${seconds}"`)
  return new Date(Number(seconds) * 1000).toISOString().slice(0, 10)
}

/** Gives the date to show for each of the pages; empty if there is none. */
export async function datesFor(pages: Source[]): Promise<(page: Source) => string> {
  const undated = pages.filter(({ title }) => title.date === DATE_PLACEHOLDER).map(({ path }) => path)
  if (undated.length === 0) return ({ title }) => title.date
  const fallback = dateFromEnvironment()
  const committed = await lastCommitDates(undated)
  return ({ title, path }) => (title.date === DATE_PLACEHOLDER ? (committed.get(path) ?? fallback) : title.date)
}
