import { parseRoff } from '../../src/parse.js'
import { editionOf } from '../../src/site/catalog/edition.js'
import { openText } from '../../src/site/read/page-text.js'

export const entry = (term, text) => `.TP\n.B ${term}\n${text}\n`

/** A manual that is read and cataloged in memory. Each key reads `NAME.SECTION [ALIAS] - DESCRIPTION`. */
export function editionWith(bodies) {
  const pages = Object.entries(bodies).map(([key, body]) => {
    const [, name, section, alias, description] = /^(\S+)\.(\w+) (?:(\w+) )?- (.*)$/.exec(key)
    const names = alias ? [name, alias] : [name]
    const head = `.TH ${name} ${section}\n.SH NAME\n${names.join(', ')} \\- ${description}\n.SH DESCRIPTION\n`
    const { document } = parseRoff(`${head}${body}\n`)
    const address = { name, section, locale: '', folder: `man${section}` }
    return { ...openText(document, section).contents, path: key, hash: key, address, names, description }
  })
  return editionOf('', '', { pages, links: [] }, async () => undefined)
}
