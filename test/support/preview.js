import { spawn } from 'node:child_process'
import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished } from 'vitest'
import { bin } from './cli.js'

export const PATIENCE = { timeout: 60_000 }

/** Serves a project's site until the test ends. */
export async function serve(site, ...args) {
  mkdirSync(join(site.folder, '.tmp'))
  const env = { ...process.env, ...site.env, TMPDIR: join(site.folder, '.tmp') }
  const child = spawn(process.execPath, [bin, 'site', '--serve', ...args], { cwd: site.folder, env })
  onTestFinished(() => child.kill())
  let output = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk))
  await expect.poll(() => output, PATIENCE).toContain('Serving at')
  const write = (file, content) => writeFileSync(join(site.folder, file), content)
  return { child, url: new URL(/Serving at (\S+)/.exec(output)[1]), write, output: () => output }
}
