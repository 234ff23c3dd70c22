import { defineRule, type Page, type Report, type SourceLine } from '../../src/lint/rule.js'
import { asArgument } from '../shared/font-macros.js'
import { matchesIn } from '../shared/matches.js'
import { synopsisLines } from '../shared/prototypes.js'

const NAME_WITH_MARKS = /^(\w+)((?:\[\])?(?:,|\);|\),))$/
/** A type and a name, where only the type belongs. */
const BOLD_ARGUMENT =
  /\b(?:int|long|char|double|float|\w+_t) \**(?!(?:int|long|char|double|const|restrict|_\w+)\b)([a-z]\w*)(?=,|\);)/g
const SPACING: readonly [RegExp, string][] = [
  [/\w ,/, 'Remove the space before the comma'],
  [/\b(?:struct|const|unsigned) {2,}\w/, 'Write one space between the words of a type'],
  [/\* (?:const|restrict)\b/, 'Remove the space between the star and its qualifier'],
]

const synopsis = (text: string) => `Brews tea.\n.SH SYNOPSIS\n.nf\n${text}\n.fi`

export default defineRule({
  id: 'prototype-format',
  severity: 'warning',
  summary: 'In a prototype the arguments are italic, all else is bold, and the spacing is that of C.',
  reason:
    'The fonts tell what a caller replaces from what is fixed, and one lost space or quote in .BI moves them. The ' +
    'rule reads the SYNOPSIS of sections 2 and 3, and leaves the parameters of a function pointer.',
  source: 'man-pages(7), "Formatting conventions for manual pages describing functions"',
  examples: [
    {
      file: 'tea.3',
      bad: synopsis('.BI "int tea(int " cups);'),
      reports: { 'cups);': 'Only cups is italic; set ");" in bold' },
      fixed: synopsis('.BI "int tea(int " cups );'),
    },
    {
      file: 'tea.3',
      bad: synopsis('.BI "int tea(int cups, char * const " blend );'),
      reports: {
        '.BI "int tea(int cups, char * const " blend );': 'Remove the space between the star and its qualifier',
        '"int tea(int cups, char * const "': 'Set the argument cups in italic',
      },
    },
    { file: 'tea.3', good: synopsis('.BI "int tea(int " cups ", void (*" done ")(int status, void *));"') },
  ],
  check(page, report) {
    let depth = 0
    for (const { line, text, declares } of synopsisLines(page)) {
      if (declares) depth = 0
      if (declares || depth > 0) {
        const code = text.replace(/\/\*.*/, '')
        for (const [pattern, message] of SPACING) if (pattern.test(code)) report(line, message)
        if (line.name === 'BI') checkFonts(page, line, depth, report)
        depth += depthOf(text)
      }
    }
  },
})

const depthOf = (text: string) => text.split('(').length - text.split(')').length

function checkFonts(page: Page, line: SourceLine, depthBefore: number, report: Report): void {
  let before = ''
  for (const [index, argument] of line.args.entries()) {
    // A font escape overrules the macro.
    if (page.escapesIn(argument).some(({ kind }) => kind === 'f')) return
    const { text } = argument
    const [, name, marks = ''] = (index % 2 === 1 && NAME_WITH_MARKS.exec(text)) || []
    if (name) {
      const isLast = index === line.args.length - 1
      const unsafe = isLast ? `${name} ${asArgument(marks)}` : undefined
      report(argument, `Only ${name} is italic; set "${marks}" in bold`, { unsafe })
    }
    for (const { 1: bold, index: at } of index % 2 === 0 ? matchesIn(text, BOLD_ARGUMENT) : []) {
      if (depthBefore + depthOf(before + text.slice(0, at)) === 1)
        report(argument, `Set the argument ${bold} in italic`)
    }
    before += text
  }
}
