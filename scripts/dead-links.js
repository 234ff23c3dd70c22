/**
 * Usage: node scripts/dead-links.js SITE [BASE_URL]. Lists the links in a built site that lead to no file or no anchor.
 * Give the base URL if the site was built with one, since the 404 page's links start with its path.
 */
import { deadLinks } from '../test/support/links.js'

const [folder, baseUrl] = process.argv.slice(2)
if (!folder) throw new Error('name the folder of a site')
const { links, dead } = deadLinks(folder, baseUrl && decodeURI(new URL(baseUrl).pathname).replace(/\/?$/, '/'))
for (const line of dead) console.log(line)
console.log(`${links} internal links, ${dead.length} dead`)
process.exitCode = dead.length > 0 || links === 0 ? 1 : 0
