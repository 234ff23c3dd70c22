/** What `fix`, `fix --staged` and the hook say about their fixes. */
import { counted } from '../common/counted.js'
import type { Finding } from '../lint/types.js'
import type { Options } from './commands.js'
import { warn } from './output.js'

export function tellOfCollisions(paths: readonly string[]): void {
  for (const path of paths) {
    warn(`${path}: your unstaged edits collide with the fixes, so only the staged copy has them; the file is as it was`)
  }
}

export function tellOfDropped(name: string, dropped: readonly Finding[]): void {
  for (const { line, column, rule } of dropped) {
    warn(`${name}:${line}:${column}: the fix for ${rule} was not made, because it could change what readers see`)
  }
}

/** The line before the summary. `mended` holds the number of fixed findings for each page that has changed. */
export function fixNews(mended: readonly number[], { diff, staged, unsafe }: Options): string | undefined {
  if (mended.length === 0) return diff ? `Nothing to mend${unsafe ? '' : ' safely'}.` : undefined
  const total = mended.reduce((sum, count) => sum + count)
  const pages = counted(mended.length, staged ? 'staged page' : 'page')
  return `${diff ? 'The patch mends' : 'Mended'} ${counted(total, 'finding')} in ${pages}.`
}
