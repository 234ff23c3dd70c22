import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { HtmlValidate } from 'html-validate'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { host, launchChromium, POLICY, violations } from '../support/browser.js'
import { manwright } from '../support/cli.js'
import { filesIn } from '../support/links.js'
import { manPage } from '../support/pages.js'
import { visitSite } from '../support/visit.js'

const MANUAL = fileURLToPath(new URL('fixtures/manual', import.meta.url))
const PREFIX = '/docs/tea%20ware/'
const VIEWS = [
  'index.html',
  'man1/index.html',
  'man1/tea.1.html',
  'man2/boil.2.html',
  'man7/markup.7.html',
  'de/man1/tea.1.html',
  'man1/tea.1.changes.html',
  'changes.html',
  '1.0/index.html',
  '1.0/man8/index.html',
  '404.html',
]

let folder, out, server, browser

beforeAll(async () => {
  folder = mkdtempSync(join(tmpdir(), 'manwright-test-'))
  out = join(folder, 'site')
  const old = join(folder, 'old')
  cpSync(MANUAL, old, { recursive: true })
  writeFileSync(join(old, 'man1/tea.1'), manPage('It boils.\n.EX\n$ tea\n.EE'))
  // Enough pages for the front page and the index to take their long forms.
  for (let n = 0; n < 50; n++) writeFileSync(join(old, `urn${n}.8`), manPage('Holds water.', `urn${n}`, '8'))
  writeFileSync(join(old, 'Tea::Pot é+[#.3'), manPage('Made of porcelain.', 'pot', '3'))
  const releases = ['--release', `1.0=${old}`, '--release', `2.0=${MANUAL}`]
  const built = manwright(['site', ...releases, '--base-url', `https://example.org${PREFIX}`], { cwd: folder })
  expect(built).toMatchObject({ status: 0, stderr: '' })
  server = await host(out, decodeURI(PREFIX), POLICY)
  browser = await launchChromium()
})

afterAll(async () => {
  await browser?.close()
  server?.close()
  rmSync(folder, { recursive: true, force: true })
})

const visit = (path, { base = server.url, ...options } = {}) => visitSite(browser, base, path, options)

const fromDisk = () => ({ base: `${pathToFileURL(out)}/` })

async function search(page, query) {
  await page.keyboard.press('/')
  await page.keyboard.type(query)
  await page
    .getByRole('status')
    .getByText(/to choose|Nothing found/)
    .waitFor()
  return page.locator('.result-name').allTextContents()
}

describe('search', () => {
  test('puts the exact name first, and is used by keyboard', async () => {
    const page = await visit('man2/boil.2.html')
    expect((await search(page, 'tea')).slice(0, 3)).toEqual(['tea(1)', 'tea(1) de', 'teapot(1)'])
    for (const key of ['ArrowDown', 'ArrowDown', 'Enter']) await page.keyboard.press(key)
    await page.waitForURL(`${server.url}man1/teapot.1.html`)
  })

  test.each([
    ['a server', () => ({ base: server.url })],
    ['disk', fromDisk],
  ])('leads from a page and an entry to that entry, from %s', async (_, place) => {
    const page = await visit('index.html', place())
    await page.keyboard.press('/')
    await page.keyboard.type('boil EINVAL\n')
    await page.waitForURL(`${place().base}man2/boil.2.html#EINVAL`)
    expect(await page.locator(':target').textContent()).toBe('EINVAL')
  })

  test.each([
    ['steep', 'steep(3) in boil(2)'],
    ['kettle', 'boil(2)'],
  ])('finds %s from disk', async (query, first) => {
    expect((await search(await visit('man1/index.html', fromDisk()), query))[0]).toBe(first)
  })

  test('finds a word of the text, and leads to the entry that holds it', async () => {
    const page = await visit('index.html')
    expect(await search(page, 'bergamot')).toEqual(['tea(1) › --no-milk'])
    expect(await page.locator('mark').textContent()).toContain('bergamot')
    await page.getByRole('option').click()
    await page.waitForURL(`${server.url}man1/tea.1.html#--no-milk`)
  })

  test('stays within an older release', async () => {
    const page = await visit('1.0/man1/tea.1.html')
    await search(page, 'urn7')
    expect(await page.getByRole('option').first().getAttribute('href')).toBe(`${server.url}1.0/man8/urn7.8.html`)
  })

  test('finds the text of a page whose name must be escaped in a URL', async () => {
    const page = await visit('1.0/index.html')
    await search(page, 'porcelain')
    await page.getByRole('option').click()
    await page.getByRole('heading', { name: 'Tea::Pot é+[#(3)' }).waitFor()
  })

  test('says when it finds nothing, and gives the focus back on Escape', async () => {
    const page = await visit('man1/tea.1.html')
    await page.getByRole('button', { name: 'Search' }).focus()
    expect(await search(page, 'xylophone')).toEqual([])
    await page.keyboard.press('Escape')
    expect(await page.locator(':focus').getAttribute('class')).toBe('open-search')
  })

  test('works on the 404 page, at any depth', async () => {
    const page = await visit('no/such/page.html')
    await search(page, 'boil')
    await page.keyboard.press('Enter')
    await page.waitForURL(`${server.url}man2/boil.2.html`)
  })
})

