/**
 * Has Pagefind index the full text. It is run as a command: through its Node interface, a crash of the indexer
 * would go unnoticed and leave the build waiting.
 */
import { execFile } from 'node:child_process'
import { copyFileSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'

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

/** The files of the index of some pages below a folder, by their paths. Rejects if Pagefind is missing or fails. */
export async function indexText(folder: string, pages: string[]): Promise<Map<string, Buffer>> {
  const command = pagefindCommand()
  // The site itself also holds other releases, stale pages and other people's files.
  const scratch = mkdtempSync(join(tmpdir(), 'manwright-'))
  try {
    for (const below of new Set(pages.map(dirname))) mkdirSync(join(scratch, 'pages', below), { recursive: true })
    for (const page of pages) copyFileSync(join(folder, page), join(scratch, 'pages', page))
    await run([command, '--site', 'pages', '--output-path', 'index', '--include-characters', '_', '--silent'], scratch)
    const index = join(scratch, 'index')
    const names = readdirSync(index, { recursive: true, encoding: 'utf8' })
    const files = names.filter((name) => !UNUSED.test(name) && statSync(join(index, name)).isFile())
    return new Map(files.map((name) => [name.replaceAll('\\', '/'), readFileSync(join(index, name))]))
  } finally {
    rmSync(scratch, { recursive: true, force: true })
  }
}
