/** The body of a reply: each faulty line quoted, with the findings and the correction below it. */
import { groupBy } from '../../common/group-by.js'
import { printable } from '../../common/printable.js'
import { type Remark, remarksOn } from '../../project/review/remarks.js'
import { textColumns } from '../../render/text/columns.js'
import type { Reporter } from './types.js'
import { wrapped } from './wrapped.js'

/** Leaves room for the reply to be quoted in turn. */
const WIDTH = 72

const blanked = (text: string) => printable(text).replace(/[^\t]+/g, (run) => ' '.repeat(textColumns(run)))

/** Carets below what the findings cover, unless that is the whole line. */
function caretsFor(text: string, number: number, { findings }: Remark): string {
  let carets = ''
  let done = 0
  for (const { line, column, endLine, endColumn } of findings) {
    const [from, to] = [column - 1, endLine > line ? text.length : endColumn - 1]
    if (line !== number || from < done || to - from >= text.length) continue
    carets += blanked(text.slice(done, from)) + (blanked(text.slice(from, to)).replace(/./g, '^') || '^')
    done = Math.max(to, from + 1)
  }
  return carets
}

function remarkText(remark: Remark): string {
  const { file, quoted, findings, correction } = remark
  const quotation = quoted.flatMap(({ text, number, sign }) => {
    const carets = caretsFor(text, number, remark)
    return [`> ${sign}${printable(text)}`, ...(carets ? [`  ${blanked(sign)}${carets}`] : [])]
  })
  const told = findings.flatMap(({ line, severity, message, rule }) =>
    wrapped(printable(`${file}:${line}: ${severity}: ${message} [${rule}]`).split(' '), WIDTH),
  )
  const paragraphs = [quotation, told]
  if (correction?.length === 0)
    paragraphs.push([`Suggested: remove ${quoted.length > 1 ? 'these lines' : 'this line'}.`])
  else if (correction) paragraphs.push(['Suggested:', '', ...correction.map((line) => `\t${printable(line)}`)])
  return paragraphs.map((lines) => `${lines.join('\n')}\n`).join('\n')
}

export function createReporter(): Reporter {
  const remarks: Remark[] = []
  return {
    page(page) {
      for (const remark of remarksOn(page)) remarks.push(remark)
      return []
    },
    end() {
      const inOrder = remarks.toSorted((a, b) => (a.patch?.index ?? 0) - (b.patch?.index ?? 0))
      return [...groupBy(inOrder, ({ patch }) => patch)]
        .flatMap(([patch, own]) => [
          ...(patch?.subject ? [`> Subject: ${printable(patch.subject)}\n`] : []),
          ...own.map(remarkText),
        ])
        .join('\n')
    },
  }
}
