import { once } from 'node:events'
import { mkdirSync, readdirSync, symlinkSync } from 'node:fs'
import { get } from 'node:http'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { expect, test } from 'vitest'
import { manPage } from '../support/pages.js'
import { PATIENCE, serve } from '../support/preview.js'
import { project } from '../support/site.js'

async function preview(...args) {
  const site = project({ 'man/man1/tea.1': manPage('Cold.'), 'private.txt': 'secret' }, { title: 'Teaware' })
  const { url, write, output } = await serve(site, 'man', ...args)
  // Unlike fetch, this sends the path as it is.
  const open = (path, headers) =>
    new Promise((resolve, reject) =>
      get({ host: url.hostname, port: url.port, path, headers }, resolve).on('error', reject),
    )
  return { site, url, open, write, read: (path) => open(path).then(text), output }
}

test('a save, a new folder and a new configuration rebuild the site and tell open pages', async () => {
  const { site, url, open, write, read, output } = await preview()
  expect(url.hostname).toBe('127.0.0.1')
  const [, address] = /data-events="([^"]+)"/.exec(await read('/man1/tea.1.html'))
  const events = await open(address.replace('&amp;', '&'))
  const told = new Promise((resolve) =>
    events.on('data', (data) => data.includes('reload') && resolve()).on('error', () => {}),
  )
  write('man/man1/tea.1', manPage('Hot.'))
  await told
  expect(await read('/man1/tea.1.html')).toContain('Hot.')

  mkdirSync(join(site.folder, 'man/man5'))
  write('man/man5/pot.5', manPage('Round.', 'pot', '5'))
  await expect.poll(() => read('/man5/'), PATIENCE).toContain('pot.5.html')

  write('manwright.config.json', '{')
  await expect.poll(output, PATIENCE).toContain('not valid JSON')
  write('manwright.config.json', '{"site": {"title": "Potware"}}')
  await expect.poll(() => read('/'), PATIENCE).toContain('Potware')
})

test('it serves the site under its prefix, and nothing else', async () => {
  const { site, url, open } = await preview('--base-url', 'https://example.org/manual/')
  symlinkSync('../private.txt', join(site.out, 'link.txt'))
  const status = async (...request) => (await open(...request)).resume().statusCode
  expect(url.pathname).toBe('/manual/')
  expect([await status('/manual/'), await status('/'), await status('/manual/man1')]).toEqual([200, 302, 302])
  for (const path of ['../private.txt', '..%2fprivate.txt', 'link.txt', '.manwright-site', '%zz', '%00', 'gone.html']) {
    expect([path, await status(`/manual/${path}`)]).toEqual([path, 404])
  }
  expect(await status('/manual/', { host: 'example.org' })).toBe(403)
})

test('one page is served at its own URL, from a folder that is removed, and the whole site stays as it is', async () => {
  const site = project({ 'tea.1': manPage('Cold.'), 'pot.5': manPage('Round.', 'pot', '5') })
  site.build()
  const before = site.snapshot()
  const { child, url, write, output } = await serve(site, 'tea.1')
  expect(url.pathname).toBe('/man1/tea.1.html')
  write('tea.1', manPage('Hot.'))
  await expect.poll(output, PATIENCE).toContain('Updated tea.1')
  expect(await (await fetch(url)).text()).toContain('Hot.')
  expect(readdirSync(join(site.folder, '.tmp'))).toHaveLength(1)
  child.kill('SIGINT')
  await once(child, 'exit')
  expect(readdirSync(join(site.folder, '.tmp'))).toEqual([])
  expect(site.snapshot()).toEqual(before)
})

test('after saves in quick succession, the site catches up with a whole build', async () => {
  const site = project({ 'man/tea.1': manPage('Cold.'), 'man/pot.5': manPage('Round.', 'pot', '5') })
  const { write, output } = await serve(site, 'man')
  for (const [saves, text] of ['Warm.', 'Hot.', 'See pot(5).'].entries()) {
    write('man/tea.1', manPage(text))
    await expect.poll(() => output().split('Updated').length, PATIENCE).toBeGreaterThan(saves + 1)
  }
  await expect.poll(output, PATIENCE).toMatch(/Published.*\n$/)
  const whole = project({ 'man/tea.1': manPage('See pot(5).'), 'man/pot.5': manPage('Round.', 'pot', '5') })
  whole.build('man')
  await expect.poll(site.snapshot, PATIENCE).toEqual(whole.snapshot())
})
