/**
 * Has Pagefind index the full text. It is run as a command: through its Node interface, a crash of the indexer
 * would go unnoticed and leave the build waiting.
 */
import { execFile } from 'node:child_process'
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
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
      if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error
    }
  }
}

/** Takes the path and the HTML of each page, and hands over the index file by file. Rejects if Pagefind is missing or fails. */
export async function indexText(
  pages: Iterable<[string, string]>,
  take: (name: string, content: Buffer) => void,
): Promise<void> {
  const command = pagefindCommand()
  const scratch = mkdtempSync(join(tmpdir(), 'manwright-'))
  try {
    writePages(join(scratch, 'pages'), pages)
    await run([command, '--site', 'pages', '--output-path', 'index', '--include-characters', '_', '--silent'], scratch)
    const index = join(scratch, 'index')
    for (const name of readdirSync(index, { recursive: true, encoding: 'utf8' })) {
      const path = join(index, name)
      if (!UNUSED.test(name) && statSync(path).isFile()) take(name.replaceAll('\\', '/'), readFileSync(path))
    }
  } finally {
    rmSync(scratch, { recursive: true, force: true })
  }
}
