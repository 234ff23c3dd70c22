/** The Markdown that GitHub shows on a run's page, since it shows only ten annotations of a kind for each step. */
import { counted, withCommas } from '../../common/counted.js'
import { printable } from '../../common/printable.js'
import type { Finding } from '../../lint/types.js'
import { encodePath } from '../../site/address.js'
import { ByRule, KIND_TITLES, KINDS, type RuleGroup } from './by-rule.js'
import { caveats, tally } from './summary.js'
import type { Totals } from './types.js'

const MAX_PER_RULE = 50
/** GitHub drops a summary of more than 1 MiB. The rest of that is for the headings. */
const MAX_BYTES = 900_000

/** In a code span, a page's text is neither markup nor a link nor a mention. */
function code(text: string): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0)
  const fence = '`'.repeat(longest + 1)
  return `${fence} ${printable(text)} ${fence}`
}

function item(file: string, { line, message }: Finding): string {
  const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: repository, GITHUB_SHA: commit } = process.env
  const place = code(`${file}:${line}`)
  // Without `plain`, GitHub shows Markdown as a document, which has no lines.
  const url = `${server}/${repository}/blob/${commit}/${encodePath(file)}?plain=1#L${line}`
  return `- ${server && repository && commit ? `[${place}](<${url}>)` : place} ${code(message)}`
}

export class JobSummary {
  readonly #byRule = new ByRule<string>(() => MAX_PER_RULE)
  #room = MAX_BYTES

  add(file: string, finding: Finding): void {
    this.#byRule.add(finding, () => item(file, finding))
  }

  /** The items that there is room for, and the number of the others. */
  #list(items: readonly string[], count: number): string {
    const listed = items.filter((each) => {
      this.#room -= Buffer.byteLength(each) + 1
      return this.#room >= 0
    })
    const rest = count > listed.length ? [`- ${withCommas(count - listed.length)} more in the log`] : []
    return [...listed, ...rest].join('\n')
  }

  #section({ rule, kind, count, first }: RuleGroup<string>): string {
    const title = `<summary>\n\n${code(rule)}: ${counted(count, 'finding')}\n\n</summary>`
    const open = kind === 'error' || kind === 'fault' ? ' open' : ''
    return `<details${open}>${title}\n\n${this.#list(first, count)}\n\n</details>`
  }

  markdown(totals: Totals): string {
    const { failures } = totals
    const parts = [
      '## manwright',
      this.#list(
        failures.map((message) => `- ${code(message)}`),
        failures.length,
      ),
      [tally(totals), ...caveats(totals)].join('\n'),
      ...KINDS.flatMap((kind) => {
        const groups = this.#byRule.of(kind)
        return groups.length ? [`### ${KIND_TITLES[kind]}`, ...groups.map((group) => this.#section(group))] : []
      }),
    ]
    return `${parts.filter(Boolean).join('\n\n')}\n\n`
  }
}
