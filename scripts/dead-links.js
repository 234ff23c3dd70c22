/** Usage: node scripts/dead-links.js SITE. Lists the links in a built site that lead to no file or no anchor. */
import { deadLinks } from '../test/support/links.js'

const [folder] = process.argv.slice(2)
if (!folder) throw new Error('name the folder of a site')
const { links, dead } = deadLinks(folder)
for (const line of dead) console.log(line)
console.log(`${links} internal links, ${dead.length} dead`)
process.exitCode = dead.length > 0 || links === 0 ? 1 : 0
