import { execFileSync } from 'node:child_process'
import { readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'

const SOURCES = ['src', 'rules', 'scripts']

const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0
const pathsIn = (folder) => [folder, ...readdirSync(folder, { recursive: true }).map((name) => join(folder, name))]

/** Command-line tests run the bundle, so it must be current. */
export function setup() {
  const built = changedAt('dist/manwright.js')
  if (['package.json', ...SOURCES.flatMap(pathsIn)].every((path) => changedAt(path) < built)) return
  execFileSync(process.execPath, ['scripts/build.js'], { stdio: 'inherit' })
}
