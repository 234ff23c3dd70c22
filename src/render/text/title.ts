import { usualManual } from '../../document/manuals.js'
import { pageLabel } from '../../document/title.js'
import type { TitleLine } from '../../document/types.js'
import { spaces } from './columns.js'
import { fill } from './lines.js'

export function header(title: TitleLine, width: number): string[] {
  const label = pageLabel(title)
  const manual = title.manual || usualManual(title.section)
  const whole = spread([label, manual, label], width)
  return whole.length > 1 ? spread([label, '', manual], width) : whole
}

export function footer(title: TitleLine, width: number): string[] {
  return spread([title.source, title.date, pageLabel(title)], width)
}

/** Three parts at the left, middle and right of one line, or, if that is too short, each on lines of its own. */
function spread(parts: [string, string, string], width: number): string[] {
  const filled = parts.map((value) => fill([{ value }], () => width))
  const [left, middle, right] = filled.map(([line]) => line ?? { text: '', width: 0 })
  const lines = filled.flat()
  if (!left || !middle || !right || lines.reduce((sum, line) => sum + line.width + 1, -1) > width) {
    return lines.map(({ text }) => text)
  }
  const centered = (width - middle.width + 1) >> 1
  const start = Math.min(Math.max(centered, left.width + 1), width - right.width - middle.width - 1)
  const before = spaces(start - left.width)
  const after = spaces(width - left.width - before.length - middle.width - right.width)
  return [(left.text + before + middle.text + after + right.text).trimEnd()]
}
