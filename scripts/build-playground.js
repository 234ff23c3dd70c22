/** Usage: node scripts/build-playground.js SITE. Writes SITE/playground, beside manwright's own manual. */
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'esbuild'
import { presets } from '../dist/core.mjs'

const [site] = process.argv.slice(2)
if (!site) throw new Error("name the folder of manwright's own site")

const read = (path) => readFileSync(path, 'utf8')

async function bundle(entry, more) {
  const options = { bundle: true, minify: true, metafile: true, write: false, target: 'es2023', logLevel: 'warning' }
  const { outputFiles, metafile } = await build({ entryPoints: [`src/playground/${entry}`], ...options, ...more })
  return { text: outputFiles[0].text, inputs: Object.keys(metafile.inputs) }
}

/** The bundles are copies of other people's code, whose licences must go with them. */
function licenses(inputs) {
  const folders = new Set(inputs.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []))
  const others = [...folders].sort().map((folder) => {
    const { name, license } = JSON.parse(read(join(folder, 'package.json')))
    const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each))
    return `${name}\n\n${file ? read(join(folder, file)) : license}`
  })
  return [`manwright\n\n${read('LICENSE')}`, read('NOTICE'), ...others].join(`\n${'-'.repeat(80)}\n\n`)
}

const main = await bundle('main.ts')
// Without this condition, a dependency's browser build is chosen, which needs the DOM.
const worker = await bundle('engine/worker.ts', { conditions: ['worker'] })
const options = presets.map((name) => `<option>${name}</option>`).join('')

const files = {
  'index.html': read('src/playground/index.html').replace('<!-- presets -->', options),
  'playground.css': read('src/playground/playground.css'),
  'main.js': main.text,
  'worker.js': worker.text,
  'worker-text.js': `globalThis.workerText = ${JSON.stringify(worker.text)}\n`,
  // The mark tells a browser the encoding.
  'licenses.txt': `\ufeff${licenses([...main.inputs, ...worker.inputs])}`,
}

const out = join(site, 'playground')
mkdirSync(out, { recursive: true })
for (const [name, text] of Object.entries(files)) writeFileSync(join(out, name), text)
console.log(`The playground is ${join(out, 'index.html')}.`)
