/** `examples`: compiles the C programs in pages. Nothing is linked or run. */

import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, dirname, join } from 'node:path'
import { attempt, labelled, orGiveUp, UserError } from '../../common/errors.js'
import { nameInPath } from '../../convert/page-name.js'
import { withoutFormat } from '../../document/page-name.js'
import { writeAtomically } from '../../input/write.js'
import { withFile } from '../../system/paths.js'
import type { CheckedPage } from '../checker.js'
import { workingSideBySide } from '../converters/pages.js'
import { eachPage, type PageListener, tell } from '../listener.js'
import { checkOutFolder } from '../out-folder.js'
import type { FoundPage } from '../pages/find.js'
import { builtPage, type LoadedPage, loadPage, parsePage, parseWhole } from '../pages/load.js'
import { selectPages } from '../pages/select.js'
import { labelOf, type Operand } from '../pages/source.js'
import { withoutAliases } from '../pages/to-check.js'
import type { Workspace } from '../workspace.js'
import { type Compiler, compilerFor } from './compiler.js'
import { unsafeLine } from './directives.js'
import { type Fault, faultsOf, findingsOf } from './findings.js'
import { roffListings, textOf, verbatimListings } from './listings.js'
import { type Examples, examplesIn, type SourceFile } from './programs.js'

export interface ExamplesRequest {
  operands: readonly Operand[]
  /** The compiler and its options, as a shell would split them. */
  compiler: string
  /** The folder in which to write the sources, in a folder for each page. */
  out?: string | undefined
}

export interface PageOfExamples extends CheckedPage {
  /** How many programs it has, and how many of those a comment exempts. */
  programs: number
  exempt: number
}

/** Few pages have either word, and the others need no parsing. */
const MAY_HAVE_PROGRAM = /SRC (?:BEGIN|END)|main(?:\\f\S{1,4}|[\s"]|\\[ &|^~])*\(/
const REFUSAL = 'Not compiled: an example may only #include a header by its plain name, and may use no #line or #embed'

const isProgram = ({ name }: SourceFile) => name.endsWith('.c')

async function examplesOf(page: LoadedPage): Promise<Examples> {
  if (!MAY_HAVE_PROGRAM.test(page.text)) return { files: [], mistakes: [] }
  const parsed = parseWhole(await builtPage(page), 'read its examples')
  const listings =
    page.convert || parsed.language === 'markdown'
      ? verbatimListings(parsed, page.text)
      : roffListings(parsed, (text) => parsePage(page, text))
  return examplesIn(page.text, listings, nameInPath(page.source.path)?.name ?? '')
}

async function inScratchFolder<Result>(work: (folder: string) => Promise<Result>): Promise<Result> {
  const folder = attempt('write', tmpdir(), () => mkdtempSync(join(tmpdir(), 'manwright-examples-')))
  try {
    return await work(folder)
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}

async function faultsIn(files: readonly SourceFile[], compile: Compiler): Promise<Fault[]> {
  const names = files.map(({ name }) => name)
  const refused = new Map(files.map((file) => [file, unsafeLine(file.lines, names)]))
  const faults = files.flatMap((file): Fault | [] => {
    const at = !file.exempt && refused.get(file)
    return at ? { rule: 'example-source', severity: 'error', message: REFUSAL, at } : []
  })
  const safe = files.filter((file) => !refused.get(file))
  const needsRefused = ({ lines }: SourceFile) =>
    files.some((file) => refused.get(file) && textOf(lines).includes(`"${file.name}"`))
  const programs = safe.filter((file) => isProgram(file) && !file.exempt && !needsRefused(file))
  if (programs.length === 0) return faults
  return inScratchFolder(async (folder) => {
    for (const { name, lines } of safe) writeAtomically(join(folder, name), textOf(lines))
    const fileAt = (path: string) =>
      dirname(path) === folder ? safe.find(({ name }) => name === basename(path)) : undefined
    for (const program of programs) {
      faults.push(...faultsOf(await compile(join(folder, program.name)), program, fileAt))
    }
    return faults
  })
}

/** A wrong command, or a system without the C library's headers, would else pass for a fault of every page. */
function tryCompiler(compile: Compiler, command: string): Promise<void> {
  return inScratchFolder(async (folder) => {
    const file = join(folder, 'trial.c')
    writeAtomically(file, '#include <stddef.h>\n#include <stdio.h>\nint main(void) { return 0; }\n')
    const error = (await compile(file)).find(({ severity }) => severity === 'error')
    if (error) throw new UserError(`the compiler "${command}" cannot compile an empty program: ${error.message}`)
  })
}

export async function compileExamples(
  workspace: Workspace,
  { operands, compiler, out }: ExamplesRequest,
  listener: PageListener<PageOfExamples>,
): Promise<void> {
  const { folder } = workspace
  const compile = compilerFor(compiler, folder)
  if (out) checkOutFolder(folder, out)
  const selected = await selectPages(workspace, operands)
  tell(listener, selected)
  const pages = withoutAliases(selected.pages, folder)
  const placesTaken = new Set<string>()
  let trial: Promise<void> | undefined

  function writeSources(source: FoundPage, files: readonly SourceFile[], below: string): void {
    const place = join(below, withoutFormat(source.relative))
    if (placesTaken.has(place)) throw new UserError(`${labelOf(source)}: cannot write ${place}: another page has it`)
    placesTaken.add(place)
    for (const { name, lines } of files)
      withFile(folder, join(place, name), (file) => writeAtomically(file, textOf(lines)))
  }

  async function check(source: FoundPage): Promise<PageOfExamples> {
    const page = await loadPage(workspace, source)
    const { text, lineEnd } = page
    const name = labelOf(source)
    const { files, mistakes } = await examplesOf(page)
    if (out && files.length > 0) writeSources(source, files, out)
    const programs = files.filter(isProgram)
    const exempt = programs.filter((file) => file.exempt).length
    if (programs.length > exempt) {
      trial ??= orGiveUp(() => tryCompiler(compile, compiler))
      await trial
    }
    const faults = await faultsIn(files, compile).catch((error) => {
      throw labelled(name, error)
    })
    for (const { line, message } of mistakes) {
      faults.push({ rule: 'example-source', severity: 'error', message, at: { line, text: '' } })
    }
    const findings = findingsOf(faults, text)
    return { name, findings, known: 0, generated: false, lineEnd, text: () => text, programs: programs.length, exempt }
  }

  const resultOf = workingSideBySide(pages, check)
  await eachPage(pages, listener, async (source) => listener.page(await resultOf(source)))
}
