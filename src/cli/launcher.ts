#!/usr/bin/env node
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { Script } from 'node:vm'
/**
 * Starts the bundled command with the code that V8 compiled for it at build time, since compiling is much of a
 * short run. Another version of Node turns that code down, and compiles the bundle as usual.
 */
import { catching, UNREADABLE } from '../common/errors.js'

/** The build fills in the file names. */
declare const BUNDLES: { whole: string; quick: string; quickCommands: string[] }

const readsMail = process.argv.some((word) => word.startsWith('--patch'))
const isQuick = BUNDLES.quickCommands.includes(process.argv[2] ?? '') && !readsMail
const filename = join(__dirname, isQuick ? BUNDLES.quick : BUNDLES.whole)
const compiledFile = `${filename}.v8`

/** V8 would crash on damaged code, so the file holds it twice: comparing is far quicker than any checksum. */
function compiledCode(): Buffer | undefined {
  const both = readFileSync(compiledFile)
  const code = both.subarray(0, both.length / 2)
  return code.equals(both.subarray(code.length)) ? code : undefined
}

const script = new Script(readFileSync(filename).toString('latin1'), {
  filename,
  cachedData: catching(UNREADABLE, compiledCode),
})

/** For the build: saves all that V8 has compiled so far. */
export function saveCompiledCode(): void {
  const code = script.createCachedData()
  writeFileSync(compiledFile, Buffer.concat([code, code]))
}

// A script cannot use import() by itself. Node's modules and our own need no ES module loader, which is slow to start.
const importModule = async (id: string) => (/^node:|^\.\//.test(id) ? require(id) : import(id))

script.runInThisContext()(require, importModule, pathToFileURL(filename).href)
