import { UserError } from '../common/errors.js'
import { STDIN } from '../input/read.js'
import { type RenderRequest, renderPages } from '../project/render.js'
import type { Options } from './commands.js'
import { operandsOf, workspaceFor } from './operands.js'
import { print, terminalWidth, usesColor, warn } from './output.js'

const WIDTHS = { min: 20, usual: 80, max: 10000 }

function widthOf({ width, out }: Options): number {
  if (width === undefined) return Math.max((!out && terminalWidth('stdout')) || WIDTHS.usual, WIDTHS.min)
  if (/^\d+$/.test(width) && Number(width) >= WIDTHS.min && Number(width) <= WIDTHS.max) return Number(width)
  throw new UserError(`--width takes a number from ${WIDTHS.min} to ${WIDTHS.max}, not "${width}"`)
}

export async function run(given: string[], options: Options): Promise<number> {
  const { out, fragment, stdinName } = options
  const to = (options.to ?? 'html') as RenderRequest['to']
  const operands = operandsOf(given, options)
  if (operands.length === 0) throw new UserError('render needs a page, a folder of pages, or - for standard input')
  if (fragment && to !== 'html') throw new UserError('--fragment goes only with --to html')
  if (options.width && to !== 'text') throw new UserError('--width goes only with --to text')
  if (out && given.includes(STDIN) && !stdinName) throw new UserError('--out needs --stdin-name for standard input')

  const request = { operands, to, out, fragment, width: widthOf(options), styled: !out && usesColor('stdout') }
  let status = 0
  let printed = 0
  await renderPages(workspaceFor(options), request, {
    warn,
    fail(message) {
      warn(message)
      status = 2
    },
    page: (output) => print(to === 'text' && printed++ > 0 ? `\n${output}` : output),
  })
  return status
}
