import picocolors from 'picocolors'
import { withCommas } from '../../common/counted.js'
import { printable } from '../../common/printable.js'
import type { Finding } from '../../lint/types.js'
import { textColumns } from '../../render/text/columns.js'
import { ByRule, KIND_TITLES, KINDS, type Kind, type RuleGroup } from './by-rule.js'
import { excerpt } from './excerpt.js'
import { caveats, fixAdvice, tally } from './summary.js'
import type { Reporter, ReporterOptions } from './types.js'
import { wrapped } from './wrapped.js'

const MIN_ROOM = 24
const WIDTH_OFF_TERMINAL = 120

/** A rule with more than `most` findings is folded, to the first `few` and a count. */
const FOLDING: Readonly<Record<Kind, { most: number; few: number }>> = {
  error: { most: 20, few: 5 },
  fault: { most: 10, few: 3 },
  style: { most: 5, few: 2 },
  hint: { most: 5, few: 2 },
}

interface Shown {
  /** Its place in the run. */
  index: number
  block: string
}

const isFolded = ({ count, first }: RuleGroup<Shown>) => count > first.length
const leftOut = (group: RuleGroup<Shown>) => (isFolded(group) ? group.count - FOLDING[group.kind].few : 0)

export function createReporter({ color, columns, all }: ReporterOptions): Reporter {
  const width = columns ?? WIDTH_OFF_TERMINAL
  const { bold, dim, red, yellow, cyan } = picocolors.createColors(color)
  const tints = { error: red, warning: yellow, hint: cyan }
  const byRule = new ByRule<Shown>((kind) => FOLDING[kind].most)
  let seen = 0

  /** A terminal would break a long one within a word. Elsewhere it stays one line, for grep. */
  function heading(file: string, { line, column, severity, rule, fix }: Finding): string {
    const place = `${file}:${line}:${column}`
    const tags = `[${rule}]${fix ? ` (${fix.safety} fix)` : ''}`
    const gap = columns && textColumns(`${place}: ${severity} ${tags}`) > columns ? '\n  ' : ' '
    return `${bold(place)}:${gap}${bold(tints[severity](severity))} ${dim(tags)}`
  }

  function block(file: string, source: string, finding: Finding): string {
    const { line, column, endLine, endColumn, severity, message } = finding
    const tint = tints[severity]
    const gutter = `${String(line).padStart(5)} | `
    const room = Math.max(width - gutter.length, MIN_ROOM)
    const { text, indent, length } = excerpt(source, column - 1, endLine > line ? source.length : endColumn - 1, room)
    return [
      heading(file, finding),
      ...wrapped(printable(message).split(' '), width - 2).map((part) => `  ${part}`),
      dim(gutter) + text,
      `${dim('| '.padStart(gutter.length))}${' '.repeat(indent)}${tint('^'.repeat(length))}\n\n`,
    ].join('\n')
  }

  function folded(group: RuleGroup<Shown>): string {
    const blocks = group.first.slice(0, FOLDING[group.kind].few).map((shown) => shown.block)
    return `${blocks.join('')}${bold(`... and ${withCommas(leftOut(group))} more`)} ${dim(`[${printable(group.rule)}]`)}\n\n`
  }

  /** The rules that are shown in full come first, page by page. */
  function blocksOf(kind: Kind): string[] {
    const groups = byRule.of(kind)
    const whole = groups.flatMap((group) => (isFolded(group) ? [] : group.first)).sort((a, b) => a.index - b.index)
    return [...whole.map((shown) => shown.block), ...groups.filter(isFolded).map(folded)]
  }

  /** The start of a long report scrolls away, so its end names each rule again. */
  function overview(): string[] {
    const hidden = KINDS.flatMap((kind) => byRule.of(kind)).reduce((sum, group) => sum + leftOut(group), 0)
    if (hidden === 0) return []
    const counts = KINDS.flatMap((kind) => {
      const entries = byRule.of(kind).map(({ rule, count }) => `${printable(rule)} ${withCommas(count)},`)
      const lines = wrapped(entries, width - 2).map((line) => `  ${line}`)
      return entries.length ? [bold(`${KIND_TITLES[kind]}:`), lines.join('\n').slice(0, -1)] : []
    })
    return [...counts, `${withCommas(hidden)} findings are not shown: add --all, or --rule ID for one rule's.`, '']
  }

  return {
    *page({ name, findings, text }) {
      const file = printable(name)
      let lines: string[] | undefined
      function blockOf(finding: Finding): string {
        lines ??= text().split('\n')
        return block(file, lines[finding.line - 1] ?? '', finding)
      }
      for (const finding of findings) {
        if (all) yield blockOf(finding)
        else byRule.add(finding, () => ({ index: seen++, block: blockOf(finding) }))
      }
    },
    end(totals) {
      const summary = [bold(tally(totals)), ...caveats(totals), fixAdvice(totals, width)].filter(Boolean)
      return `${KINDS.flatMap(blocksOf).join('')}${[...overview(), ...summary].join('\n')}\n`
    },
  }
}
