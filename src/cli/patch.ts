/** Patches as `git diff` writes them, byte for byte in the page's own encoding. */
import { existsSync, realpathSync } from 'node:fs'
import { join, relative, resolve } from 'node:path'
import { structuredPatch } from 'diff'
import picocolors from 'picocolors'
import { ifPossible } from '../common/errors.js'
import { printable } from '../common/printable.js'
import { decodePage, isGzip } from '../input/decode.js'
import { crypto, zlib } from '../input/on-demand.js'
import { ancestry } from '../project/pages/ignored.js'
import { isTerminal, usesColor } from './output.js'

/** The search for the shortest patch takes the square of this; past it, the patch replaces the whole page. */
const MAX_EDITS = 4000
const BASE85 = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz!#$%&()*+-;<=>?@^_`{|}~'
const BYTES_A_LINE = 52

/** `git apply` takes names from the top of the checkout, wherever it runs, and does not write through links. */
function nameInPatch(path: string): string {
  const real = ifPossible(() => realpathSync.native(path)) ?? resolve(path)
  return relative(ancestry(real).find((folder) => existsSync(join(folder, '.git'))) ?? '', real)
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

function binaryLines(before: Buffer, after: Buffer): string[] {
  const blobId = (bytes: Buffer) =>
    crypto().createHash('sha1').update(`blob ${bytes.length}\0`).update(bytes).digest('hex')
  const packed = zlib().deflateSync(after)
  const lines = [`index ${blobId(before)}..${blobId(after)}`, 'GIT binary patch', `literal ${after.length}`]
  for (let at = 0; at < packed.length; at += BYTES_A_LINE)
    lines.push(base85Line(packed.subarray(at, at + BYTES_A_LINE)))
  return [...lines, '']
}

/** A terminal gets the text, not the bytes, with no control character of the page's. */
function forTerminal(header: readonly string[], hunks: readonly string[]): string[] {
  const { bold, cyan, red, green, bgRed } = picocolors.createColors(usesColor('stdout'))
  function tinted(line: string): string {
    if (line.startsWith('+')) return green(line)
    if (line.startsWith('@')) return cyan(line)
    if (!line.startsWith('-')) return line
    const content = line.trimEnd()
    return red(content) + (content === line ? '' : bgRed(line.slice(content.length)))
  }
  return [...header.map(bold), ...hunks.map((line) => tinted(printable(line)))]
}

/** The patch between a page's old and new bytes, for standard output. */
export function patchOf(path: string, before: Buffer, after: Buffer): Buffer {
  const name = nameInPatch(path)
  const [a, b] = [quoted(`a/${name}`), quoted(`b/${name}`)]
  const opening = `diff --git ${a} ${b}`
  const end = name.includes(' ') ? '\t' : ''
  const header = [opening, `--- ${a}${end}`, `+++ ${b}${end}`]
  const joined = (lines: string[], encoding: BufferEncoding) => Buffer.from(`${lines.join('\n')}\n`, encoding)
  const readable = () => hunkLines(decodePage(before, path).text, decodePage(after, path).text)

  if (isTerminal('stdout')) return joined(forTerminal(header, readable()), 'utf8')
  if (isGzip(before) || before.includes(0)) {
    // Git skips what stands between patches, so a reviewer can be told what the binary one does.
    const comment = [name, ...readable()].map((line) => `# ${printable(line)}`)
    return joined([...comment, opening, ...binaryLines(before, after)], 'utf8')
  }
  return joined([...header, ...hunkLines(before.toString('latin1'), after.toString('latin1'))], 'latin1')
}
