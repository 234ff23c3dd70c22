/** Holds what docs/architecture.md says of imports. Those of types alone are gone from the bundle, and count only in circles. */
import { readFileSync } from 'node:fs'
import { posix } from 'node:path'
import { build } from 'esbuild'
import { expect, test } from 'vitest'

/** Each layer's parts, in steps from the bottom up. A part may import from its own step, and from those below. */
const CORE = [
  ['common'],
  ['document'],
  ['roff'],
  ['man', 'mdoc', 'tbl', 'eqn', 'markdown', 'parse.ts'],
  ['lint', 'render'],
  ['fix', 'diff', 'rules'],
  ['config', 'convert'],
  ['library'],
  ['unified', 'core.ts'],
]
const PROJECT = [['system'], ['input'], ['git'], ['project'], ['site']]
const FRONTS = [['lsp'], ['index.ts', 'cli', 'playground']]
const STEPS = [...CORE, ...PROJECT, ...FRONTS]

const IN_MEMORY = { format: 'esm', outdir: 'unwritten', write: false, logLevel: 'silent' }

const { metafile } = await build({
  ...IN_MEMORY,
  entryPoints: ['src/**/*.ts', 'rules/**/*.ts'],
  bundle: true,
  splitting: true,
  packages: 'external',
  platform: 'node',
  metafile: true,
})
const modules = Object.keys(metafile.inputs).filter((path) => path.endsWith('.ts'))
const importsOf = (path) => metafile.inputs[path]?.imports.map((each) => each.path) ?? []
const edges = modules.flatMap((from) => importsOf(from).flatMap((to) => (modules.includes(to) ? [{ from, to }] : [])))

const partOf = (path) => path.replace(/^src\//, '').split('/')[0]
const stepOf = (path) => STEPS.findIndex((parts) => parts.includes(partOf(path)))
const modulesOf = (layer) => modules.filter((path) => layer.flat().includes(partOf(path)))

test('every module is in a layer', () => {
  expect(modules).toContain('src/cli/main.ts')
  expect(modules.filter((path) => stepOf(path) < 0)).toEqual([])
})

test('imports run one way', () => {
  expect(edges).toContainEqual({ from: 'src/fix/fix.ts', to: 'src/fix/guard.ts' })
  expect(edges.filter(({ from, to }) => stepOf(to) > stepOf(from))).toEqual([])
})

test('rules import nothing of the source but the rule interface', () => {
  const outward = edges.filter(({ from, to }) => partOf(from) === 'rules' && partOf(to) !== 'rules')
  expect(new Set(outward.map(({ to }) => to))).toEqual(new Set(['src/lint/rule.ts']))
})

/** What keeps these modules, with their dependencies, from being bundled for a browser. */
function unresolvedInBrowser(entryPoints) {
  return build({ ...IN_MEMORY, entryPoints, bundle: true, splitting: true, platform: 'browser' }).then(
    () => [],
    ({ errors }) => errors.map(({ text, location }) => `${location.file}: ${text}`),
  )
}

/** Each use of one of these globals in a module's code, as `PATH: NAME`. */
async function usesOf(globals, entryPoints) {
  const define = Object.fromEntries(globals.map((name) => [name, `GLOBAL_${name.replace('.', '_')}`]))
  const { outputFiles } = await build({ ...IN_MEMORY, entryPoints, outbase: '.', define })
  return outputFiles.flatMap(({ path, text }) =>
    Array.from(text.matchAll(/GLOBAL_(\w+)/g), ([, name]) => `${path.replace(/.*unwritten./, '')}: ${name}`),
  )
}

test("the core and the rules reach none of Node's modules, not even through a dependency", async () => {
  expect(await unresolvedInBrowser(['src/system/paths.ts'])).toContain(
    'src/system/paths.ts: Could not resolve "node:fs"',
  )
  expect(await unresolvedInBrowser(modulesOf(CORE))).toEqual([])
})

test("the core and the rules use none of Node's globals", async () => {
  const globals = ['process', 'Buffer', 'require', 'global', 'setImmediate', 'console']
  expect(await usesOf(globals, ['src/input/read.ts'])).toContain('src/input/read.js: Buffer')
  expect(await usesOf(globals, modulesOf(CORE))).toEqual([])
})

test('the project layer neither prints nor exits, and leaves the current folder alone', async () => {
  const globals = [
    'console',
    ...['stdout', 'stderr', 'exit', 'exitCode', 'chdir', 'cwd'].map((key) => `process.${key}`),
  ]
  expect(await usesOf(globals, ['src/cli/main.ts'])).toContain('src/cli/main.js: process_exit')
  const inNode = modulesOf(PROJECT).filter((path) => !path.includes('/assets/'))
  expect(await usesOf(globals, inNode)).toEqual([])
})

/** The project's modules that a module's source names, for their types too. */
function namedBy(path) {
  const names = readFileSync(path, 'utf8').matchAll(/(?:from |import\()'(\.[^']*)\.js'/g)
  return [...names].map(([, name]) => posix.join(posix.dirname(path), `${name}.ts`))
}

/** Each circle that a walk from these modules closes, as the modules on it. */
function circlesFrom(starts, next) {
  const done = new Set()
  const visit = (path, trail) => {
    if (trail.includes(path)) return [trail.slice(trail.indexOf(path))]
    if (done.has(path)) return []
    done.add(path)
    return next(path).flatMap((each) => visit(each, [...trail, path]))
  }
  return starts.flatMap((start) => visit(start, []))
}

test('no imports run in a circle, not even those of types', () => {
  expect(circlesFrom(['a'], (name) => [{ a: 'b', b: 'c', c: 'b' }[name]])).toEqual([['b', 'c']])
  expect(namedBy('src/roff/expand.ts')).toContain('src/roff/formatter.ts')
  const held = modules.filter((path) => ['roff', 'site'].includes(partOf(path)))
  expect(circlesFrom(held, namedBy).filter((circle) => circle.some((path) => held.includes(path)))).toEqual([])
})

test("a site's stage imports from no later one, and what the stages share from none", () => {
  const stages = ['', 'read', 'catalog', 'write', 'search', 'publish.ts', 'plan.ts', 'index.ts', 'serve']
  const stageOf = (path) => Math.max(0, stages.indexOf(path.split('/')[2]))
  const site = modules.filter((path) => partOf(path) === 'site')
  const pairs = site.flatMap((from) => namedBy(from).flatMap((to) => (site.includes(to) ? [[from, to]] : [])))
  expect(pairs).toContainEqual(['src/site/catalog/catalog.ts', 'src/site/read/source.ts'])
  expect(pairs.filter(([from, to]) => stageOf(to) > stageOf(from))).toEqual([])
})
