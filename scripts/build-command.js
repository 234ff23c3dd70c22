/** Builds the command for a quick start: one CommonJS bundle, its compiled code, and a launcher for the two. */
import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, join } from 'node:path'
import { build } from 'esbuild'

const FOR_NODE = { bundle: true, format: 'cjs', platform: 'node', target: 'node20', logLevel: 'warning' }

/** Lint runs at every commit and every save, so its code is the code to have ready. */
const WARM_UPS = [['lint'], ['lint', '--format', 'gnu'], ['fix', '--diff', '--unsafe', '--preset', 'man-pages@5.13']]

async function bundle() {
  const { outputFiles } = await build({
    ...FOR_NODE,
    // The name changes with the code, which is how the caches tell two builds apart.
    entryPoints: ['src/cli/main.ts'],
    entryNames: 'command-[hash]',
    outdir: 'dist',
    external: ['pagefind'],
    define: { 'import.meta.url': 'bundleUrl' },
    minifyWhitespace: true,
    write: false,
  })
  const [{ path, text }] = outputFiles
  // Source in ASCII loads several times faster, and esbuild leaves other characters in regular expressions.
  const ascii = text.replace(/[^\0-\x7f]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)
  const body = ascii.replace(/(?<![\w.$"'])import\(/g, 'importModule(')
  writeFileSync(path, `(function (require, importModule, bundleUrl) {${body}})`)
  return basename(path)
}

function warmUp() {
  const XDG_CACHE_HOME = mkdtempSync(join(tmpdir(), 'manwright-build-'))
  const options = { env: { ...process.env, XDG_CACHE_HOME }, stdio: 'ignore' }
  for (const args of WARM_UPS) spawnSync(process.execPath, ['scripts/warm-up.cjs', ...args], options)
  rmSync(XDG_CACHE_HOME, { recursive: true })
}

export async function buildCommand() {
  mkdirSync('dist/types', { recursive: true })
  writeFileSync('dist/package.json', '{ "type": "commonjs" }\n')
  writeFileSync('dist/types/package.json', '{ "type": "module" }\n')
  const define = { BUNDLE: JSON.stringify(await bundle()) }
  await build({ ...FOR_NODE, entryPoints: ['src/cli/launcher.ts'], outfile: 'dist/manwright.js', define })
  warmUp()
}
