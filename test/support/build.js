import { execFileSync } from 'node:child_process'

/** Command-line tests run the bundle, so it must be current. */
export function setup() {
  execFileSync(process.execPath, ['scripts/build.js'], { stdio: 'inherit' })
}
