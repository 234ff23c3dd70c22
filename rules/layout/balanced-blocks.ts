import { defineRule, type Heading, type Page, type Report, type SourceLine } from '../../src/lint/rule.js'
import { lineAfter } from '../shared/adjacent-lines.js'
import { matterOfTaste } from '../shared/taste.js'
import { followsFilledCode, interruptsText, leavesProseUnfilled, leavesTextIndented } from './block-harm.js'

interface Pair {
  open: string
  close: string
  /** What a second opener does: start an inner block, or carry on the same one. Otherwise it is a fault. */
  again?: 'nests' | 'continues'
  /** Whether readers see that the block runs on to `end`, or that a closer is stray. By default they do. */
  harmsIfOpen?(page: Page, opener: SourceLine, end: SourceLine | undefined): boolean
  harmsIfStray?(page: Page, closer: SourceLine): boolean
}

type Fault = (line: SourceLine, message: string, harms: boolean) => void

const PAIRS: readonly Pair[] = [
  { open: 'nf', close: 'fi', harmsIfOpen: leavesProseUnfilled, harmsIfStray: followsFilledCode },
  { open: 'EX', close: 'EE', harmsIfStray: followsFilledCode },
  { open: 'RS', close: 'RE', again: 'nests', harmsIfOpen: leavesTextIndented, harmsIfStray: interruptsText },
  { open: 'LS', close: 'LE', again: 'nests' },
  { open: 'UR', close: 'UE' },
  { open: 'MT', close: 'ME' },
  { open: 'SY', close: 'YS', again: 'continues' },
  { open: 'TS', close: 'TE' },
]

export default defineRule({
  id: 'balanced-blocks',
  severity: 'warning',
  recommended: true,
  summary: 'Every block that is opened is closed, in the same section.',
  reason:
    'A block left open runs on to the next heading, unfilled or indented, and a stray closer shows that an opener ' +
    'was lost. .EE turns filling on, so .EX cannot stand inside .nf. A pair that the page also uses in its own ' +
    'macros or conditions is not counted. Outside the man-pages style, what readers cannot see is only a hint, ' +
    'such as an example that the next heading ends.',
  source: 'the man-pages script check_unbalanced_macros.sh; man-pages commit a911df9e8',
  examples: [
    {
      bad: '.nf\nwarm\npour\n.SS Serving\nUse cups.',
      reports: { '.nf': 'This .nf is never closed; add .fi before the heading on line 8' },
    },
    { bad: 'Warm the pot.\n.RE', reports: { '.RE': 'This .RE closes nothing; remove it, or add the missing .RS' } },
    {
      bad: '.nf\n.EX\npour();\n.EE\n.fi',
      reports: { '.EX': 'This .EX stands inside .nf, which its .EE will end; keep only one of the two blocks' },
    },
    { good: '.RS\nGreen.\n.RS\nSencha.\n.RE 1\nAll keep a year.' },
    { good: '.UR https://example.org/tea\n.UE .' },
  ],
  check(page, report) {
    for (const pair of PAIRS) {
      if (isSimplyPaired(page, page.calls(pair.open), page.calls(pair.close))) continue
      if (isCalledIndirectly(page, pair)) continue
      checkPair(page, pair, (line, message, harms) =>
        report(line, message, { severity: harms ? undefined : matterOfTaste(page) }),
      )
    }
    checkNestedExamples(page, report)
  },
})

/** So it is on most pages: each opener is followed by its closer, with no heading between them. */
function isSimplyPaired({ headings }: Page, openers: readonly SourceLine[], closers: readonly SourceLine[]): boolean {
  if (openers.length !== closers.length) return false
  let reached = -1
  let heading = 0
  for (let index = 0; index < openers.length; index++) {
    const opener = openers[index] as SourceLine
    const closer = closers[index] as SourceLine
    if (opener.start < reached || closer.start < opener.start || closer.args.length > 0) return false
    if (
      opener.callee === 'user' ||
      closer.callee === 'user' ||
      (opener.state.table !== closer.state.table && opener.name !== 'TS')
    )
      return false
    while (heading < headings.length && (headings[heading] as Heading).line.start < opener.start) heading++
    if (heading < headings.length && (headings[heading] as Heading).line.start < closer.start) return false
    reached = closer.start
  }
  return true
}

function checkPair(page: Page, { open, close, again, harmsIfOpen, harmsIfStray }: Pair, fault: Fault): void {
  const opened: SourceLine[] = []
  // Of an opener that is repeated, the last one is to blame for what follows.
  let latest: SourceLine | undefined
  function leaveOpen(heading?: SourceLine): void {
    const where = heading ? `the heading on line ${heading.line}` : 'the end of the page'
    for (const [index, line] of opened.entries()) {
      const harms = harmsIfOpen?.(page, again ? line : (latest ?? line), opened[index + 1] ?? heading) ?? true
      fault(line, `This .${open} is never closed; add .${close} before ${where}`, harms)
    }
    opened.length = 0
  }
  for (const line of page.calls(open, close, 'SH', 'SS')) {
    // Each cell of a table has a fill mode of its own.
    if (line.callee === 'user' || (open === 'nf' && line.state.table)) continue
    if (line.name === open) {
      if (latest && opened.length > 0 && !again) {
        const message = `The .${open} of line ${opened[0]?.line} is still open; remove this one, or add .${close} first`
        fault(line, message, harmsIfOpen?.(page, latest, line) ?? true)
      } else if (opened.length === 0 || again === 'nests') opened.push(line)
      latest = line
    } else if (line.name !== close) leaveOpen(line)
    else if (again === 'nests' && line.args[0]) opened.splice(Math.max(0, Number(line.args[0].text) - 1 || 0))
    else if (!opened.pop()) {
      fault(
        line,
        `This .${close} closes nothing; remove it, or add the missing .${open}`,
        harmsIfStray?.(page, line) ?? true,
      )
    }
  }
  leaveOpen()
}

function isCalledIndirectly(page: Page, { open, close }: Pair): boolean {
  const callsOwnMacros = page.lines.some((line) => line.callee === 'user')
  const isOfPair = (name: string | undefined) => name === open || name === close
  return page.lines.some((line) => {
    if (line.role !== 'definition') return isOfPair(page.innerCall(line))
    return callsOwnMacros && isOfPair(page.innerCall(line) ?? line.name)
  })
}

function checkNestedExamples(page: Page, report: Report): void {
  if (page.calls('EX').every(({ state }) => state.filled)) return
  const calls = page.calls('nf', 'fi', 'EX', 'EE')
  for (const [index, line] of calls.entries()) {
    if (line.name !== 'EX' || calls[index - 1]?.name !== 'nf' || line.state.filled || line.callee === 'user') continue
    // Readers see it only in text between the .EE and a .fi, which was meant to be unfilled.
    const [closer, next] = calls.slice(index + 1, index + 3)
    const severity = closer && next?.name === 'fi' && lineAfter(page, closer) !== next ? undefined : matterOfTaste(page)
    report(line, 'This .EX stands inside .nf, which its .EE will end; keep only one of the two blocks', { severity })
  }
}
