import { createHash } from 'node:crypto'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

const filesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => /\.\w+$/.test(name))
    .map((name) => join(folder, name))
    .sort()

const hash = createHash('sha256')
for (const file of [...filesIn('src'), ...filesIn('rules'), 'package.json', 'package-lock.json'].filter(existsSync)) {
  hash.update(`${file}\0`).update(readFileSync(file))
}

/** For esbuild's `define`. By this the caches tell two builds apart; see src/project/cache/build.ts. */
export const SOURCE_DIGEST = JSON.stringify(hash.digest('base64url'))
