import { build } from 'esbuild'
import { expect, onTestFinished, test } from 'vitest'
import * as core from '../../src/core.js'
import { launchChromium } from '../support/browser.js'
import { manPage, markdownPage, mdocPage } from '../support/pages.js'

const UNTIDY = 'Boil the water. Pour it into the tea pot.'
const PAGES = [
  ['tea.1', manPage(`${UNTIDY}\n.TS\nl l.\nleaf\t2 g\n.TE\n.EQ\nx sup 2\n.EN`)],
  ['tea.1', mdocPage(UNTIDY)],
  ['tea.1.md', `---\ntitle: tea\n---\n${markdownPage(`${UNTIDY}\n\nCups &amp; saucers. `)}`],
]

/** All that a playground does. It runs here, and as source text in the browser. */
function play({ presets, lint, fix, parse, render }, pages) {
  return pages.map(([name, text]) => {
    const options = { name, preset: presets[1], terms: { teapot: ['tea pot'] } }
    const outputs = ['html', 'text', 'markdown', 'man'].map((to) => render(parse(text, { name }), { to }))
    return { findings: lint(text, options), fixed: fix(text, { ...options, unsafe: true }), outputs }
  })
}

test('manwright/core bundles with no shim, and answers in Chromium as it does in Node', async () => {
  const { outputFiles } = await build({
    stdin: { contents: "export * from 'manwright/core'", resolveDir: '.' },
    bundle: true,
    platform: 'browser',
    globalName: 'core',
    write: false,
  })
  const browser = await launchChromium()
  onTestFinished(() => browser.close())
  const page = await browser.newPage()
  await page.addScriptTag({ content: outputFiles[0].text })
  const results = await page.evaluate(`(${play})(core, ${JSON.stringify(PAGES)})`)
  expect(results).toEqual(play(core, PAGES))
  for (const { findings, fixed } of results) {
    expect(findings.find(({ rule }) => rule === 'preferred-term').edits).not.toEqual([])
    expect(fixed.text).toContain('teapot')
  }
})
