/** Modules that cost start-up time and that few runs need. `.so` is read mid-parse, so they cannot be awaited. */
import { createRequire } from 'node:module'

const load = createRequire(import.meta.url)

export const iconv = (): typeof import('iconv-lite') => load('iconv-lite')
export const zlib = (): typeof import('node:zlib') => load('node:zlib')
export const crypto = (): typeof import('node:crypto') => load('node:crypto')
