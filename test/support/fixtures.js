import { readdirSync, readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'

/** The parsers' sample pages. Beside each stands its expected outline, as NAME.txt. */
export const parserFixtures = ['roff', 'man', 'mdoc', 'tbl', 'eqn'].flatMap((language) => {
  const folder = fileURLToPath(new URL(`../${language}/fixtures/`, import.meta.url))
  return readdirSync(folder)
    .filter((file) => file.endsWith('.1'))
    .map((file) => ({ name: `${language}/${file}`, path: folder + file, text: readFileSync(folder + file, 'utf8') }))
})
