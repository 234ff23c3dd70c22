import { defineRule, type Report, type SourceLine } from '../../src/lint/rule.js'

const EXIT = /(?<![\w.>])exit\((\d+)\);/g
const STATUSES: Readonly<Record<string, string>> = { 0: 'EXIT_SUCCESS', 1: 'EXIT_FAILURE' }
const PROGRAM_SIGN = /^#include\b|^(?:int )?main\(/

export default defineRule({
  id: 'example-code',
  severity: 'warning',
  summary: 'Example programs exit with EXIT_SUCCESS or EXIT_FAILURE, and are indented with spaces.',
  reason:
    'People copy examples, so they should show good practice, and tab stops differ from one formatter to the next. ' +
    'Only C programs are checked. One that also exits with other numbers gives them a meaning, and keeps them all.',
  source: 'man-pages(7), "Example programs and shell sessions"',
  languages: ['man', 'markdown'],
  examples: [
    {
      bad: '.EX\nint main(void)\n{\n    exit(0);\n}\n.EE',
      reports: { 'exit(0)': 'Write exit(EXIT_SUCCESS), not exit(0)' },
      fixed: '.EX\nint main(void)\n{\n    exit(EXIT_SUCCESS);\n}\n.EE',
    },
    {
      bad: '.EX\nint main(void)\n{\n\tbrew();\n}\n.EE',
      reports: { '{\n«\t»': 'Indent this program with four spaces, not tabs' },
    },
    { good: '.EX\nint main(void)\n{\n    if (cold())\n        exit(2);\n    exit(0);\n}\n.EE' },
    { good: '.EX\n$ tea \\-\\-list\n\tsencha\n.EE' },
  ],
  check({ lines, text }, report) {
    if (!text.includes('(0);') && !text.includes('(1);') && !hasTabIndent(text)) return
    let block: SourceLine[] = []
    for (const line of lines) {
      if (!line.state.filled && !line.state.table) {
        if (line.type === 'text' && line.role === 'body' && line.state.section !== 'SYNOPSIS') block.push(line)
      } else if (block.length > 0) {
        checkProgram(block, report)
        block = []
      }
    }
    checkProgram(block, report)
  },
})

function hasTabIndent(text: string): boolean {
  let tab = text.indexOf('\t')
  while (tab > 0 && text[tab - 1] !== '\n') tab = text.indexOf('\t', tab + 1)
  return tab !== -1
}

function checkProgram(block: readonly SourceLine[], report: Report): void {
  if (!block.some((line) => PROGRAM_SIGN.test(line.value))) return
  const tabbed = block.find((line) => line.value.startsWith('\t'))
  if (tabbed) report({ start: tabbed.start, end: tabbed.start + 1 }, 'Indent this program with four spaces, not tabs')
  const exits = block.flatMap((line) =>
    line.value.includes('exit(')
      ? Array.from(line.content.matchAll(EXIT), (match) => ({
          start: line.start + match.index,
          status: match[1] ?? '',
        }))
      : [],
  )
  if (exits.some(({ status }) => !STATUSES[status])) return
  for (const { start, status } of exits) {
    const wanted = `exit(${STATUSES[status]})`
    report({ start, end: start + 'exit(0)'.length }, `Write ${wanted}, not exit(${status})`, { unsafe: wanted })
  }
}
