#!/usr/bin/env node
/**
 * Starts the bundled command with the code that V8 compiled for it at build time, since compiling is much of a short run.
 * Another version of Node turns that code down, and compiles the bundle as usual.
 */
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { Script } from 'node:vm'

/** The bundle's file name, which the build fills in. */
declare const BUNDLE: string

const filename = join(__dirname, BUNDLE)
export const compiledFile = `${filename}.v8`
export const script = new Script(readFileSync(filename).toString('latin1'), {
  filename,
  cachedData: existsSync(compiledFile) ? readFileSync(compiledFile) : undefined,
})

// A script cannot use import() by itself. Node's own modules need no ES module loader, which is slow to start.
const importModule = async (id: string) => (id.startsWith('node:') ? require(id) : import(id))

script.runInThisContext()(require, importModule, pathToFileURL(filename).href)
