/** What both the hook and `fix --staged` have to say about fixes that were not made everywhere. */
import { warn } from './output.js'
import type { CheckedStaged } from './staged-check.js'

export function tellOfCollisions(paths: readonly string[]): void {
  for (const path of paths) {
    warn(`${path}: your unstaged edits collide with the fixes, so only the staged copy has them; the file is as it was`)
  }
}

export function tellOfDropped(checked: readonly CheckedStaged[]): void {
  for (const { page, dropped } of checked) {
    for (const { line, column, rule } of dropped) {
      warn(`${page.path}:${line}:${column}: the fix for ${rule} was not made, because it would change what readers see`)
    }
  }
}
