import { spawnSync } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { SourceMap } from 'node:module'
import { join } from 'node:path'
import { expect, test } from 'vitest'

test("a stack trace of the library's leads to its source", () => {
  const program = "import('manwright/core').then(({ render }) => render('text'))"
  const { stderr } = spawnSync(process.execPath, ['--enable-source-maps', '-e', program], { encoding: 'utf8' })
  expect(stderr).toMatch(/at render \(.*src.library.render\.ts:\d+/)
})

test.each(['quick', 'command'])('the map of the %s bundle leads to the right line', (name) => {
  const wanted = 'there is no preset'
  const file = readdirSync('dist').find((each) => each.startsWith(`${name}-`) && each.endsWith('.js'))
  const code = readFileSync(join('dist', file), 'utf8')
  const map = new SourceMap(JSON.parse(readFileSync(join('dist', /sourceMappingURL=(.+)/.exec(code)[1]), 'utf8')))
  const before = code.slice(0, code.indexOf(wanted)).split('\n')
  const { originalSource, originalLine } = map.findEntry(before.length - 1, before.at(-1).length)
  expect(readFileSync(join('dist', originalSource), 'utf8').split('\n')[originalLine]).toContain(wanted)
})
