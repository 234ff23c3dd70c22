import { counted } from '../common/counted.js'
import type { Options } from './commands.js'
import type { Report } from './report.js'

function headline(report: Report, mended: readonly number[], { diff, staged, unsafe }: Options): string | undefined {
  if (mended.length === 0) return diff && !report.hasFailed() ? `Nothing to mend${unsafe ? '' : ' safely'}.` : undefined
  const total = mended.reduce((sum, count) => sum + count)
  const pages = counted(mended.length, staged ? 'staged page' : 'page')
  return `${diff ? 'The patch mends' : 'Mended'} ${counted(total, 'finding')} in ${pages}.`
}

/** Gives the exit status. `mended` holds the number of fixed findings for each page that has changed. */
export function finishFix(report: Report, mended: readonly number[], options: Options): number {
  return report.finish(headline(report, mended, options)) || (options.diff && mended.length > 0 ? 1 : 0)
}
