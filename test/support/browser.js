import { existsSync, readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { extname, join } from 'node:path'
import axe from 'axe-core'
import { chromium } from 'playwright-core'

/** The tests run under the very policy that the documentation recommends. */
export const [, POLICY] = /^Content-Security-Policy: (.+)$/m.exec(readFileSync('docs/site.md', 'utf8'))

const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' }

export function launchChromium() {
  const quiet = ['background-networking', 'component-update', 'sync', 'quic'].map((name) => `--disable-${name}`)
  return chromium.launch({
    executablePath: process.env.CHROMIUM ?? '/usr/bin/chromium',
    args: [...quiet, '--no-first-run', ...(process.getuid?.() === 0 ? ['--no-sandbox'] : [])],
  })
}

/** Serves a folder at a prefix, as a plain static host would, with the given Content-Security-Policy. */
export async function host(folder, prefix, policy) {
  const server = createServer(({ url }, response) => {
    const path = decodeURIComponent(url.split('?')[0]).replace(/\/$/, '/index.html')
    const file = join(folder, path.slice(prefix.length))
    const found = path.startsWith(prefix) && existsSync(file)
    const type = found ? (TYPES[extname(file)] ?? 'application/octet-stream') : 'text/html'
    response.writeHead(found ? 200 : 404, { 'Content-Type': type, 'Content-Security-Policy': policy })
    response.end(readFileSync(found ? file : join(folder, '404.html')))
  })
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening))
  return { url: `http://127.0.0.1:${server.address().port}${encodeURI(prefix)}`, close: () => server.close() }
}

/** What axe objects to in a page. */
export async function violations(page) {
  await page.evaluate(axe.source)
  const { violations } = await page.evaluate(() => window.axe.run({ preload: false }))
  return violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html).join(' ')}`)
}
