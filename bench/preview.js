/** From saving a page to seeing it in Chromium, under `site --serve`. */
import { spawn } from 'node:child_process'
import { lstatSync, readFileSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { launchChromium } from '../test/support/browser.js'
import { manwright, median } from './measure.js'

/** Between saves. All but the longest meet the site at some stage of catching up. */
const PAUSES_MS = [200, 500, 700, 900, 1100, 1300, 1600, 2000, 2500, 3000, 6000]
const SCROLLED = 300

function serve(folder) {
  const [program, ...args] = manwright('site', '--serve', '--out', '../preview', '.')
  const child = spawn(program, args, { cwd: folder, stdio: ['ignore', 'pipe', 'ignore'] })
  const url = new Promise((resolve, reject) => {
    child.stdout.on('data', (chunk) => /Serving at/.test(chunk) && resolve(/Serving at (\S+)/.exec(chunk)[1]))
    child.on('exit', () => reject(new Error('site --serve ended')))
  })
  return { child, url }
}

/** Gives the scroll position once a frame has shown the text. */
const whenShown = (text) =>
  document.readyState === 'complete' &&
  document.querySelector('main').textContent.includes(text) &&
  new Promise((shown) => requestAnimationFrame(() => setTimeout(() => shown({ top: scrollY }))))

async function latencies(tab, path) {
  const original = readFileSync(path)
  const times = []
  await tab.evaluate((top) => scrollTo(0, top), SCROLLED)
  const before = await tab.evaluate(() => scrollY)
  for (const [number, pause] of PAUSES_MS.entries()) {
    await setTimeout(pause)
    const text = `Saved for time number ${number}.`
    const start = performance.now()
    writeFileSync(path, `${original}\n${text}\n`)
    // The catching up after the last save may reload the page too.
    let shown
    while (!shown) shown = await tab.waitForEvent('load').then(() => tab.evaluate(whenShown, text))
    times.push(performance.now() - start)
    if (shown.top !== before) throw new Error(`the preview scrolled from ${before} to ${shown.top}`)
  }
  writeFileSync(path, original)
  return times
}

export async function preview({ work, files }) {
  const folder = join(work, 'pages')
  const sizeOf = (file) => lstatSync(join(folder, file)).size
  const plain = files.filter((file) => /^man\w+\/[^/]+\.\d\w*$/.test(file) && sizeOf(file) > 500)
  const bySize = plain.sort((a, b) => sizeOf(a) - sizeOf(b))
  if (bySize.length === 0) throw new Error('the preview needs uncompressed pages in folders such as man1')
  const browser = await launchChromium()
  const { child, url } = serve(folder)
  try {
    const row = (name, ...cells) => console.log(name.padEnd(42) + cells.map((cell) => cell.padStart(12)).join(''))
    row('From a save to the browser', 'median', 'worst')
    for (const [kind, file] of Object.entries({ middling: bySize[bySize.length >> 1], largest: bySize.at(-1) })) {
      const tab = await browser.newPage()
      await tab.goto(`${await url}${file}.html`)
      const times = await latencies(tab, join(folder, file))
      row(`${kind} page, ${basename(file)}`, ...[median(times), Math.max(...times)].map((ms) => `${ms.toFixed(0)} ms`))
      await tab.close()
    }
  } finally {
    child.kill()
    await browser.close()
  }
}
