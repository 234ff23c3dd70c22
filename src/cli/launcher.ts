#!/usr/bin/env node
/**
 * Starts the bundled command with the code that V8 compiled for it at build time, since compiling is much of a
 * short run. Another version of Node turns that code down, and compiles the bundle as usual.
 */
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { Script } from 'node:vm'
import { ifPossible } from '../input/error.js'

/** The bundle's file name, which the build fills in. */
declare const BUNDLE: string

const filename = join(__dirname, BUNDLE)
const compiledFile = `${filename}.v8`

/** Not a digest, because node:crypto takes longer to load than this takes to run. */
function checksum(code: Buffer): number {
  const words = new Int32Array(code.buffer, code.byteOffset, code.length >> 2)
  let sum = 1
  for (let index = 0; index < words.length; index++) sum = (Math.imul(sum, 31) + (words[index] ?? 0)) | 0
  return sum
}

/** V8 would crash on damaged code, so a checksum follows it. */
function compiledCode(): Buffer | undefined {
  const stored = readFileSync(compiledFile)
  const code = stored.subarray(0, -4)
  return checksum(code) === stored.readInt32LE(code.length) ? code : undefined
}

const script = new Script(readFileSync(filename).toString('latin1'), { filename, cachedData: ifPossible(compiledCode) })

/** For the build: saves all that V8 has compiled so far. */
export function saveCompiledCode(): void {
  const code = script.createCachedData()
  const stored = Buffer.concat([code], code.length + 4)
  stored.writeInt32LE(checksum(code), code.length)
  writeFileSync(compiledFile, stored)
}

// A script cannot use import() by itself. Node's own modules need no ES module loader, which is slow to start.
const importModule = async (id: string) => (id.startsWith('node:') ? require(id) : import(id))

script.runInThisContext()(require, importModule, pathToFileURL(filename).href)
