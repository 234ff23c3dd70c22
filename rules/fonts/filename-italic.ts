import { defineRule } from '../../src/lint/rule.js'
import { textBefore } from '../shared/context.js'
import { anyOf, matchesFrom } from '../shared/matches.js'
import { faceAt, isQuoted, isRunningText, runAt } from '../shared/prose-fonts.js'

const FILENAME =
  /(?:\/(?:bin|boot|dev|etc|home|lib|lib64|mnt|opt|proc|run|sbin|srv|sys|tmp|usr|var)\b|~\/)[\w./+*-]*|<[\w/-]{1,60}\.h>/y
/** A program that is named as a command is bold. */
const PROGRAM = /\/s?bin\/./
const IN_COMMAND = /^(?:cat|cd|chmod|cp|echo|ln|ls|mkdir|mount|mv|rm|rmdir|umount) [^,.;]*$/

export default defineRule({
  id: 'filename-italic',
  severity: 'warning',
  summary: 'Paths and header files are italic.',
  reason:
    'The font shows where a name starts and ends. The rule knows headers, and paths that start in a standard ' +
    'directory. It leaves NAME, the SYNOPSIS, headings, tables, code, commands, URLs and quoted strings.',
  source: 'man-pages(7), "Formatting conventions (general)"',
  examples: [
    {
      bad: 'Blends are listed in /etc/tea.conf.',
      reports: { '/etc/tea.conf': 'Write the filename /etc/tea.conf in italic, with .I' },
    },
    { bad: 'The type is in\n.BR <tea.h> .', reports: { '<tea.h>': 'Write the filename <tea.h> in italic, with .I' } },
    { good: 'Blends are listed in\n.IR /etc/tea.conf .' },
    { good: 'Run\n.B cat /etc/tea.conf\nand/or\n.BR /usr/bin/tea .' },
  ],
  check(page, report) {
    const { prose } = page
    for (const { 0: found, index } of matchesFrom(prose.text, anyOf('/', '~', '<'), FILENAME)) {
      const face = faceAt(prose, index)
      if ((face !== 'roman' && face !== 'bold') || !/^[\s(]?$/.test(prose.text.charAt(index - 1))) continue
      const name = found.endsWith('.') ? found.slice(0, -1) : found
      const end = index + name.length
      if (!isRunningText(prose, index) || isQuoted(prose, index) || faceAt(prose, end - 1) !== face) continue
      if (prose.text[end] === '(' || (face === 'bold' && (PROGRAM.test(name) || /\s/.test(runAt(prose, index)))))
        continue
      if (IN_COMMAND.test(textBefore(prose, index))) continue
      report(prose.span(index, end), `Write the filename ${name} in italic, with .I`)
    }
  },
})
