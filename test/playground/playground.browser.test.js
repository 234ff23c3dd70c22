import { execFileSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { HtmlValidate } from 'html-validate'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { lint, presets } from '../../src/core.js'
import { fragmentOf } from '../../src/playground/link.js'
import { host, launchChromium, POLICY, violations } from '../support/browser.js'
import { manwright } from '../support/cli.js'
import { deadLinks } from '../support/links.js'
import { manPage, markdownPage } from '../support/pages.js'

const PHONE = { width: 390, height: 844 }
const DESK = { width: 1440, height: 900 }
const UNTIDY = manPage('It boils. It pours a seperate cup.')

let folder, site, server, browser

beforeAll(async () => {
  folder = mkdtempSync(join(tmpdir(), 'manwright-test-'))
  site = join(folder, 'site')
  expect(manwright(['site', 'pages', '--out', site, '--no-cache'], { cwd: process.cwd() }).status).toBe(0)
  execFileSync(process.execPath, ['scripts/build-playground.js', site])
  server = await host(site, '/manual/', POLICY)
  browser = await launchChromium()
})

afterAll(async () => {
  await browser?.close()
  server?.close()
  rmSync(folder, { recursive: true, force: true })
})

const soon = (read) => expect.poll(read, { timeout: 30_000 })
const linkTo = (text, preset = 'recommended') => fragmentOf({ text, preset })
const button = (page, name) => page.getByRole('button', { name, exact: true })
const source = async (page) => (await page.locator('.cm-line').allTextContents()).join('\n')
const rules = (page) => page.locator('.findings li a').allTextContents()
const notice = (page) => page.locator('.notice').textContent()
const shown = (page) => page.locator('article').textContent()
const focused = (page) => page.evaluate(() => document.activeElement.textContent)

/** Opens it, and waits for the first check. The test fails on any error, breach of the policy, or outside request. */
async function open(fragment = '', { base = server.url, prepare, ...options } = {}) {
  const context = await browser.newContext({ viewport: DESK, ...options })
  const page = await context.newPage()
  const faults = []
  page.on('pageerror', (error) => faults.push(error.message))
  page.on('console', (line) => line.type() === 'error' && !prepare && faults.push(line.text()))
  page.on('dialog', (dialog) => faults.push(dialog.message()))
  context.on('request', (request) => {
    if (![base, 'blob:'].some((start) => request.url().startsWith(start))) faults.push(request.url())
  })
  onTestFinished(async () => {
    await context.close()
    expect(faults).toEqual([])
  })
  await prepare?.(context)
  await page.goto(`${base}playground/index.html${fragment}`)
  await soon(() => page.locator('[data-part=tally]').textContent()).not.toBe('Checking…')
  return page
}

async function paste(page, text) {
  await page.getByRole('textbox').focus()
  await page.keyboard.press('ControlOrMeta+a')
  await page.getByRole('textbox').evaluate((editor, pasted) => {
    const clipboardData = new DataTransfer()
    clipboardData.setData('text/plain', pasted)
    editor.dispatchEvent(new ClipboardEvent('paste', { clipboardData }))
  }, text)
}

test('the manual links to it, no link is dead, and its HTML is valid', async () => {
  expect(readFileSync(join(site, 'index.html'), 'utf8')).toContain('href="playground/index.html"')
  expect(deadLinks(site).dead).toEqual([])
  const validator = new HtmlValidate({ extends: ['html-validate:standard'] })
  expect((await validator.validateFile(join(site, 'playground/index.html'))).results).toEqual([])
})

test('CodeMirror is credited, and users of the command do not install it', () => {
  expect(readFileSync(join(site, 'playground/licenses.txt'), 'utf8')).toMatch(/@codemirror\/view\n\nMIT License/)
  const { packages } = JSON.parse(readFileSync('package-lock.json', 'utf8'))
  const editor = Object.entries(packages).filter(([path]) => /@codemirror|@lezer/.test(path))
  expect(new Set(editor.map(([, { dev }]) => dev))).toEqual(new Set([true]))
})

test("it shares no class with the site's style sheet by accident", () => {
  const classesIn = (file) =>
    new Set(readFileSync(join(site, file), 'utf8').match(/(?<=\.)[a-z][a-z-]+(?=[^;{}/]*\{)/g))
  const ofSite = classesIn('assets/site.css')
  expect([...classesIn('playground/playground.css')].filter((name) => ofSite.has(name))).toEqual(['trail'])
})

test('typing updates the underlines, the list and the page, by way of a worker', async () => {
  const page = await open()
  expect(page.workers()).toHaveLength(1)
  await paste(page, manPage('🍵 It boils.'))
  await soon(() => page.locator('.findings').textContent()).toContain('finds nothing wrong')
  await page.keyboard.type('A seperate')
  await page.keyboard.press('Alt+Enter')
  await page.keyboard.type('cup.\n')
  await soon(() => shown(page)).toMatch(/brew a pot.*It boils\. A seperate\s+cup\./s)
  expect(await source(page)).toContain('seperate\tcup')
  expect(await page.locator('article h2').allTextContents()).toEqual(['NAME', 'DESCRIPTION'])
  expect(await rules(page)).toContain('spelling')
  expect(await page.locator('.cm-lintRange').allTextContents()).toContain('seperate')
})

test('an edit redraws only what it changes, to the same result as a fresh start', async () => {
  const versions = [
    'Boil.\n.PP\nSteep.\n.PP\nPour.',
    'Boil.\n.PP\n.B Wait\nlong. Stir.\n.PP\nSip.\n.PP\nPour.\n.so cup.1',
  ]
  const page = await open(await linkTo(manPage(versions[0])))
  const drawn = (each) => Promise.all(['article', '.findings'].map((pane) => each.locator(pane).innerHTML()))
  const first = await drawn(page)
  const paragraph = await page.locator('article p', { hasText: 'Boil.' }).elementHandle()
  await paste(page, manPage(versions[1]))
  await soon(() => drawn(page)).toEqual(await drawn(await open(await linkTo(manPage(versions[1])))))
  expect(await shown(page)).toMatch(/Line 13: .*cup\.1.* is not included/)
  await paste(page, manPage(versions[0]))
  await soon(() => drawn(page)).toEqual(first)
  expect(await paragraph.evaluate(({ isConnected }) => isConnected)).toBe(true)
})

test('each sample is read in its language, and Undo brings back the text before it', async () => {
  const page = await open(await linkTo(UNTIDY))
  await button(page, 'mdoc').click()
  await button(page, 'Undo').click()
  expect(await source(page)).toBe(UNTIDY)
  for (const [language, title] of Object.entries({ mdoc: 'kettle(8)', Markdown: 'pour(1)', man: 'tea(1)' })) {
    await button(page, language).click()
    await soon(() => page.locator('article h1').textContent()).toBe(title)
    expect(await page.locator('[data-part=language]').textContent()).toBe(language)
  }
})

test('the preset chooses the rules, whose names lead to the manual', async () => {
  const page = await open(await linkTo(UNTIDY))
  expect(await page.locator('option').allTextContents()).toEqual(presets)
  const expected = lint(UNTIDY, { preset: 'man-pages@5.13' }).map(({ rule }) => rule)
  expect(await rules(page)).not.toEqual(expected)
  await page.getByLabel('Preset').selectOption('man-pages@5.13')
  await soon(() => rules(page)).toEqual(expected)
  await page.getByRole('link', { name: 'spelling' }).click()
  expect(await page.locator(':target').textContent()).toBe('spelling')
  await page.goBack()
  await soon(() => rules(page)).toEqual(expected)
})

test('Fix leaves the page as it reads; the unsafe fixes have a button of their own', async () => {
  const page = await open(await linkTo(UNTIDY))
  const before = await shown(page)
  await button(page, 'Fix').click()
  await soon(() => rules(page)).toEqual(['spelling'])
  expect(await source(page)).toBe(manPage('It boils.\nIt pours a seperate cup.'))
  expect(await shown(page)).toBe(before)
  expect(await notice(page)).toMatch(/Fixed 1 finding\..*would mend 1 more/)
  await button(page, 'Fix unsafe too').click()
  await soon(() => shown(page)).toContain('a separate cup')
  await button(page, 'Undo').click()
  expect(await source(page)).toBe(manPage('It boils.\nIt pours a seperate cup.'))
})

test('the keyboard alone gets through the editor, to a finding, and to its fix', async () => {
  const page = await open(await linkTo(UNTIDY))
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key)
  }
  await button(page, 'Copy link').focus()
  await press('Tab', 'F8')
  await soon(() => page.locator('.cm-tooltip').first().textContent()).toContain('sentence-per-line')
  await press('ControlOrMeta+Home', 'Tab', 'Tab', 'Tab')
  expect(await focused(page)).toBe('Safe fix')
  await press('Enter')
  await soon(() => rules(page)).toEqual(['spelling'])
  expect(await focused(page)).toContain('"separate"')
  await press('Enter')
  await page.keyboard.type('second')
  expect(await source(page)).toBe(manPage('It boils.\nIt pours a second cup.'))
})

