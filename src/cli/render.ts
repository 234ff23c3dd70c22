import { basename, join, resolve } from 'node:path'
import { UserError } from '../common/errors.js'
import { printableJson } from '../common/printable.js'
import { findConfigs } from '../config/load.js'
import { withoutFormat } from '../document/page-name.js'
import type { Document } from '../document/types.js'
import { INVALID_RUN } from '../input/codecs.js'
import type { DecodedPage } from '../input/decode.js'
import { includeReader } from '../input/include.js'
import { STDIN } from '../input/read.js'
import { writeAtomically } from '../input/write.js'
import { locator } from '../lint/page/positions.js'
import { parserFor } from '../parse.js'
import type { Parsed } from '../roff/parsed.js'
import type { Options } from './commands.js'
import { print, terminalWidth, usesColor, warn } from './output.js'
import { selectPages } from './select.js'
import { eachTarget, readTarget, type Target, targetOf, withStdin } from './targets.js'
import { beforeParsingPage } from './tuning.js'

const WIDTHS = { least: 20, usual: 80, most: 10000 }
const MAX_PROBLEMS_SHOWN = 10

interface Format {
  extension: string
  load(options: Options): Promise<(document: Document) => string>
}

function widthOf({ width, out }: Options): number {
  if (width === undefined) return Math.max((!out && terminalWidth('stdout')) || WIDTHS.usual, WIDTHS.least)
  if (/^\d+$/.test(width) && Number(width) >= WIDTHS.least && Number(width) <= WIDTHS.most) return Number(width)
  throw new UserError(`--width takes a number from ${WIDTHS.least} to ${WIDTHS.most}, not "${width}"`)
}

const FORMATS = {
  html: {
    extension: '.html',
    async load({ fragment }) {
      const { renderHtml } = await import('../render/html/index.js')
      return (document) => renderHtml(document, { fragment })
    },
  },
  text: {
    extension: '.txt',
    async load(options) {
      const { renderText } = await import('../render/text/index.js')
      const settings = { width: widthOf(options), styled: !options.out && usesColor('stdout') }
      return (document) => renderText(document, settings)
    },
  },
  markdown: { extension: '.md', load: async () => (await import('../render/markdown/index.js')).renderMarkdown },
  man: { extension: '', load: async () => (await import('../render/man/index.js')).renderMan },
  json: { extension: '.json', load: async () => (document) => `${printableJson(document, 2)}\n` },
} satisfies Record<string, Format>

function tellOfBytes({ text, encoding }: DecodedPage, label: string): void {
  if (text === '') warn(`${label}: the page is empty`)
  const invalid = INVALID_RUN.exec(text)
  if (!invalid) return
  const { line, column } = locator(text)(invalid.index)
  warn(`${label}:${line}:${column}: the byte ${invalid[0][0]} is not valid in ${encoding}`)
}

/** Says what the output lacks. Only a limit is a failure, since the page then stops short. */
function tellProblems({ problems, text }: Parsed, label: string, fail: (message: string) => void): void {
  if (problems.length === 0) return
  const locate = locator(text)
  let shown = 0
  for (const { kind, start, message } of problems) {
    if (kind !== 'limit' && ++shown > MAX_PROBLEMS_SHOWN) continue
    const { line, column } = locate(start)
    ;(kind === 'limit' ? fail : warn)(`${label}:${line}:${column}: ${message}`)
  }
  if (shown > MAX_PROBLEMS_SHOWN) warn(`${label}: and ${shown - MAX_PROBLEMS_SHOWN} more; lint shows them all`)
}

/** Gives each page its file below `out`, but none that another page has, or that is a page of this run. */
function fileChooser(out: string, extension: string, targets: readonly Target[]) {
  const owners = new Map(targets.map(({ path, label }) => [resolve(path), `it is the page ${label} itself`]))
  return (label: string, below: string): string => {
    const file = join(out, withoutFormat(below) + extension)
    const owner = owners.get(resolve(file))
    if (owner) throw new UserError(`${label}: cannot write ${file}: ${owner}`)
    owners.set(resolve(file), `it was just made from ${label}`)
    return file
  }
}

export async function run(given: string[], options: Options): Promise<number> {
  const { to = 'html', out, stdinName } = options
  const operands = withStdin(given, options)
  if (operands.length === 0) throw new UserError('render needs a page, a folder of pages, or - for standard input')
  if (options.fragment && to !== 'html') throw new UserError('--fragment goes only with --to html')
  if (options.width && to !== 'text') throw new UserError('--width goes only with --to text')
  if (out && operands.includes(STDIN) && !stdinName) throw new UserError('--out needs --stdin-name for standard input')

  const format: Format = FORMATS[to as keyof typeof FORMATS]
  const render = await format.load(options)
  let status = 0
  function fail(message: string): void {
    warn(message)
    status = 2
  }
  const { pages, failures } = await selectPages(operands, findConfigs())
  for (const failure of failures) fail(failure)
  const targets = pages.map(({ path, relative }) => ({ ...targetOf(path, options), relative }))
  const fileFor = out ? fileChooser(out, format.extension, targets) : undefined

  await eachTarget(targets, fail, async (target) => {
    const { path, name, label, relative } = target
    const { page } = readTarget(target)
    const { text } = page
    tellOfBytes(page, label)
    beforeParsingPage()
    const parsed = (await parserFor(name))(text, name === STDIN ? {} : { name, readInclude: includeReader(name) })
    tellProblems(parsed, label, fail)
    const output = render(parsed.document)
    if (fileFor) writeAtomically(fileFor(label, path === STDIN ? basename(name) : relative), output)
    else print(to === 'text' && target !== targets[0] ? `\n${output}` : output)
  })
  return status
}
