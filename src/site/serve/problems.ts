/** What the preview shows over a page. */
import { causeOf } from '../../common/errors.js'
import { type Checker, createChecker } from '../../project/checker.js'
import { loadPage } from '../../project/pages/load.js'
import type { Workspace } from '../../project/workspace.js'

export interface Problem {
  severity: 'error' | 'warning'
  message: string
  /** These three belong to a finding. */
  place?: string
  rule?: string
  excerpt?: string
}

const MAX_EXCERPT_LENGTH = 200

export const failure = (message: string): Problem => ({ severity: 'error', message })

/** Finds in a page what `lint` would, under the same configuration and baseline. */
export class PageChecker {
  private readonly checker: Checker

  constructor(private readonly workspace: Workspace) {
    // The build has told of both.
    this.checker = createChecker(workspace, { warn() {}, fail() {} })
  }

  async problemsIn(path: string): Promise<Problem[]> {
    try {
      const page = await loadPage(this.workspace, { path })
      const { name, findings, text } = await this.checker.filter(page.source, await this.checker.lint(page))
      const lines = text().split('\n')
      return findings.flatMap(({ severity, message, rule, line, column }) => {
        const excerpt = lines[line - 1]?.slice(0, MAX_EXCERPT_LENGTH)
        return severity === 'hint' ? [] : { severity, message, rule, excerpt, place: `${name}:${line}:${column}` }
      })
    } catch (error) {
      return [failure(causeOf(error))]
    }
  }
}
