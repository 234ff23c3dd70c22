import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { launchChromium, violations } from '../support/browser.js'
import { manPage } from '../support/pages.js'
import { PATIENCE, serve } from '../support/preview.js'
import { project } from '../support/site.js'

const long = (word) => manPage(Array.from({ length: 200 }, (_, n) => `.P\nStep ${n} is ${word}.`).join('\n'))

let browser

beforeAll(async () => {
  browser = await launchChromium()
})

afterAll(() => browser?.close())

async function watching(files, path) {
  const preview = await serve(project(files, { title: 'Teaware' }), 'man')
  const page = await browser.newPage()
  onTestFinished(() => page.close())
  await page.goto(preview.url + path)
  return { ...preview, page }
}

test('a saved page shows at the same scroll position, and other pages are left alone', async () => {
  const files = { 'man/tea.1': long('cold'), 'man/pot.5': manPage('Round.', 'pot', '5') }
  const { page, url, write, output } = await watching(files, 'man1/tea.1.html#DESCRIPTION')
  const other = await browser.newPage()
  onTestFinished(() => other.close())
  await other.goto(`${url}man5/pot.5.html`)
  await other.evaluate(() => Object.assign(window, { untouched: true }) && 0)
  await page.evaluate(() => scrollTo(0, 3000))
  write('man/tea.1', long('hot'))
  await page.getByText('Step 199 is hot.').waitFor()
  await expect.poll(() => page.evaluate(() => scrollY), PATIENCE).toBe(3000)
  await expect.poll(output, PATIENCE).toMatch(/Updated.*Published/s)
  expect(await other.evaluate(() => window.untouched)).toBe(true)
})

test("a page's errors show over it, as text, until they are mended", async () => {
  const { page, write } = await watching({ 'man/tea.1': manPage('Cold.') }, 'man1/tea.1.html')
  const problems = page.getByRole('complementary', { name: 'Problems' })
  write('man/tea.1', manPage('Warm.\n.BOLD <img src=x>'))
  await problems.getByText('.BOLD <img src=x>').waitFor()
  expect(await problems.innerText()).toMatch(/1 error.*man\/tea\.1:\d+:\d+.*BOLD/s)
  expect(await violations(page)).toEqual([])

  write('manwright.config.json', '{')
  await problems.getByText('not valid JSON').first().waitFor()
  write('manwright.config.json', '{}')
  write('man/tea.1', manPage('Hot.'))
  await page.getByText('Hot.').waitFor()
  await problems.getByText(/error/).first().waitFor({ state: 'detached' })
})

test('the scroll position outlasts a save that cuts the page short', async () => {
  const { page, write } = await watching({ 'man/tea.1': long('cold') }, 'man1/tea.1.html#DESCRIPTION')
  await page.evaluate(() => scrollTo(0, 3000))
  for (const word of ['Half.', 'Typed.']) {
    write('man/tea.1', manPage(word))
    await page.getByText(word).waitFor()
  }
  write('man/tea.1', long('hot'))
  await page.getByText('Step 199 is hot.').waitFor()
  await expect.poll(() => page.evaluate(() => scrollY), PATIENCE).toBe(3000)
})

test('a list of errors that was shut opens again only for a new error', async () => {
  const { page, write } = await watching({ 'man/tea.1': manPage('.BOLD tea') }, 'man1/tea.1.html')
  const isOpen = () => page.locator('.problems details').evaluate(({ open }) => open)
  await page.locator('.problems summary').click()
  write('man/tea.1', manPage('Warm.\n.BOLD tea'))
  await page.getByText('Warm.').waitFor()
  expect(await isOpen()).toBe(false)
  write('man/tea.1', manPage('Hot.\n.BOLD tea\n.ITALIC pot'))
  await page.getByText('Hot.').waitFor()
  expect(await isOpen()).toBe(true)
})

test('a page that is opened before it is written shows when it is', async () => {
  const { page, write } = await watching({ 'man/tea.1': manPage('Cold.') }, 'man5/pot.5.html')
  write('man/pot.5', manPage('Round.', 'pot', '5'))
  await page.getByText('Round.').waitFor()
  expect(await page.title()).toContain('pot(5)')
})
