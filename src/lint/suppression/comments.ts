/** Reads comments such as `manwright-disable-next-line ID, ID -- reason`. */
import type { SourceLine } from '../../roff/source.js'
import type { Page, Suppression, SuppressionTarget } from '../page/types.js'

const PREFIX = /manwright-(?:dis|en)able/g
const ROFF_COMMENT = /\\["#][ \t]*manwright-((?:disable|enable)[\w-]{0,99})/y
const MARKDOWN_COMMENT = /[ \t]*<!--[ \t]*manwright-((?:disable|enable)(?:-?\w){0,99})/y
/** In a language that we do not know, any marks or keywords may open the comment. */
const OTHER_COMMENT = /[^\n]{1,40}?manwright-((?:disable|enable)(?:-?\w){0,99})/y
const RULE_ID = /([ \t,]+)([\w@](?:[-/.]?\w){0,99})/y

export function findSuppressions(page: Page): Suppression[] {
  const found: Suppression[] = []
  // Few pages have this much of it, and a plain search is far quicker.
  if (!page.text.includes('wright')) return found
  PREFIX.lastIndex = 0
  while (PREFIX.test(page.text)) {
    const line = page.lineAt(PREFIX.lastIndex - 1)
    const suppression = readComment(page, line)
    if (suppression) found.push(suppression)
    PREFIX.lastIndex = Math.max(line.end, PREFIX.lastIndex)
  }
  return found
}

function readComment({ language, text, knownRules }: Page, line: SourceLine): Suppression | undefined {
  const opener = language === 'markdown' ? MARKDOWN_COMMENT : language === 'converted' ? OTHER_COMMENT : ROFF_COMMENT
  if (opener !== ROFF_COMMENT && line.type !== 'comment') return undefined
  opener.lastIndex = opener === ROFF_COMMENT ? line.contentEnd : line.start
  const directive = opener.exec(text)?.[1]
  if (directive === undefined) return undefined
  const targets: SuppressionTarget[] = []
  RULE_ID.lastIndex = opener.lastIndex
  for (let match = RULE_ID.exec(text); match; match = RULE_ID.exec(text)) {
    const [, separator = '', id = ''] = match
    // A plain word after the ids starts the reason, even with no `--` before it.
    if (targets.length > 0 && !separator.includes(',') && !id.includes('-') && !knownRules.has(id)) break
    targets.push({ id, start: RULE_ID.lastIndex - id.length, end: RULE_ID.lastIndex, idle: false })
  }
  return { directive, line, targets, start: line.type === 'comment' ? line.start : line.contentEnd, end: line.end }
}
