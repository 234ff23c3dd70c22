/**
 * Rewrites `for...of` to walk arrays by index. Most of a run is over before V8 has optimized the iterator away, and
 * the loop's hidden `try` slows the optimizer too. Anything but an array keeps its iterator, which is not closed on an
 * early exit: a generator that is looped over must not count on `finally`.
 */
import { readFile } from 'node:fs/promises'
import { parse } from 'acorn'
import { simple } from 'acorn-walk'
import { transform } from 'esbuild'
import MagicString from 'magic-string'

const tsconfigRaw = await readFile('tsconfig.json', 'utf8')

const REST_OF_HEAD = `, $iterator = Array.isArray($list) ? null : $list[Symbol.iterator](), $at = 0, $step;
  $iterator === null ? $at < $list.length : !($step = $iterator.next()).done; )`
const NEXT = '$iterator === null ? $list[$at++] : $step.value'

export function withIndexedLoops(code) {
  const edited = new MagicString(code)
  simple(parse(code, { ecmaVersion: 'latest', sourceType: 'module' }), {
    ForOfStatement({ start, end, left, right, body, await: waits }) {
      if (waits || left.type !== 'VariableDeclaration') return
      edited.update(start, right.start, 'for (let $list = (')
      edited.update(right.end, body.start, `)${REST_OF_HEAD} { ${code.slice(left.start, left.end)} = ${NEXT};`)
      edited.appendLeft(end, '}')
    },
  })
  return edited.toString()
}

/** The esbuild plugin, for our own source alone. */
export const indexedLoops = {
  name: 'indexed-loops',
  setup: ({ onLoad }) =>
    onLoad({ filter: /\.ts$/ }, async ({ path }) => {
      const { code } = await transform(await readFile(path, 'utf8'), { loader: 'ts', sourcefile: path, tsconfigRaw })
      return { contents: withIndexedLoops(code), loader: 'js' }
    }),
}