describe('a page', () => {
  test.each(['-s', '--strong'])('opens at #%s, clear of the header', async (id) => {
    const page = await visit(`man1/tea.1.html#${id}`, { viewport: { width: 1200, height: 500 } })
    const [term, header] = await Promise.all(
      [page.getByText('-s, --strong'), page.locator('.masthead')].map((each) => each.boundingBox()),
    )
    expect(term.y).toBeGreaterThanOrEqual(header.y + header.height)
    expect(term.y).toBeLessThan(150)
  })

  test('keeps its contents list in view, and marks the place', async () => {
    const page = await visit('man1/tea.1.html#OPTIONS', { viewport: { width: 1200, height: 500 } })
    const current = page.locator('.contents [aria-current]')
    expect(await current.textContent()).toBe('OPTIONS')
    expect((await current.boundingBox()).y).toBeGreaterThan(0)
  })

  test('offers a way back to the top from far down', async () => {
    const page = await visit('man1/tea.1.html#LEAVES', { viewport: { width: 1200, height: 250 } })
    await page.locator('.way-up').click()
    await page.locator('.way-up').waitFor({ state: 'hidden' })
    expect(await page.evaluate(() => scrollY)).toBe(0)
  })

  test('copies an example without its prompt and its output', async () => {
    const page = await visit('man1/tea.1.html', { permissions: ['clipboard-read', 'clipboard-write'] })
    await page.getByRole('button', { name: 'Copy' }).click()
    await page.getByText('Copied').waitFor()
    expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(/^tea --strong --no-milk .*$/)
  })

  test('shows markup in its title, text and links as text, also in search results', async () => {
    const page = await visit('man7/markup.7.html')
    expect(await page.title()).toContain('<img src=x onerror="window.struck=1"> & "quotes"')
    const text = await page.locator('main').innerText()
    for (const typed of ['<u>HEADING</u>', '</title><b>', '<i>date</i>', '&lt;b&gt;']) expect(text).toContain(typed)
    expect(await page.locator('.text a:not(.permalink)').evaluateAll((links) => links.map(({ href }) => href))).toEqual(
      ['https://example.org/%22onclick=%22window.struck=1'],
    )
    await search(page, 'marmalade')
    expect(await page.getByRole('option').textContent()).toContain('<script>window.struck=1</script>')
    await page.getByRole('combobox').fill('markup')
    await page.getByRole('option').getByText('<img src=x').first().waitFor()
    expect(await page.locator('body :is(img, script, u, [onclick], [onerror])').count()).toBe(0)
  })

  test('offers nothing that would not work without JavaScript', async () => {
    const page = await visit('man1/tea.1.html', { ...fromDisk(), javaScriptEnabled: false })
    expect(await page.getByRole('button').count()).toBe(0)
    await page.getByRole('link', { name: 'boil(2)' }).first().click()
    expect(await page.locator('h1').textContent()).toBe('boil(2)')
  })

  test('prints without its navigation', async () => {
    const page = await visit('man1/tea.1.html', { colorScheme: 'dark' })
    await page.emulateMedia({ media: 'print' })
    expect(await page.locator(':is(nav, button):visible').count()).toBe(0)
    expect(await page.evaluate(() => getComputedStyle(document.body).color)).toBe('rgb(0, 0, 0)')
  })
})

describe('an alias', () => {
  test('leads to its page, and keeps the anchor', async () => {
    const page = await visit('man3/steep.3.html#EBUSY')
    await page.waitForURL(`${server.url}man2/boil.2.html#EBUSY`)
  })

  test('does so from disk without JavaScript', async () => {
    const page = await visit('man1/chai.1.html', { ...fromDisk(), javaScriptEnabled: false })
    await page.waitForURL(`${fromDisk().base}man1/tea.1.html`)
  })
})

describe.each([
  ['light', 1280],
  ['dark', 1280],
  ['light', 360],
])('in the %s theme at %i px', (colorScheme, width) => {
  const options = { colorScheme, viewport: { width, height: 800 } }

  test.each(VIEWS)('%s is accessible and does not scroll sideways', async (path) => {
    const page = await visit(path, options)
    expect(await violations(page)).toEqual([])
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width)
  })

  test('the search dialog is accessible', async () => {
    const page = await visit('index.html', options)
    await search(page, 'tea')
    expect(await violations(page)).toEqual([])
  })
})

test('every file is valid HTML', async () => {
  const validator = new HtmlValidate({ extends: ['html-validate:standard'] })
  const files = filesIn(out).filter((file) => file.endsWith('.html'))
  expect(files.length).toBeGreaterThan(VIEWS.length)
  for (const file of files) {
    const { results } = await validator.validateString(readFileSync(join(out, file), 'utf8'))
    expect(results.flatMap(({ messages }) => messages.map(({ message }) => `${file}: ${message}`))).toEqual([])
  }
})
