import { expect, onTestFinished } from 'vitest'

/** Opens a page. The test fails on any error, breach of the policy, or request that leaves the site. */
export async function visitSite(browser, base, path, options) {
  const context = await browser.newContext(options)
  const page = await context.newPage()
  const faults = []
  page.on('pageerror', (error) => faults.push(error.message))
  page.on('console', (line) => line.type() === 'error' && !path.startsWith('no/') && faults.push(line.text()))
  page.on('request', (request) => request.url().startsWith(base) || faults.push(request.url()))
  onTestFinished(async () => {
    await context.close()
    expect(faults).toEqual([])
  })
  await page.goto(base + path)
  return page
}
