/** Requests that decide what is run next. */
import { type Condition, readCondition } from '../condition.js'
import { wordsOf } from '../expand.js'
import { evaluate } from '../expression.js'
import type { Interpreter, Request, RequestTable } from '../interpreter.js'
import { skipBlanks } from '../scan.js'
import type { SourceLine } from '../source.js'

/** How many more blocks the text opens than it closes. */
function openBlocks(text: string): number {
  let open = 0
  for (let at = text.indexOf('\\'); at !== -1; at = text.indexOf('\\', at + 2)) {
    if (text[at + 1] === '{') open++
    else if (text[at + 1] === '}') open--
  }
  return open
}

/** Takes the further lines of the block that `body` opens, if it opens one. */
function restOfBlock(roff: Interpreter, body: string, role: 'skipped' | 'definition'): SourceLine[] {
  const opener = roff.line
  const lines: SourceLine[] = []
  for (let open = openBlocks(body); open > 0; ) {
    const line = roff.nextLine(role)
    if (!line) {
      roff.problems.add(opener, 'macro-arguments', 'No \\} closes this block, so all that follows it is lost')
      break
    }
    lines.push(line)
    open += openBlocks(line.content)
  }
  return lines
}

function firstLineOf(body: string): string {
  let at = skipBlanks(body, 0)
  while (body.startsWith('\\{', at)) at = skipBlanks(body, at + 2)
  return body.slice(at)
}

function branch(roff: Interpreter, { holds, body }: Condition): void {
  if (holds) roff.executeText(firstLineOf(body))
  // With not even a space after the condition, groff takes the next line for the body.
  else restOfBlock(roff, body || (roff.nextLine('skipped')?.content ?? ''), 'skipped')
}

function loop(roff: Interpreter, rest: string): void {
  const opener = roff.line
  const lines = restOfBlock(roff, rest, 'definition')
  const { name, args } = roff.frame
  roff.line = opener
  for (;;) {
    roff.budget.expand(rest.length)
    const { holds, body } = readCondition(roff, rest)
    if (!holds) return
    roff.budget.turnLoop()
    roff.runLines(roff.linesOf(firstLineOf(body)).concat(lines), name, args)
    const { jump } = roff
    if (jump === 'break' || jump === 'continue') roff.jump = undefined
    if (jump && jump !== 'continue') return
  }
}

function jumpRequest(jump: 'return' | 'break' | 'continue'): Request {
  return (roff) => {
    if (!roff.inPage) roff.jump = jump
  }
}

function trapRequest(waitsForJoin: boolean): Request {
  return (roff, rest) => {
    const [count, name] = wordsOf(roff, rest)
    const lines = evaluate(count, 'u') ?? 0
    roff.trap = lines > 0 && name ? { lines, waitsForJoin, spring: () => roff.call(name) } : undefined
  }
}

function exit(roff: Interpreter): void {
  roff.report('unsupported', 'This request stops the formatter, so all that follows it is lost')
  roff.jump = 'exit'
}

export const CONTROL_REQUESTS: RequestTable = {
  if: (roff, rest) => branch(roff, readCondition(roff, rest)),
  ie(roff, rest) {
    const condition = readCondition(roff, rest)
    roff.branches.push(condition.holds)
    branch(roff, condition)
  },
  el(roff, rest) {
    const { lines, next } = roff.frame
    const body = rest || (lines[next - 1]?.content.endsWith('el') ? '' : ' ')
    branch(roff, { holds: roff.branches.pop() === false, body })
  },
  nop: (roff, body) => branch(roff, { holds: true, body }),
  do: (roff, rest) => roff.executeText(`.${rest}`),
  while: loop,
  break: jumpRequest('break'),
  continue: jumpRequest('continue'),
  return: jumpRequest('return'),
  shift(roff, rest) {
    const { args } = roff.frame
    roff.budget.expand(args.length)
    args.splice(0, evaluate(wordsOf(roff, rest)[0], 'u') ?? 1)
  },
  it: trapRequest(false),
  itc: trapRequest(true),
  ex: exit,
  ab: exit,
  cc({ syntax }, rest) {
    syntax.control = rest[0] ?? '.'
  },
  c2({ syntax }, rest) {
    syntax.quietControl = rest[0] ?? "'"
  },
  ec({ syntax }, rest) {
    syntax.escape = rest[0] ?? '\\'
  },
  eo({ syntax }) {
    syntax.escape = ''
  },
}
