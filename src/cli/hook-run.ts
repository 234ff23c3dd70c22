/** `hook run`: fixes what is being committed, and stops the commit for what remains. It is silent when all is well. */
import { join } from 'node:path'
import { counted } from '../common/counted.js'
import { causeOf, ifPossible } from '../common/errors.js'
import { printable } from '../common/printable.js'
import { isUnderPreCommit, lefthookHoldsEdits } from '../git/hook-managers.js'
import { openRepository, type Repository } from '../git/repository.js'
import { nothingStaged } from '../git/staged.js'
import { workingCopy } from '../git/working-copy.js'
import { decodePage } from '../input/decode.js'
import { tellOfCollisions, tellOfDropped } from './fix-news.js'
import { MANWRIGHT } from './invocation.js'
import { printAside, terminalWidth, usesColor, warn } from './output.js'
import { openSession, type Session } from './session.js'
import { type CheckedStaged, checkStaged, type StagedRun, writeFixes } from './staged-check.js'
import { version } from './version.js'

const MAX_NAMED = 3
const BYPASS = 'To commit without the check: git commit --no-verify'

function listed(names: readonly string[], noun: string): string {
  return names.length > MAX_NAMED ? counted(names.length, noun) : names.join(', ')
}

const pathsOf = (pages: readonly CheckedStaged[]) => pages.map(({ page }) => page.path)

function tellOfFixes(written: readonly CheckedStaged[]): void {
  const fixed = written.flatMap((each) => each.fixed)
  const rules = listed([...new Set(fixed.map(({ rule }) => rule))], 'rule')
  warn(`mended ${counted(fixed.length, 'finding')} in ${listed(pathsOf(written), 'page')} (${rules})`)
}

function stop(reason: string, ...advice: string[]): void {
  warn(`commit stopped: ${reason}`)
  printAside(advice.map((line) => `  ${printable(line)}\n`).join(''))
}

async function showFindings(pages: readonly CheckedStaged[], { ruleOf }: Session): Promise<void> {
  const { createReporter } = await import('./reporters/pretty.js')
  const reporter = createReporter({
    color: usesColor('stderr'),
    width: terminalWidth('stderr') ?? 120,
    version,
    ruleOf,
  })
  for (const { page, findings, text } of pages)
    for (const piece of reporter.page({ name: page.path, findings, text: () => text })) printAside(piece)
}

function differsFromStaged(repository: Repository, { page, text }: CheckedStaged): boolean {
  const saved = ifPossible(() => workingCopy(repository, page))
  return (saved && ifPossible(() => decodePage(saved, page.path).text)) !== text
}

function stopForFindings(repository: Repository, faulty: readonly CheckedStaged[]): void {
  const findings = faulty.flatMap((each) => each.findings).filter(({ severity }) => severity !== 'hint')
  const has = (safety: string) => findings.some(({ fix }) => fix?.safety === safety)
  const differing = pathsOf(faulty.filter((each) => differsFromStaged(repository, each)))
  const [verb, pronoun] = findings.length === 1 ? ['remains', 'it'] : ['remain', 'them']
  const advice = [
    `Mend ${pronoun}, "git add" the ${faulty.length === 1 ? 'page' : 'pages'}, and commit again.`,
    differing.length > 0 &&
      `The lines above are the staged ones; there are unstaged edits in ${listed(differing, 'page')}.`,
    has('safe') && `To make the safe fixes: ${MANWRIGHT} fix --staged`,
    has('unsafe') && `To make the fixes that readers would see: ${MANWRIGHT} fix --staged --unsafe`,
    `To read about a rule: ${MANWRIGHT} rules ${findings[0]?.rule}`,
    BYPASS,
  ]
  stop(`${counted(findings.length, 'finding')} ${verb}`, ...advice.filter((line) => line !== false))
}

async function checkCommit(repository: Repository): Promise<number> {
  const session = openSession({})
  let failed = false
  const fail: StagedRun['fail'] = (message) => {
    failed = true
    warn(message)
  }
  const run = { repository, session, fail }
  const mayFix = !lefthookHoldsEdits(repository)
  const checked = await checkStaged(run, [], (configured) => (mayFix ? configured : 'none'))
  const { written, collided } = writeFixes(run, checked)
  if (written.length > 0) tellOfFixes(written)
  tellOfCollisions(collided)
  for (const { page, dropped } of checked) tellOfDropped(page.path, dropped)

  const withFindings = checked.filter(({ findings }) => findings.length > 0)
  if (withFindings.length > 0) await showFindings(withFindings, session)
  const faulty = withFindings.filter(({ findings }) => findings.some(({ severity }) => severity !== 'hint'))
  if (failed) {
    stop('not every page could be checked and fixed', 'Put that right, and commit again.', BYPASS)
    return 2
  }
  if (faulty.length > 0) stopForFindings(repository, faulty)
  else if (written.length === 0) return 0
  else if (isUnderPreCommit()) stop('the fixes are not staged', 'Stage them with "git add -p", and commit again.')
  else if (nothingStaged(repository)) stop('the fixes undid all that was staged, so nothing is left to commit')
  else return 0
  return 1
}

export async function runHook(): Promise<number> {
  const repository = openRepository()
  // Git runs hooks at the top, but the author should see paths from the folder that they are in.
  const { GIT_PREFIX: prefix } = process.env
  if (prefix) ifPossible(() => process.chdir(join(repository.top, prefix)))
  try {
    return await checkCommit(repository)
  } catch (error) {
    warn(causeOf(error))
    stop('the pages could not be checked', 'Put that right, and commit again.', BYPASS)
    return 2
  }
}
