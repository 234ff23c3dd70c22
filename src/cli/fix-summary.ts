import { counted } from '../common/counted.js'
import type { Options } from './commands.js'
import type { Report } from './report.js'

/** Pages may have been refused or passed over, so this speaks only for those that were checked. */
function nothingToMend({ totals: { pages, failures } }: Report, unsafe: boolean | undefined): string | undefined {
  if (failures.length > 0) return undefined
  return pages ? `Nothing to mend${unsafe ? '' : ' safely'} in ${counted(pages, 'page')}.` : 'No page was checked.'
}

function headline(report: Report, mended: readonly number[], { diff, staged, unsafe }: Options): string | undefined {
  if (mended.length === 0) return diff ? nothingToMend(report, unsafe) : undefined
  const total = mended.reduce((sum, count) => sum + count)
  const pages = counted(mended.length, staged ? 'staged page' : 'page')
  return `${diff ? 'The patch mends' : 'Mended'} ${counted(total, 'finding')} in ${pages}.`
}

/** Gives the exit status. `mended` holds the number of fixed findings for each page that has changed. */
export function finishFix(report: Report, mended: readonly number[], options: Options): number {
  return report.finish(headline(report, mended, options)) || (options.diff && mended.length > 0 ? 1 : 0)
}
