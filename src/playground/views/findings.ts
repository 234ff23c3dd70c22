/** The list below the source. */
import { counted } from '../../common/counted.js'
import type { Finding } from '../../core.js'
import type { Checked } from '../engine/tasks.js'
import { make, part, patch } from './dom.js'

export interface FindingActions {
  reveal(finding: Finding): void
  fix(finding: Finding): void
}

/** A longer list would slow each edit. */
const MAX_LISTED = 200
const RULES_PAGE = '../man7/manwright-rules.7.html'

const [pane, list, tally, remark] = [part('findings'), part('list'), part('tally'), part('remark')]

export const fixLabel = ({ fix }: Finding) => (fix === 'safe' ? 'Safe fix' : 'Unsafe fix')

function itemOf(finding: Finding): HTMLElement {
  const { line, column, severity, message, rule, fix } = finding
  const about = make(
    'p',
    { className: 'about' },
    make('span', { className: 'severity' }, severity),
    make('span', {}, `${line}:${column}`),
    rule === 'incomplete' ? rule : make('a', { href: `${RULES_PAGE}#${rule}` }, rule),
  )
  const reveal = make('button', { type: 'button', className: 'reveal' }, message)
  const item = make('li', { className: severity }, reveal, about)
  if (fix) {
    const label = fixLabel(finding)
    const properties = { className: `quick-fix ${fix}`, ariaLabel: `${label} of ${rule} in line ${line}` }
    item.append(make('button', { type: 'button', ...properties }, label))
  }
  return item
}

function tallyOf(findings: readonly Finding[]): string {
  const counts = ['error', 'warning', 'hint'].flatMap((severity) => {
    const count = findings.filter((finding) => finding.severity === severity).length
    return count > 0 ? [counted(count, severity)] : []
  })
  return counts.join(', ') || 'None'
}

const indexOfItemWith = (node: Node | null) => [...list.children].findIndex((item) => item.contains(node))

function redraw(items: HTMLElement[], summary: string, note: string): void {
  const focused = indexOfItemWith(document.activeElement)
  patch(list, items)
  // The same words again would be read out again.
  if (tally.textContent !== summary) tally.textContent = summary
  remark.textContent = note
  if (focused < 0 || list.contains(document.activeElement)) return
  // After a quick fix, the keyboard goes on at the finding that took its place.
  const successor = (list.children[focused] ?? list.lastElementChild)?.querySelector('button') ?? pane
  successor.focus({ preventScroll: true })
}

export function listFindings({ findings, kind }: Checked, actions: FindingActions): void {
  const items = findings.slice(0, MAX_LISTED).map(itemOf)
  // Not on the buttons, since those that look the same are kept from the check before.
  list.onclick = ({ target }) => {
    if (!(target instanceof HTMLButtonElement)) return
    const finding = findings[indexOfItemWith(target)]
    if (finding) actions[target.className === 'reveal' ? 'reveal' : 'fix'](finding)
  }
  const more = findings.length - items.length
  const note = more > 0 ? `And ${counted(more, 'more finding')}, underlined in the source.` : ''
  const remarks = {
    written: findings.length > 0 ? '' : 'This preset finds nothing wrong.',
    generated: 'A program wrote this page, so it gets only basic checks and no fix.',
    empty: 'There is nothing to check yet.',
  }
  redraw(items, tallyOf(findings), `${note} ${remarks[kind]}`.trim())
}

export function listFailure(message: string): void {
  redraw([], 'Not checked', message)
}
