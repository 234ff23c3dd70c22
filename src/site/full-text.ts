/**
 * Has Pagefind index the full text. It is run as a command: through its Node interface, a crash of the indexer
 * would go unnoticed and leave the build waiting.
 */
import { execFile } from 'node:child_process'
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { codeOf } from '../input/error.js'

/** The site has its own search dialog. */
const UNUSED = /^pagefind-(?:.*ui|highlight)\./

/** The package exports nothing that `require` could resolve, so its folder is looked for. */
function pagefindCommand(): string {
  const places = createRequire(import.meta.url).resolve.paths('pagefind') ?? []
  const manifest = places.map((place) => join(place, 'pagefind/package.json')).find(existsSync)
  if (!manifest) throw new Error('the pagefind package is not installed')
  const { bin } = JSON.parse(readFileSync(manifest, 'utf8'))
  return join(dirname(manifest), bin.pagefind ?? bin)
}

function run(args: string[], cwd: string): Promise<void> {
  return new Promise((resolve, reject) => {
    execFile(process.execPath, args, { cwd }, (error, _, stderr) => {
      if (error) reject(new Error(`Pagefind failed: ${stderr.trim().split('\n')[0] || `exit status ${error.code}`}`))
      else resolve()
    })
  })
}

/** Where case is ignored, the first of two namesakes stays, as it does in the site. */
function writePages(folder: string, pages: Iterable<[string, string]>): void {
  const made = new Set<string>()
  for (const [name, html] of pages) {
    const path = join(folder, name)
    if (!made.has(dirname(path))) mkdirSync(dirname(path), { recursive: true })
    made.add(dirname(path))
    try {
      writeFileSync(path, html, { flag: 'wx' })
    } catch (error) {
      if (codeOf(error) !== 'EEXIST') throw error
    }
  }
}

/** From each page's path and HTML to the files of the index, by their paths. Rejects if Pagefind is missing or fails. */
export async function indexText(pages: Iterable<[string, string]>): Promise<Map<string, Buffer>> {
  const command = pagefindCommand()
  const scratch = mkdtempSync(join(tmpdir(), 'manwright-'))
  try {
    writePages(join(scratch, 'pages'), pages)
    await run([command, '--site', 'pages', '--output-path', 'index', '--include-characters', '_', '--silent'], scratch)
    const index = join(scratch, 'index')
    const names = readdirSync(index, { recursive: true, encoding: 'utf8' })
    const files = names.filter((name) => !UNUSED.test(name) && statSync(join(index, name)).isFile())
    return new Map(files.map((name) => [name.replaceAll('\\', '/'), readFileSync(join(index, name))]))
  } finally {
    rmSync(scratch, { recursive: true, force: true })
  }
}
