import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { host, launchChromium, POLICY, violations } from '../support/browser.js'
import { manwright } from '../support/cli.js'
import { entry } from '../support/edition.js'
import { manPage } from '../support/pages.js'

const USERS = ['cup', 'jug', 'mug', 'pan', 'urn']
const PAGES = {
  'boil.2': `Heats water.\n${entry('B_QUIET', 'Do not whistle, <b>ever</b>.')}`,
  'tones.7': '.TS\nlb lb lb\nl l l.\nTone\tLevel\tSound\nT_LOW\tSoft\tA hum, as of\n\t\ta distant bee\n.TE',
  'faults.3': entry('EDRY', 'No water in the kettle.'),
  'tea.1': `Calls\n.BR boil (2)\nwith\n.BR B_QUIET .\n.P\nGives\n.B T_LOW\n(see\n.BR tones (7)).`,
  ...Object.fromEntries(USERS.map((name) => [`${name}.2`, `.SH ERRORS\n${entry('EDRY', `The ${name} is empty.`)}`])),
}

let folder, server, browser

beforeAll(async () => {
  folder = mkdtempSync(join(tmpdir(), 'manwright-test-'))
  mkdirSync(join(folder, 'man'))
  for (const [file, body] of Object.entries(PAGES))
    writeFileSync(join(folder, 'man', file), manPage(body, ...file.split('.')))
  server = await host(join(folder, 'site'), '/docs/', POLICY)
  expect(manwright(['site', 'man', '--base-url', server.url], { cwd: folder })).toMatchObject({ status: 0 })
  browser = await launchChromium()
})

afterAll(async () => {
  await browser?.close()
  server?.close()
  rmSync(folder, { recursive: true, force: true })
})

async function visit(path, device) {
  const page = await browser.newPage(device)
  onTestFinished(() => page.close())
  await page.goto(new URL(path, server.url).href)
  return page
}

test("OpenSearch's URL opens the search, with the home first and the other entries in a group", async () => {
  const front = await visit('')
  const description = await front.request.get(await front.locator('link[rel=search]').evaluate(({ href }) => href))
  const page = await visit(/template="(.+?)"/.exec(await description.text())[1].replace('{searchTerms}', 'EDRY'))
  const options = page.getByRole('group', { name: 'Other entries for EDRY' }).getByRole('option')
  await options.first().waitFor()
  expect(await page.getByRole('option').first().textContent()).toBe('faults(3) › EDRY No water in the kettle.')
  expect(await violations(page)).toEqual([])
  await options.getByText('Show 2 more').click()
  expect(await options.locator('b').allTextContents()).toEqual(USERS)
})

test.each([
  ['a keyboard', {}, /^Results for “boil”\. .*Enter/],
  ['a touch screen', { hasTouch: true, isMobile: true }, /^Results for “boil”\.$/],
])('the note below the results fits %s', async (_, device, note) => {
  const page = await visit('?q=biol', device)
  await page.getByRole('option').first().waitFor()
  expect(await page.getByRole('dialog').getByRole('status').textContent()).toMatch(note)
})

describe('a preview', () => {
  const textIn = async (page) => (await page.getByRole('tooltip').innerText()).replace(/\s+/g, ' ').trim()

  test("shows a term's entry under the pointer, until Escape", async () => {
    const page = await visit('man1/tea.1.html')
    await page.getByRole('link', { name: 'B_QUIET' }).hover()
    expect(await textIn(page)).toMatch(/^B_QUIET ?boil\(2\) Do not whistle, <b>ever<\/b>\.$/)
    expect(await violations(page)).toEqual([])
    await page.keyboard.press('Escape')
    expect(await page.getByRole('tooltip').count()).toBe(0)
  })

  test('describes a reference that has the focus', async () => {
    const page = await visit('man1/tea.1.html')
    const link = page.getByRole('link', { name: 'boil(2)' })
    await link.focus()
    expect(await textIn(page)).toMatch(/^boil\(2\) — .* Heats water\.$/)
    expect(await link.getAttribute('aria-describedby')).toBe(await page.getByRole('tooltip').getAttribute('id'))
  })

  test("shows a table's row under its column heads, and the link leads to that row", async () => {
    const page = await visit('man1/tea.1.html')
    const link = page.getByRole('link', { name: 'T_LOW' })
    await link.hover()
    expect(await textIn(page)).toContain('Level: Soft · Sound: A hum, as of a distant bee')
    await link.click()
    await page.waitForURL(`${server.url}man7/tones.7.html#T_LOW`)
    expect(await page.locator('td:target').textContent()).toBe('T_LOW')
  })
})
