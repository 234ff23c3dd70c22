/** Patches as `git diff` writes them, byte for byte in the page's own encoding. */
import { relative } from 'node:path'
import { structuredPatch } from 'diff'
import { printable } from '../common/printable.js'
import { objectFormat } from '../git/repository.js'
import { isGzip } from '../input/decode.js'
import { crypto, zlib } from '../system/on-demand.js'
import { checkoutAround, pathFrom, realPathOf, withSlashes } from '../system/paths.js'
import type { FixedPage } from './checker.js'
import { readContent } from './pages/load.js'
import type { Workspace } from './workspace.js'

/** The search for the shortest patch takes the square of this; past it, the patch replaces the whole page. */
const MAX_EDITS = 4000
const BASE85 = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz!#$%&()*+-;<=>?@^_`{|}~'
const BYTES_A_LINE = 52

/** `git apply` takes names from the top of the checkout, wherever it runs, and does not write through links. */
function placeInPatch({ folder }: Workspace, path: string): { top: string; name: string } {
  const real = realPathOf(pathFrom(folder, path))
  const top = checkoutAround(real) ?? folder
  return { top, name: withSlashes(relative(top, real)) }
}

function quoted(name: string): string {
  const octal = (byte: string) => `\\${byte.charCodeAt(0).toString(8).padStart(3, '0')}`
  const bytes = Buffer.from(name).toString('latin1')
  const escaped = bytes.replace(/["\\]/g, '\\$&').replace(/[^ -~]/g, octal)
  return escaped === name ? name : `"${escaped}"`
}

function wholeSide(sign: string, text: string): { count: number; lines: string[] } {
  const lines = text.split('\n').map((line) => sign + line)
  if (lines.at(-1) === sign) return { count: lines.length - 1, lines: lines.slice(0, -1) }
  return { count: lines.length, lines: [...lines, '\\ No newline at end of file'] }
}

function hunkLines(before: string, after: string): string[] {
  const range = (start: number, count: number) => `${count ? start : start - 1},${count}`
  const patch = structuredPatch('', '', before, after, '', '', { context: 3, maxEditLength: MAX_EDITS })
  if (!patch) {
    const [old, fresh] = [wholeSide('-', before), wholeSide('+', after)]
    return [`@@ -${range(1, old.count)} +${range(1, fresh.count)} @@`, ...old.lines, ...fresh.lines]
  }
  return patch.hunks.flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [
    `@@ -${range(oldStart, oldLines)} +${range(newStart, newLines)} @@`,
    ...lines,
  ])
}

function base85Line(bytes: Buffer): string {
  let line = BASE85.charAt(9 + bytes.length)
  const padded = Buffer.concat([bytes], Math.ceil(bytes.length / 4) * 4)
  for (let index = 0; index < padded.length; index += 4) {
    const word = padded.readUInt32BE(index)
    for (let power = 4; power >= 0; power--) line += BASE85.charAt(Math.floor(word / 85 ** power) % 85)
  }
  return line
}

function binaryLines(before: Buffer, after: Buffer, hash: string): string[] {
  const blobId = (bytes: Buffer) =>
    crypto().createHash(hash).update(`blob ${bytes.length}\0`).update(bytes).digest('hex')
  const packed = zlib().deflateSync(after)
  const lines = [`index ${blobId(before)}..${blobId(after)}`, 'GIT binary patch', `literal ${after.length}`]
  for (let at = 0; at < packed.length; at += BYTES_A_LINE)
    lines.push(base85Line(packed.subarray(at, at + BYTES_A_LINE)))
  return [...lines, '']
}

function headerOf(name: string): [opening: string, old: string, fresh: string] {
  const [a, b] = [quoted(`a/${name}`), quoted(`b/${name}`)]
  const end = name.includes(' ') ? '\t' : ''
  return [`diff --git ${a} ${b}`, `--- ${a}${end}`, `+++ ${b}${end}`]
}

function textHunks(workspace: Workspace, { name, before, text }: FixedPage): string[] {
  return hunkLines(readContent(workspace, { path: name, read: () => before }).text, text())
}

/** The lines of a patch between the page's old and new text, for people to read. */
export function readablePatchOf(workspace: Workspace, page: FixedPage): { header: string[]; hunks: string[] } {
  return { header: headerOf(placeInPatch(workspace, page.name).name), hunks: textHunks(workspace, page) }
}

/** The patch between the page's old and new bytes, for `git apply`. */
export function patchOf(workspace: Workspace, page: FixedPage): Buffer {
  const { before, after } = page
  const { top, name } = placeInPatch(workspace, page.name)
  const header = headerOf(name)
  const joined = (lines: string[], encoding: BufferEncoding) => Buffer.from(`${lines.join('\n')}\n`, encoding)
  if (isGzip(before) || before.includes(0)) {
    // Git skips what stands between patches, so a reviewer can be told what the binary one does.
    const comment = [name, ...textHunks(workspace, page)].map((line) => `# ${printable(line)}`)
    return joined([...comment, header[0], ...binaryLines(before, after, objectFormat(top))], 'utf8')
  }
  return joined([...header, ...hunkLines(before.toString('latin1'), after.toString('latin1'))], 'latin1')
}
