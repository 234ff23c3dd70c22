import { posix } from 'node:path'
import { counted } from '../common/counted.js'
import { UserError } from '../common/errors.js'
import { printable } from '../common/printable.js'
import { someOf } from '../common/some-of.js'
import { CONFIG_NAME } from '../project/config/find.js'
import type { Reading } from '../project/init/converters.js'
import { type Habit, total } from '../project/init/habits.js'
import { type InitResult, initProject } from '../project/init/index.js'
import { isTemplate } from '../project/pages/built.js'
import { openWorkspace } from '../project/workspace.js'
import { MANWRIGHT } from './invocation.js'
import { printToStderr, terminalWidth } from './output.js'

const LABEL_WIDTH = 12
const MAX_NAMED = 4

const listOf = (items: readonly string[]) => new Intl.ListFormat('en').format(items)
const aFewOf = (items: readonly string[]) =>
  listOf(items.length > MAX_NAMED ? [...items.slice(0, MAX_NAMED - 1), `${items.length - MAX_NAMED + 1} more`] : items)

const placesOf = (folders: readonly string[]) =>
  aFewOf([...new Set(folders)].map((it) => (it === '.' ? 'this folder' : it)))

/** Sentences beside a label, each on lines of its own. */
function labelled(label: string, sentences: readonly (string | false | undefined)[]): string {
  const width = Math.max(Math.min(terminalWidth('stderr') ?? 80, 100) - LABEL_WIDTH, 30)
  const line = new RegExp(`\\S.{0,${width - 1}}(?= |$)|\\S+`, 'g')
  return sentences
    .flatMap((sentence) => (sentence ? (printable(sentence).match(line) ?? []) : []))
    .map((text, index) => `${(index === 0 ? label : '').padEnd(LABEL_WIDTH)}${text}\n`)
    .join('')
}

function describeReading({ language, pages, entries, why, readable }: Reading): string {
  const templates = pages.filter(isTemplate).length
  const count = `${counted(pages.length, 'page')} in ${language}${templates ? ` (${counted(templates, 'template')})` : ''}`
  if (!readable)
    return `${count}, since ${why}: ${someOf(pages)}. Name a command that makes roff of each in "converters", or list them in "ignores".`
  const program = entries[0]?.command[0]
  return why ? `${count}, read ${program ? `through ${program}` : 'by manwright alone'} (${why}).` : `${count}.`
}

const describeHabit = ({ rule, findings, files }: Habit) =>
  `${rule}, with ${counted(findings, 'finding')} in ${counted(files, 'file')}.`

function describeChoices({ settings, readings, missing, habits }: InitResult): string {
  const { preset, pages, ignores = [], baseline } = settings
  const { off, recorded, errors, warnings, failures } = habits
  const readable = readings.filter((reading) => reading.readable)
  const pieces = readable.flatMap((reading) => reading.fragments)
  const left = [errors && counted(errors, 'error'), warnings && counted(warnings, 'warning')].filter((it) => it !== 0)
  return [
    labelled('Pages', [
      ...readable.map(describeReading),
      readable.length > 0 &&
        `Found in ${placesOf(pages)}${ignores.length ? `, but for ${aFewOf(ignores.map((glob) => glob.slice(1)))}` : ''}.`,
    ]),
    labelled('Not read', readings.filter((reading) => !reading.readable).map(describeReading)),
    labelled('Templates', [
      readable.some((reading) => reading.pages.some(isTemplate)) &&
        'lint and fix take the templates. site takes the pages that your build makes of them, so run that first.',
    ]),
    labelled('Fragments', [
      pieces.length > 0 &&
        `${counted(pieces.length, 'file')} that pages include, in ${placesOf(pieces.map(posix.dirname))}.`,
    ]),
    labelled(
      'Install',
      missing.map((it) => `${it.program}, which is not on the PATH (apt install ${it.debianPackage}).`),
    ),
    labelled('Preset', [
      preset === 'recommended' ? `${preset}, the rules that suit any project.` : `${preset}, as the title lines say.`,
    ]),
    labelled('Turned off', [
      off.length > 0 && 'Style that most of the manual does not follow:',
      ...off.map(describeHabit),
    ]),
    labelled('Baseline', [
      baseline &&
        `${counted(total(recorded), 'finding')} of style, so only new text is held to ${aFewOf(recorded.map(({ rule }) => rule))}; "lint --no-baseline" shows them.`,
    ]),
    labelled('Unchecked', [
      ...failures.slice(0, 1),
      failures.length > 1 && `And ${failures.length - 1} more; lint names them.`,
    ]),
    labelled('To mend', [
      left.length > 0 && `${listOf(left)}, which lint will show.`,
      (off.length > 0 || baseline) && left.length > 0 && 'Only style is set aside, never a fault that readers meet.',
    ]),
  ].join('')
}

function describeCi({ ci, isDependency }: InitResult): string {
  if (!ci) return `In CI, run "${MANWRIGHT} lint"; it fails on any error or warning.\n`
  const needs = isDependency ? '' : "\nIt needs manwright among the project's npm development dependencies.\n"
  return `For CI on ${ci.forge}, ${ci.exists ? 'add this to' : 'save this as'} ${ci.path}:\n\n${ci.text}\n${needs}`
}

export async function run(operands: string[]): Promise<number> {
  if (operands.length) throw new UserError('init takes no path; run it in the top folder of the project')
  const result = await initProject(openWorkspace('.'))
  const { settings, displaced } = result
  printToStderr(`Wrote ${CONFIG_NAME}${settings.baseline ? ` and ${settings.baseline}` : ''}.
${displaced ? `Below this folder, ${printable(displaced)} no longer holds.\n` : ''}
${describeChoices(result)}
Next:
  ${MANWRIGHT} lint           see what is wrong
  ${MANWRIGHT} fix            mend what can be mended safely
  ${MANWRIGHT} hook install   do both at each git commit
  ${MANWRIGHT} site --serve   preview the pages as a web site

${describeCi(result)}`)
  return 0
}
