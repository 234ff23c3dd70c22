import { execFile } from 'node:child_process'
import { promisify } from 'node:util'

/** No hyphenation or adjusting, whatever the page asks for. */
const SETUP = '.nh\n.de hy\n..\n.ad l\n.de ad\n..\n'
const GROFF = ['-K', 'utf-8', '-t', '-mandoc', '-Tutf8', '-P-cbou', '-rLL=5000n', '-rHY=0', '-Wall']

/** The words and single marks of a page's body as groff shows it, less the lines that it draws. */
export async function shownWords(source) {
  const running = promisify(execFile)('groff', GROFF, { maxBuffer: 1 << 28 })
  running.child.stdin.end(SETUP + source)
  const body = (await running).stdout.trim().split('\n').slice(1, -1).join('\n')
  return wordsOf(body)
}

/** groff draws a hyphen, a minus and a quote differently by version and by escape, so each counts as its ASCII twin. */
function wordsOf(text) {
  const folded = text
    .normalize('NFKC')
    .replace(/[‐−]/g, '-')
    .replace(/[‘’]/g, "'")
    .replace(/\p{Cf}/gu, '')
  return folded.match(/[\p{L}\p{N}_]+|[^\s\u2500-\u257f]/gu) ?? []
}

/** Each word that was lost or gained, as in `word-1`. Their order does not count, since a table's cells may wrap. */
export function differences(before, after) {
  const counts = new Map()
  for (const word of before) counts.set(word, (counts.get(word) ?? 0) - 1)
  for (const word of after) counts.set(word, (counts.get(word) ?? 0) + 1)
  return [...counts]
    .filter(([, count]) => count !== 0)
    .map(([word, count]) => `"${word}"${count > 0 ? '+' : ''}${count}`)
}
