/** The hook's work: it fixes what is being committed, and says whether the commit may go on. */
import { statSync } from 'node:fs'
import { join } from 'node:path'
import { catching, UNREADABLE, UserError } from '../common/errors.js'
import { heldByLefthook, isUnderPreCommit } from '../git/hook-managers.js'
import type { Repository } from '../git/repository.js'
import { nothingStaged, type StagedPage } from '../git/staged.js'
import { workingCopy } from '../git/working-copy.js'
import type { Listener } from './listener.js'
import { readContent } from './pages/load.js'
import { type CheckedStaged, checkIndex, type Fixes, type StagedResult } from './staged.js'
import type { Workspace } from './workspace.js'

export interface CommitResult extends StagedResult {
  /** Why the commit must stop, if it must. */
  obstacle: 'failure' | 'findings' | 'fixes not staged' | 'nothing left' | undefined
  /** The pages with errors or warnings. */
  faulty: CheckedStaged[]
  /** Those of them whose working copy is not what was checked. */
  edited: CheckedStaged[]
}

/** Git runs hooks at the top, but the author should see paths from the folder that they are in. */
export function authorsFolder({ top, folder, env: { GIT_PREFIX: prefix } }: Repository): string {
  return prefix && catching(UNREADABLE, () => statSync(join(top, prefix)).isDirectory()) ? join(top, prefix) : folder
}

function hasUnstagedEdits(workspace: Workspace, repository: Repository, { staged, text }: CheckedStaged): boolean {
  const savedText = catching([UserError], () => {
    const saved = workingCopy(repository, staged)
    return saved && readContent(workspace, { path: staged.path, read: () => saved }).text
  })
  return savedText !== text()
}

export async function checkCommit(workspace: Workspace, found: Repository, listener: Listener): Promise<CommitResult> {
  const repository = { ...found, folder: workspace.folder }
  let failed = false
  function fail(message: string): void {
    failed = true
    listener.fail(message)
  }
  const held = heldByLefthook(repository)
  const unfixed = new Set<StagedPage>()
  function choose(configured: Fixes, page: StagedPage): Fixes {
    if (configured !== 'none' && held.has(page.entry.name)) unfixed.add(page)
    return unfixed.has(page) ? 'none' : configured
  }
  const result = await checkIndex(workspace, repository, { paths: [], choose }, { warn: listener.warn, fail })
  const faulty = result.pages.filter(({ findings }) => findings.some(({ severity }) => severity !== 'hint'))
  for (const { name, staged, findings } of faulty) {
    if (!unfixed.has(staged) || !findings.some(({ fix }) => fix)) continue
    result.warnings.push(`${name}: not fixed, because lefthook holds its unstaged edits and might not get them back`)
  }
  const edited = faulty.filter((page) => hasUnstagedEdits(workspace, repository, page))

  function obstacle(): CommitResult['obstacle'] {
    if (failed) return 'failure'
    if (faulty.length > 0) return 'findings'
    if (result.mended.length === 0) return undefined
    if (isUnderPreCommit()) return 'fixes not staged'
    return nothingStaged(repository) ? 'nothing left' : undefined
  }
  return { ...result, faulty, edited, obstacle: obstacle() }
}
