/** `hook run`: tells what the hook has mended, and why it stops the commit. It is silent when all is well. */
import { counted } from '../common/counted.js'
import { causeOf } from '../common/errors.js'
import { printable } from '../common/printable.js'
import { openRepository, type Repository } from '../git/repository.js'
import type { CheckedPage, FixedPage } from '../project/checker.js'
import { authorsFolder, type CommitResult, checkCommit } from '../project/commit.js'
import type { Workspace } from '../project/workspace.js'
import type { Options } from './commands.js'
import { MANWRIGHT } from './invocation.js'
import { workspaceFor } from './operands.js'
import { printToStderr, terminalWidth, usesColor, warn } from './output.js'
import { version } from './version.js'

const MAX_NAMED = 3
const BYPASS = 'To commit without the check: git commit --no-verify'

function listed(names: readonly string[], noun: string): string {
  return names.length > MAX_NAMED ? counted(names.length, noun) : names.join(', ')
}

const namesOf = (pages: readonly CheckedPage[]) => pages.map(({ name }) => name)

function tellOfFixes(mended: readonly FixedPage[]): void {
  const fixed = mended.flatMap((each) => each.fixed)
  const rules = listed([...new Set(fixed.map(({ rule }) => rule))], 'rule')
  warn(`mended ${counted(fixed.length, 'finding')} in ${listed(namesOf(mended), 'page')} (${rules})`)
}

function stop(reason: string, ...advice: string[]): void {
  warn(`commit stopped: ${reason}`)
  printToStderr(advice.map((line) => `  ${printable(line)}\n`).join(''))
}

async function showFindings(pages: readonly CheckedPage[], { ruleOf }: Workspace): Promise<void> {
  const { createReporter } = await import('./reporters/pretty.js')
  const columns = terminalWidth('stderr')
  const reporter = createReporter({ color: usesColor('stderr'), columns, all: true, version, ruleOf })
  for (const page of pages) for (const piece of reporter.page(page)) printToStderr(piece)
}

function stopForFindings({ faulty, edited }: CommitResult): void {
  const findings = faulty.flatMap((each) => each.findings).filter(({ severity }) => severity !== 'hint')
  const has = (safety: string) => findings.some(({ fix }) => fix?.safety === safety)
  const [verb, pronoun] = findings.length === 1 ? ['remains', 'it'] : ['remain', 'them']
  const advice = [
    `Mend ${pronoun}, "git add" the ${faulty.length === 1 ? 'page' : 'pages'}, and commit again.`,
    edited.length > 0 &&
      `The lines above are the staged ones; there are unstaged edits in ${listed(namesOf(edited), 'page')}.`,
    has('safe') && `To make the safe fixes: ${MANWRIGHT} fix --staged`,
    has('unsafe') && `To make the fixes that readers would see: ${MANWRIGHT} fix --staged --unsafe`,
    `To read about a rule: ${MANWRIGHT} rules ${findings[0]?.rule}`,
    BYPASS,
  ]
  stop(`${counted(findings.length, 'finding')} ${verb}`, ...advice.filter((line) => line !== false))
}

async function runIn(repository: Repository, options: Options): Promise<number> {
  const workspace = workspaceFor(options, authorsFolder(repository))
  const result = await checkCommit(workspace, repository, { warn, fail: warn })
  if (result.mended.length > 0) tellOfFixes(result.mended)
  for (const warning of result.warnings) warn(warning)
  const withFindings = result.pages.filter(({ findings }) => findings.length > 0)
  if (withFindings.length > 0) await showFindings(withFindings, workspace)

  switch (result.obstacle) {
    case 'failure':
      stop('not every page could be checked and fixed', 'Put that right, and commit again.', BYPASS)
      return 2
    case 'findings':
      stopForFindings(result)
      return 1
    case 'fixes not staged':
      stop('the fixes are not staged', 'Stage them with "git add -p", and commit again.')
      return 1
    case 'nothing left':
      stop('the fixes undid all that was staged, so nothing is left to commit')
      return 1
    case undefined:
      return 0
  }
}

export async function runHook(options: Options): Promise<number> {
  const repository = openRepository()
  try {
    return await runIn(repository, options)
  } catch (error) {
    warn(causeOf(error))
    stop('the pages could not be checked', 'Put that right, and commit again.', BYPASS)
    return 2
  }
}
