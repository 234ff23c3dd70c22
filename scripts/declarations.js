// Writes the library's type declarations to dist/types, less those that the entry does not reach.
import { execFileSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'

const manifest = createRequire(import.meta.url).resolve('typescript/package.json')
const tsc = join(dirname(manifest), JSON.parse(readFileSync(manifest, 'utf8')).bin.tsc)
const all = mkdtempSync(join(tmpdir(), 'manwright-types-'))
try {
  const options = ['--declaration', '--emitDeclarationOnly', '--noCheck', '--rootDir', '.', '--outDir', all]
  execFileSync(process.execPath, [tsc, ...options], { stdio: 'inherit' })
  const reached = new Set([join('src', 'index.d.ts')])
  for (const path of reached) {
    const text = readFileSync(join(all, path), 'utf8')
    for (const [, module] of text.matchAll(/(?:from |import\()['"](\.[^'"]+)\.js['"]/g)) {
      reached.add(join(dirname(path), `${module}.d.ts`))
    }
    const target = join('dist', 'types', path)
    mkdirSync(dirname(target), { recursive: true })
    writeFileSync(target, text)
  }
} finally {
  rmSync(all, { recursive: true, force: true })
}