test('an underline offers its fix', async () => {
  const page = await open(await linkTo(UNTIDY))
  await page.locator('.cm-lintRange', { hasText: 'seperate' }).hover()
  await page.locator('.cm-diagnosticAction').click()
  await soon(() => source(page)).toBe(manPage('It boils. It pours a separate cup.'))
})

test('a quick fix that the guard cannot vouch for is refused', async () => {
  const text = manPage('.fc # ^\nIt boils. It pours.')
  const page = await open(await linkTo(text))
  await page.getByRole('button', { name: 'Safe fix of sentence-per-line' }).click()
  await soon(() => notice(page)).toContain('could change what readers see')
  expect(await source(page)).toBe(text)
})

test('a copied link opens the same text and preset; after an edit, a reload keeps the newer text', async () => {
  const text = manPage('Thé, 茶 & 100% + more.')
  const page = await open('', { permissions: ['clipboard-read', 'clipboard-write'] })
  await paste(page, text)
  await page.getByLabel('Preset').selectOption('man-pages@5.13')
  await button(page, 'Copy link').click()
  await soon(() => notice(page)).toContain('Link copied')
  const other = await open(new URL(await page.evaluate(() => navigator.clipboard.readText())).hash)
  expect(await source(other)).toBe(text)
  expect(await other.getByLabel('Preset').inputValue()).toBe('man-pages@5.13')
  await paste(other, UNTIDY)
  await soon(() => other.url()).not.toContain('#')
  await other.reload()
  await soon(() => shown(other)).toContain('It boils.')
})

