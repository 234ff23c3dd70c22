/** Holds what docs/architecture.md says of imports. Those of types alone are gone from the bundle, and count only in circles. */
import { readFileSync } from 'node:fs'
import { posix } from 'node:path'
import { build } from 'esbuild'
import { expect, test } from 'vitest'

/** From the bottom up. A part may import from its own layer, and from those below. */
const LAYERS = [
  ['common'],
  ['document'],
  ['roff'],
  ['man', 'mdoc', 'tbl', 'eqn', 'markdown', 'parse.ts'],
  ['lint', 'render'],
  ['fix', 'diff', 'rules'],
  ['system', 'input'],
  ['site', 'git', 'config', 'project'],
  ['library', 'unified', 'index.ts', 'core.ts'],
  ['cli'],
]
const PORTABLE = ['src/parse.ts', 'src/lint/', 'src/fix/', 'src/render/', 'src/diff/', 'rules/']

const { metafile } = await build({
  entryPoints: ['src/**/*.ts', 'rules/**/*.ts'],
  bundle: true,
  splitting: true,
  packages: 'external',
  platform: 'node',
  format: 'esm',
  outdir: 'unwritten',
  write: false,
  metafile: true,
  logLevel: 'silent',
})
const modules = Object.keys(metafile.inputs).filter((path) => path.endsWith('.ts'))
const importsOf = (path) => metafile.inputs[path]?.imports.map((each) => each.path) ?? []
const edges = modules.flatMap((from) => importsOf(from).flatMap((to) => (modules.includes(to) ? [{ from, to }] : [])))

const partOf = (path) => path.replace(/^src\//, '').split('/')[0]
const layerOf = (path) => LAYERS.findIndex((parts) => parts.includes(partOf(path)))

test('every module is in a layer', () => {
  expect(modules).toContain('src/cli/main.ts')
  expect(modules.filter((path) => layerOf(path) < 0)).toEqual([])
})

test('imports run one way', () => {
  expect(edges).toContainEqual({ from: 'src/fix/fix.ts', to: 'src/fix/guard.ts' })
  expect(edges.filter(({ from, to }) => layerOf(to) > layerOf(from))).toEqual([])
})

test('rules import nothing of the source but the rule interface', () => {
  const outward = edges.filter(({ from, to }) => partOf(from) === 'rules' && partOf(to) !== 'rules')
  expect(new Set(outward.map(({ to }) => to))).toEqual(new Set(['src/lint/rule.ts']))
})

/** The imports of Node's own modules, in these modules and in all that they lead to. */
function nodeImportsBelow(starts) {
  const reached = new Set(modules.filter((path) => starts.some((start) => path.startsWith(start))))
  for (const path of reached) for (const next of importsOf(path)) reached.add(next)
  return [...reached].flatMap((from) => importsOf(from).flatMap((to) => (to.startsWith('node:') ? [{ from, to }] : [])))
}

test('parsing, linting and rendering reach no module for files or processes', () => {
  expect(nodeImportsBelow(['src/git/'])).toContainEqual({ from: 'src/git/repository.ts', to: 'node:child_process' })
  expect(nodeImportsBelow(PORTABLE)).toEqual([])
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
  const roff = modules.filter((path) => partOf(path) === 'roff')
  expect(circlesFrom(roff, namedBy).filter((circle) => circle.some((path) => roff.includes(path)))).toEqual([])
})
