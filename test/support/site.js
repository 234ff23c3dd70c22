import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { folderWith, manwright } from './cli.js'
import { filesIn } from './links.js'

/** A project with the given files, and ways to build and read its site. */
export function project(files, site) {
  const folder = folderWith(site ? { ...files, 'manwright.config.json': JSON.stringify({ site }) } : files)
  const out = join(folder, 'site')
  const env = { XDG_CACHE_HOME: join(folder, '.cache'), SOURCE_DATE_EPOCH: '' }
  const read = (file) => readFileSync(join(out, file), 'utf8')
  return {
    folder,
    out,
    env,
    read,
    build: (...args) => manwright(['site', ...args], { cwd: folder, env }),
    has: (file) => existsSync(join(out, file)),
    /** Where an alias leads. */
    target: (file) => /content="0; url=([^"]*)"/.exec(read(file))?.[1],
    /** The content of every file, by its path. */
    snapshot: () => Object.fromEntries(filesIn(out).map((file) => [file, readFileSync(join(out, file), 'latin1')])),
  }
}
