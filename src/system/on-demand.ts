/** Modules that cost start-up time and that few runs need. `.so` is read mid-parse, so they cannot be awaited. */
import { createRequire } from 'node:module'
import { memoize } from '../common/memoize.js'

const load = memoize(createRequire(import.meta.url))

export const iconv = (): typeof import('iconv-lite') => load('iconv-lite')
export const jsonc = (): typeof import('jsonc-parser') => load('jsonc-parser')
export const zlib = (): typeof import('node:zlib') => load('node:zlib')
export const workerThreads = (): typeof import('node:worker_threads') => load('node:worker_threads')
export const crypto = (): typeof import('node:crypto') => load('node:crypto')
export const v8 = (): typeof import('node:v8') => load('node:v8')
export const os = (): typeof import('node:os') => load('node:os')
