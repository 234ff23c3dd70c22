import { spawn } from 'node:child_process'
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs'
import { get } from 'node:http'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { expect, onTestFinished, test } from 'vitest'
import { bin } from '../support/cli.js'
import { manPage } from '../support/pages.js'
import { project } from '../support/site.js'

const PATIENCE = { timeout: 60_000 }

async function preview(...args) {
  const site = project({ 'man/man1/tea.1': manPage('Cold.'), 'private.txt': 'secret' }, { title: 'Teaware' })
  const env = { ...process.env, ...site.env }
  const child = spawn(process.execPath, [bin, 'site', 'man', '--serve', ...args], { cwd: site.folder, env })
  onTestFinished(() => child.kill())
  let output = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk))
  await expect.poll(() => output, PATIENCE).toContain('Serving at')
  const url = new URL(/Serving at (\S+)/.exec(output)[1])
  // Unlike fetch, this sends the path as it is.
  const open = (path, headers) =>
    new Promise((resolve, reject) =>
      get({ host: url.hostname, port: url.port, path, headers }, resolve).on('error', reject),
    )
  const write = (file, content) => writeFileSync(join(site.folder, file), content)
  return { site, url, open, write, read: (path) => open(path).then(text), output: () => output }
}

test('a save, a new folder and a new configuration rebuild the site and tell open pages', async () => {
  const { site, url, open, write, read, output } = await preview()
  expect(url.hostname).toBe('127.0.0.1')
  expect(await read('/man1/tea.1.html')).toContain('~reload.js')
  const events = await open('/~events')
  const told = new Promise((resolve) => events.once('data', resolve).on('error', () => {}))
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
