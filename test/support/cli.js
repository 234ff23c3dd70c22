import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { onTestFinished } from 'vitest'

// Tests leave nothing in the user's cache. One that wants a cache names a folder for it.
process.env.XDG_CACHE_HOME = '/dev/null'
// Nor do they write to the summary of a CI job that runs them.
delete process.env.GITHUB_STEP_SUMMARY

export const bin = fileURLToPath(new URL('../../dist/manwright.js', import.meta.url))

/** A temporary folder with the given files, removed when the test ends. */
export function folderWith(files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'manwright-test-')))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), content)
  }
  return folder
}

export function manwright(args, { env, ...options } = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [bin, ...args], {
    encoding: 'utf8',
    env: { ...process.env, ...env },
    ...options,
  })
  return { status, stdout, stderr }
}

/** What `lint` finds in a folder, each as `FILE:LINE SEVERITY RULE`. Throws if it fails. */
export function findingsOf(cwd, ...args) {
  const { status, stdout, stderr } = manwright(['lint', '--format', 'json', ...args], { cwd })
  if (status > 1) throw new Error(stderr)
  return JSON.parse(stdout).map(({ file, line, severity, rule }) => `${file}:${line} ${severity} ${rule}`)
}