test('a damaged or huge link gets a message, and costs no text', async () => {
  const whole = await linkTo(UNTIDY)
  const page = await open(whole.slice(0, -10))
  expect(await notice(page)).toContain('This link is damaged')
  expect(await shown(page)).toContain('tea(1)')
  const follow = (hash) => page.evaluate((to) => location.assign(to), hash)
  await follow(await linkTo(UNTIDY, 'strict'))
  await soon(() => notice(page)).toContain('a preset that this version lacks')
  await follow(whole + 'A'.repeat(1_000_000))
  await soon(() => notice(page)).toContain('too large')
  expect(await source(page)).toBe(UNTIDY)
})

const MARKUP = '<img src=x onerror=alert(1)><script>alert(2)</script>'

test.each([
  ['roff', manPage(`${MARKUP}\n.${MARKUP}\n.UR javascript:alert(3)\nhere\n.UE\n.SH ${MARKUP}`, '<img>')],
  ['Markdown', markdownPage(`\`${MARKUP}\` ${MARKUP} [here](javascript:alert(3)) ![pot](pot.png) [there](cup.html)`)],
])('a page in %s stays text, even with no content policy', async (_, text) => {
  const page = await open(await linkTo(text), { bypassCSP: true })
  expect(await shown(page)).toContain(MARKUP)
  expect(await page.locator('main :is(img, script), article a').count()).toBe(0)
})

test("a page's own links leave the playground and its address alone", async () => {
  const body = `[Down](#notes) [Out](https://example.org/)\n\n${'Steep.\n\n'.repeat(60)}# NOTES\n\nHot.`
  const page = await open(await linkTo(markdownPage(body)))
  const address = page.url()
  await page.getByRole('link', { name: 'Down' }).click()
  expect(await page.locator('article').evaluate(({ scrollTop }) => scrollTop)).toBeGreaterThan(500)
  expect(page.url()).toBe(address)
  expect(await page.getByRole('link', { name: 'Out' }).getAttribute('target')).toBe('_blank')
})

test('a page that never ends is reported, and a long list is cut with a word on it', async () => {
  const page = await open(await linkTo(manPage('.while 1 .nr a +1')))
  expect(await page.locator('.findings').textContent()).toContain('passes the limit')
  await paste(page, manPage('It boils. It pours.\n'.repeat(205).trim()))
  await soon(() => page.locator('.findings').textContent()).toContain('And 5 more findings')
})

test('if the worker cannot be loaded it says so, and tries again', async () => {
  const prepare = (context) => context.route('**/worker.js', (route) => route.abort(), { times: 1 })
  const page = await open('', { prepare })
  expect(await page.locator('.findings').textContent()).toContain('could not be loaded')
  await paste(page, UNTIDY)
  await soon(() => rules(page)).toEqual(['sentence-per-line', 'spelling'])
})

test('it works from disk', async () => {
  const page = await open(await linkTo(UNTIDY), { base: `${pathToFileURL(site)}/` })
  expect(await rules(page)).toEqual(['sentence-per-line', 'spelling'])
  expect(page.workers()).toHaveLength(1)
})

test.each([
  ['light', DESK],
  ['dark', DESK],
  ['light', PHONE],
  ['dark', { width: 320, height: 640 }],
])('in the %s theme at %j it is accessible, and does not scroll sideways', async (colorScheme, viewport) => {
  const page = await open('', { colorScheme, viewport })
  const audit = async () => {
    expect(await violations(page)).toEqual([])
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(viewport.width)
  }
  await audit()
  expect(await page.getByRole('heading', { name: 'Findings' }).isVisible()).toBe(true)
  await button(page, 'Markdown').click()
  await soon(() => shown(page)).toContain('pour(1)')
  await page.getByRole('textbox').press('F8')
  await page.locator('.cm-tooltip').first().waitFor()
  await audit()
  expect(await page.locator('article').isVisible()).toBe(viewport === DESK)
  if (viewport === DESK) return
  await page.getByRole('radio', { name: 'Page' }).check()
  expect(await page.locator('article').isVisible()).toBe(true)
  await audit()
})
