/** Finds the unified diffs in a mail's text. */
import { isUtf8 } from 'node:buffer'
import { parsePatch, type StructuredPatch } from 'diff'
import { causeOf, UserError } from '../../common/errors.js'

const FIRST_HEADER = /^(?:diff --git .*|--- .*\r?\n\+\+\+ .*(?=\r?\n@@ ))(\r?)/m
const SIGNATURE = /^-- ?$/gm
/** The author's, and those that mailing lists add. */
const MAX_SIGNATURES = 3

export const holdsDiff = (body: string) => FIRST_HEADER.test(body)

/** A name that git did not quote comes as bytes, and so does a line that the parser quotes. */
function decoded(name: string | undefined): string | undefined {
  const bytes = Buffer.from(name ?? '', 'latin1')
  return name && bytes.toString('latin1') === name && isUtf8(bytes) ? bytes.toString() : name
}

/** A signature's first line looks like a line that a hunk removes, so only the hunk's length tells them apart. */
function parseUpToSignature(text: string): StructuredPatch[] {
  const signatures = Array.from(text.matchAll(SIGNATURE), ({ index }) => index).slice(-MAX_SIGNATURES)
  let failure: unknown
  for (const end of [text.length, ...signatures.reverse()]) {
    try {
      return parsePatch(text.slice(0, end))
    } catch (error) {
      failure ??= error
    }
  }
  throw failure
}

/** Git writes a diff without a hunk only if its header tells of another change, and then with no `+++` line. */
function isCutOff(diff: StructuredPatch): boolean {
  const { hunks, isGit, isCreate, isDelete, isRename, isCopy, isBinary, oldMode, newMode, newHeader } = diff
  if (!isGit || hunks.length > 0) return false
  return newHeader !== undefined || !(isCreate || isDelete || isRename || isCopy || isBinary || oldMode !== newMode)
}

/** The parser knows only git's usual prefixes, and no name for an empty file under `diff.noprefix` and its like. */
const withUsualPrefixes = (text: string) =>
  text.replace(/^diff --git ("?)(?:[ciow]\/)?(.{1,1000}) \1(?:[ciow]\/)?\2$/gm, 'diff --git $1a/$2 $1b/$2')

/** `label` names the patch in messages. */
export function diffsIn(body: string, label: string): StructuredPatch[] {
  const first = FIRST_HEADER.exec(body)
  if (!first) return []
  // Where a header ends in CR, the mail's transport has put one on every line. Any other CR is the page's.
  const lines = first[1] ? body.replaceAll('\r\n', '\n') : body
  const start = lines.search(FIRST_HEADER)
  // Empty lines stand in for the commit message, so that the parser's line numbers are those of the body.
  const text = lines.slice(0, start).replace(/[^\n]+/g, '') + lines.slice(start)
  try {
    const diffs = parseUpToSignature(withUsualPrefixes(text).replace(/^GIT binary patch$/gm, 'Binary files differ'))
    for (const { hunks, newFileName } of diffs) {
      if (hunks.some(({ oldStart }) => Number.isNaN(oldStart))) throw new Error('A line with @@ is malformed')
      if (hunks.length > 0 && newFileName === undefined) throw new Error('A hunk names no file')
    }
    const cut = diffs.find(isCutOff)
    if (cut) throw new Error(`The diff of ${cut.newFileName ?? 'a file'} ends after its header`)
    return diffs
      .filter(({ isGit, hunks }) => isGit || hunks.length > 0)
      .map((diff) => ({ ...diff, oldFileName: decoded(diff.oldFileName), newFileName: decoded(diff.newFileName) }))
  } catch (error) {
    const cause = decoded(causeOf(error))?.slice(0, 200).trim()
    throw new UserError(`${label}: the patch is damaged; a mail program may have wrapped or cut it: ${cause}`)
  }
}
