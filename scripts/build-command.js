/**
 * Builds the command for a quick start. Loading takes time in step with a bundle's size, so the commands that run at
 * every commit and every save have a small bundle of their own, with its compiled code. A launcher chooses.
 */
import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, join } from 'node:path'
import { build } from 'esbuild'
import { importSource } from './generate.js'
import { SOURCE_DIGEST } from './source-digest.js'

const FOR_NODE = { bundle: true, format: 'cjs', platform: 'node', target: 'node20', logLevel: 'warning' }

const QUICK_COMMANDS = ['lint', 'fix', 'hook']
const OTHER_COMMANDS = /^\.\/(?:lint-patch|examples|stamp|render|site|diff|lsp|rules|init)\.js$/
const PAGE_HEAD = '.TH tea 3 2024-03-04\n.SH NAME\ntea \\- brew a pot\n.SH DESCRIPTION\n'

/** Leaves the modules that match out of a bundle; their import() gets `path`, or else the path as written. */
const leavingOut = (filter, path) => ({
  name: 'leave-out',
  setup: ({ onResolve }) =>
    onResolve({ filter }, ({ kind }) => (kind === 'dynamic-import' ? { path, external: true } : undefined)),
})

/** The form that src/cli/launcher.ts runs: a function, which is handed what a script cannot have by itself. */
const AS_SCRIPT = { banner: { js: '(function (require, IMPORT, bundleUrl) {' }, footer: { js: '})' } }

/** The new name is as long as the old, so the source map stays true. */
const withHandedImport = (code) => code.replace(/(?<![\w.$"'])import\(/g, 'IMPORT(')

/** Source in ASCII loads several times faster, and esbuild leaves other characters in regular expressions. */
const inAscii = (code) =>
  code.replace(/[^\0-\x7f]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)

/** Gives the file's name. */
async function bundle(name, entry, plugins, asScript = false) {
  const { outputFiles } = await build({
    ...FOR_NODE,
    ...(asScript && AS_SCRIPT),
    entryPoints: [entry],
    entryNames: `${name}-[hash]`,
    outdir: 'dist',
    define: { 'import.meta.url': 'bundleUrl', SOURCE_DIGEST },
    // Only the editor server needs these, and in the bundle they would slow the start of other commands.
    external: ['vscode-languageserver', 'vscode-languageserver-textdocument'],
    minify: true,
    // `inAscii` shifts the rest of a line away from its map, so lines are kept short.
    lineLimit: 200,
    // Only a debugger or a profiler reads the map.
    sourcemap: true,
    sourcesContent: false,
    plugins,
    write: false,
  })
  const [map, code] = ['.map', '.js'].map((ending) => outputFiles.find(({ path }) => path.endsWith(ending)))
  writeFileSync(map.path, map.contents)
  writeFileSync(code.path, inAscii(asScript ? withHandedImport(code.text) : code.text))
  return basename(code.path)
}

/** The rules' examples reach most of the code that a real manual does. */
async function writeExamplePages(folder) {
  const { builtinRules } = await importSource(['rules/index.ts'])
  const examples = builtinRules.flatMap(({ examples }) => examples).filter(({ bad, file }) => bad && !file)
  for (const [index, { bad, whole }] of examples.entries()) {
    writeFileSync(join(folder, `tea${index}.3`), `${whole ? '' : PAGE_HEAD}${bad}\n`)
  }
}

async function warmUp() {
  const folder = mkdtempSync(join(tmpdir(), 'manwright-build-'))
  await writeExamplePages(folder)
  const options = { env: { ...process.env, XDG_CACHE_HOME: folder }, stdio: 'ignore' }
  const site = ['site', '--out', join(folder, 'site'), folder]
  for (const args of [['lint'], ['lint', '--format', 'gnu', '--preset', 'man-pages', folder], site]) {
    spawnSync(process.execPath, ['scripts/warm-up.cjs', ...args], options)
  }
  rmSync(folder, { recursive: true })
}

export async function buildCommand() {
  mkdirSync('dist/types', { recursive: true })
  writeFileSync('dist/package.json', '{ "type": "commonjs" }\n')
  writeFileSync('dist/types/package.json', '{ "type": "module" }\n')
  const markdown = await bundle('markdown', 'src/markdown/parse.ts', [])
  const apart = [leavingOut(/\/markdown\/parse\.js$/, `./${markdown}`)]
  const [whole, quick] = await Promise.all([
    bundle('command', 'src/cli/main.ts', apart, true),
    bundle('quick', 'src/cli/main.ts', [...apart, leavingOut(OTHER_COMMANDS)], true),
  ])
  const define = { BUNDLES: JSON.stringify({ whole, quick, quickCommands: QUICK_COMMANDS }) }
  await build({ ...FOR_NODE, entryPoints: ['src/cli/launcher.ts'], outfile: 'dist/manwright.js', define })
  await warmUp()
}
