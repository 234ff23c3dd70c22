/** Finds pages, and has each formatter show them on lines so long that few words meet a line's end. */
import { isUtf8 } from 'node:buffer'
import { spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { gunzipSync } from 'node:zlib'

/** The most that mandoc allows. */
const WIDTH = 1000
const BIN = fileURLToPath(new URL('../../dist/manwright.js', import.meta.url))

/** Up to `most` pages below a folder, evenly spread. Pages that include others are left out. */
export function pagesIn(folder, most) {
  const paths = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && /\.(?:\d[a-z]*|n)(?:\.gz)?$/i.test(entry.name))
    .map((entry) => join(entry.parentPath, entry.name))
    .sort()
  const count = Math.min(most, paths.length)
  return Array.from({ length: count }, (_, index) => paths[Math.floor((index * paths.length) / count)])
    .map((path) => ({ path, source: path.endsWith('.gz') ? gunzipSync(readFileSync(path)) : readFileSync(path) }))
    .filter(({ source }) => !/^\.so\s/m.test(source.toString('latin1')))
}

/** A formatter that fails or hangs on a page has shown what it printed until then. */
export function output(program, args, input) {
  const env = { ...process.env, LC_ALL: 'C.UTF-8', GROFF_NO_SGR: '1' }
  const { stdout, error } = spawnSync(program, args, { input, env, timeout: 20_000, maxBuffer: 2 ** 28 })
  if (error?.code === 'ENOENT') throw new Error(`${program} is not installed`)
  return stdout.toString()
}

export function groff({ source }, width = WIDTH) {
  // A page may turn hyphenation on, but leaves the limit on hyphenated lines alone.
  const input = Buffer.concat([Buffer.from('.hlm 0\n'), source])
  const encoding = isUtf8(source) ? 'utf-8' : 'latin-1'
  return output('groff', ['-K', encoding, '-t', '-e', '-mandoc', '-Tutf8', `-rLL=${width}n`, `-rLT=${width}n`], input)
}

/** The release of the groff on the PATH, such as 1.23. */
export const groffRelease = () => /\d+\.\d+/.exec(output('groff', ['--version']))?.[0]

export function mandoc({ source }) {
  // Its footer may take two lines, and stands after the last empty one.
  const shown = output('mandoc', ['-Tutf8', `-Owidth=${WIDTH}`], source).trimEnd()
  return `${shown.slice(0, shown.lastIndexOf('\n\n'))}\nfooter`
}

/** All the pages in one run of the built command. A page that it fails on shows nothing. */
export function manwright(pages) {
  if (!existsSync(BIN)) throw new Error('manwright is not built: run npm run build')
  const work = mkdtempSync(join(tmpdir(), 'manwright-conformance-'))
  try {
    const [from, to] = [join(work, 'pages'), join(work, 'text')]
    mkdirSync(from)
    const names = pages.map((_, index) => `page${index}.1`)
    for (const [index, name] of names.entries()) writeFileSync(join(from, name), pages[index].source)
    const args = [BIN, 'render', '--to', 'text', '--width', String(WIDTH), '--out', to, from]
    spawnSync(process.execPath, args, { stdio: 'ignore' })
    return names
      .map((name) => join(to, `${name}.txt`))
      .map((path) => (existsSync(path) ? readFileSync(path, 'utf8') : ''))
  } finally {
    rmSync(work, { recursive: true, force: true })
  }
}
