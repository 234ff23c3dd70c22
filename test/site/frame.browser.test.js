import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { HtmlValidate } from 'html-validate'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { host, launchChromium, POLICY, violations } from '../support/browser.js'
import { manwright } from '../support/cli.js'
import { manPage } from '../support/pages.js'
import { visitSite } from '../support/visit.js'

const PROTOTYPE = `int boil(const struct kettle *kettle, unsigned int degrees,
         const char *restrict whistle, size_t length);`
const FILLER = '.P\nIt takes a while.\n'.repeat(40)
const BOIL = `.TH boil 2 2026-01-05
.SH NAME
boil \\- heat water
.SH SYNOPSIS
.nf
\\fB#include <kettle.h>
\\fR/* See pot(5) */
\\fB${PROTOTYPE}\\fR
.fi
.SH DESCRIPTION
${FILLER}.SS Whistling
${FILLER}.SH ERRORS
.TP
.B EBUSY
It is in use.
.SH EXAMPLES
.EX
#\\fB boil\\fP
${'bubble '.repeat(30)}
.EE
${FILLER}`
const SETTINGS = {
  logo: 'logo.svg',
  frontPage: 'front.md',
  editUrl: 'https://example.org/edit/{path}',
  links: [{ text: 'Shop', url: 'https://example.org/' }],
  groups: [{ title: 'Kitchen', pages: ['boil', 'pot'] }],
  words: { de: { copy: 'Kopieren', search: 'Suchen', searchManual: 'Im Handbuch suchen' } },
}
const FILES = {
  'manwright.config.json': JSON.stringify({ site: SETTINGS }),
  'logo.svg': '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 8 8"><circle cx="4" cy="4" r="4"/></svg>',
  'front.md': '# Teaware\n\nStart with boil(2).\n\n## Install\n\n```sh\n$ make\n```\n',
  'old/boil.2': BOIL.replace('in use', 'busy'),
  'old/urn.8': manPage('See pot(5).', 'urn', '8'),
  'old/spice.1': '.TH spice 1\n.SH NAME\nspice, masala \\- season a pot of tea\n',
  'new/masala.1': manPage('Hot.', 'masala'),
  'new/boil.2': BOIL,
  'new/de/boil.2': BOIL,
  'new/pot.5': manPage('Round.', 'pot', '5'),
}
const VIEWS = [
  'index.html',
  'group-kitchen.html',
  'de/man2/boil.2.html',
  '1/man2/boil.2.html',
  'man8/urn.8.html',
  'changes.html',
]
const PHONE = { viewport: { width: 390, height: 700 }, hasTouch: true }

let folder, server, browser

beforeAll(async () => {
  folder = mkdtempSync(join(tmpdir(), 'manwright-test-'))
  for (const [file, content] of Object.entries(FILES)) {
    mkdirSync(dirname(join(folder, file)), { recursive: true })
    writeFileSync(join(folder, file), content)
  }
  const args = ['--release', '1=old', '--release', '2=new', '--base-url', 'https://example.org/manual/']
  expect(manwright(['site', ...args], { cwd: folder })).toMatchObject({ status: 0, stderr: '' })
  server = await host(join(folder, 'site'), '/manual/', POLICY)
  browser = await launchChromium()
})

afterAll(async () => {
  await browser?.close()
  server?.close()
  rmSync(folder, { recursive: true, force: true })
})

const visit = (path, options) => visitSite(browser, server.url, path, options)
const isCutOff = (box) => box.evaluate(({ scrollWidth, clientWidth }) => scrollWidth > clientWidth)

describe('on a phone', () => {
  test('a bar names the place, and leads to the contents and the search', async () => {
    const page = await visit('man2/boil.2.html#Whistling', PHONE)
    const contents = page.getByRole('button', { name: 'Contents: boil(2) Whistling' })
    const [bar, heading] = [await contents.boundingBox(), await page.locator(':target').boundingBox()]
    expect(heading.y).toBeGreaterThanOrEqual(bar.y + bar.height)
    await contents.tap()
    expect(await violations(page)).toEqual([])
    await page.getByRole('dialog').getByRole('link', { name: 'ERRORS' }).tap()
    await page.getByRole('button', { name: 'Contents: boil(2) ERRORS' }).waitFor()
    expect(await violations(page)).toEqual([])
    await page.locator('.bar').getByRole('button', { name: 'Search' }).tap()
    await page.getByRole('combobox').waitFor()
  })

  test('a prototype is broken anew, and keeps its text and its links', async () => {
    const page = await visit('man2/boil.2.html', PHONE)
    const synopsis = page.locator('pre').first()
    expect(await isCutOff(synopsis)).toBe(false)
    expect(await synopsis.textContent()).toBe(`#include <kettle.h>\n/* See pot(5) */\n${PROTOTYPE}`)
    expect(await synopsis.locator('a').allTextContents()).toEqual(['pot(5)'])
  })

  test('an edge that hides more is shaded, even without JavaScript', async () => {
    const page = await visit('man2/boil.2.html#EXAMPLES', { ...PHONE, javaScriptEnabled: false })
    const { x, y, width } = await page.locator('pre').last().boundingBox()
    const speck = (left) => page.screenshot({ clip: { x: left, y: y + 7, width: 2, height: 2 } })
    const middle = await speck(x + width / 2)
    expect(await speck(x + 2)).toEqual(middle)
    expect(await speck(x + width - 4)).not.toEqual(middle)
  })
})

test('switching the release keeps the anchor', async () => {
  const page = await visit('man2/boil.2.html')
  await page.getByRole('link', { name: 'ERRORS' }).click()
  await page.getByRole('navigation', { name: 'Releases' }).getByRole('link', { name: '1', exact: true }).click()
  await page.waitForURL(`${server.url}1/man2/boil.2.html#ERRORS`)
  await page.getByRole('link', { name: 'Read it in 2' }).click()
  await page.waitForURL(`${server.url}man2/boil.2.html#ERRORS`)
})

test('the 404 page suggests the nearest name', async () => {
  const page = await visit('no/man3/biol.3.html#EBUSY')
  expect(await violations(page)).toEqual([])
  await page.getByRole('link', { name: 'boil(2)' }).click()
  await page.waitForURL(`${server.url}man2/boil.2.html#EBUSY`)
})

test("the scripts speak the page's language", async () => {
  const page = await visit('de/man2/boil.2.html', { permissions: ['clipboard-read', 'clipboard-write'] })
  await page.getByRole('button', { name: 'Kopieren' }).last().click()
  await page.getByText('Copied').waitFor()
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe('boil')
  await page.getByRole('button', { name: 'Suchen' }).click()
  await page.getByPlaceholder('Im Handbuch suchen').waitFor()
})

test.each(VIEWS)('%s is valid and accessible, and does not scroll sideways', async (path) => {
  const validator = new HtmlValidate({ extends: ['html-validate:standard'] })
  expect((await validator.validateString(readFileSync(join(folder, 'site', path), 'utf8'))).results).toEqual([])
  for (const options of [PHONE, { colorScheme: 'dark' }]) {
    const page = await visit(path, options)
    expect(await violations(page)).toEqual([])
    expect(await isCutOff(page.locator('html'))).toBe(false)
  }
})
