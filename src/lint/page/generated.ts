import type { Page } from './types.js'

const TOOLS =
  'pod2man|pod::man|help2man|docbook|docutils|restructuredtext|asciidoc|scdoc|pandoc|po4a|ronn|md2man|sphinx|doxygen|' +
  'makeman|txt2man|txt2tags|xmltoman|yodl|argparse-manpage|clap_mangen|cobra|autogen|lowdown|marked-man|manwright'
const MADE_BY_TOOL = new RegExp(
  `\\b(?:generat(?:ed|or)|created (?:by|with|using)|produced by)\\b.{0,60}(?:${TOOLS})`,
  'i',
)
const MADE_BY_MACHINE =
  /\b(?:auto(?:matically |-)?generated|generated automatically|generated (?:file|by \S+ from)|do not (?:edit|modify)(?! the| these| or))\b/i
/** Both patterns need one of these, and few pages have any. */
const KEYWORDS = /generat|created|produced|do not /i
const OPENING_LINES = 60
/** Doxygen writes no comment, but names itself as the author in the last line. */
const SIGNED_BY_DOXYGEN = /^Generated automatically by Doxygen\b/m
const CLOSING_LENGTH = 300

/** Whether the page's source is elsewhere: it is listed as imported, or it says that a tool made it. */
export function isGenerated({ lines, file, text }: Page, importedPages: readonly string[]): boolean {
  if (file && importedPages.includes(`${file.name}.${file.section}`)) return true
  if (SIGNED_BY_DOXYGEN.test(text.slice(-CLOSING_LENGTH))) return true
  const limit = Math.min(lines.length, OPENING_LINES)
  let count = 0
  while (count < limit && lines[count]?.role !== 'heading') count++
  if (!KEYWORDS.test(text.slice(0, lines[count]?.start))) return false
  let comments = ''
  for (const line of lines.slice(0, count)) if (line.type === 'comment') comments += `${line.value}\n`
  return MADE_BY_TOOL.test(comments) || MADE_BY_MACHINE.test(comments)
}
