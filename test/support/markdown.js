import { readdirSync, readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'

const folder = fileURLToPath(new URL('../markdown/fixtures/', import.meta.url))

/** Pages as the users of each tool write them. Beside NAME.md stands the roff that it must give, as NAME. */
export const markdownFixtures = readdirSync(folder)
  .filter((name) => name.endsWith('.md'))
  .map((name) => ({ name, text: readFileSync(folder + name, 'utf8'), roffPath: folder + name.slice(0, -3) }))
