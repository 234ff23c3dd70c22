import { dirname, join } from 'node:path'
import { printableJson } from '../common/printable.js'
import { convertedPageName } from '../convert/page-name.js'
import { isRonnByTitle, pageName, withoutFormat } from '../document/page-name.js'
import type { Document } from '../document/types.js'
import { INVALID_RUN } from '../input/codecs.js'
import type { DecodedPage } from '../input/decode.js'
import { writeAtomically } from '../input/write.js'
import { locator } from '../lint/page/positions.js'
import type { Parsed } from '../roff/parsed.js'
import { withFile } from '../system/paths.js'
import { workingAhead } from './converters/pages.js'
import { eachPage, type Listener, type PageListener, tell } from './listener.js'
import { checkOutFolder, fileChooser, withoutEarlierOutput } from './out-folder.js'
import { published } from './pages/built.js'
import { loadBuiltPage, parsePage } from './pages/load.js'
import { selectPages } from './pages/select.js'
import { labelOf, type Operand, pathOf } from './pages/source.js'
import type { Workspace } from './workspace.js'

const MAX_PROBLEMS_SHOWN = 10

interface Layout {
  /** For HTML: only the page's sections. */
  fragment?: boolean | undefined
  /** For text: the columns of a line, and whether fonts are shown by a terminal's escape sequences. */
  width?: number | undefined
  styled?: boolean | undefined
}

export interface RenderRequest extends Layout {
  operands: readonly Operand[]
  to: keyof typeof FORMATS
  /** The folder in which to write a file for each page. Without it, the listener gets the output. */
  out?: string | undefined
}

interface Format {
  extension: string
  /** A later run would take its files for pages. */
  makesPages?: boolean
  load(layout: Layout): Promise<(document: Document) => string>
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
    async load({ width, styled }) {
      const { renderText } = await import('../render/text/index.js')
      return (document) => renderText(document, { width, styled })
    },
  },
  markdown: {
    extension: '.md',
    makesPages: true,
    load: async () => (await import('../render/markdown/index.js')).renderMarkdown,
  },
  man: { extension: '', makesPages: true, load: async () => (await import('../render/man/index.js')).renderMan },
  json: { extension: '.json', load: async () => (document) => `${printableJson(document, 2)}\n` },
} satisfies Record<string, Format>

function tellOfBytes({ text, encoding, doubt }: DecodedPage, label: string, { warn }: Listener): void {
  if (doubt) warn(doubt)
  if (text === '') warn(`${label}: the page is empty`)
  const invalid = INVALID_RUN.exec(text)
  if (!invalid) return
  const { line, column } = locator(text)(invalid.index)
  warn(`${label}:${line}:${column}: the byte ${invalid[0][0]} is not valid in ${encoding}`)
}

/** Says what the output lacks. Only a limit is a failure, since the page then stops short. */
function tellProblems({ problems, text }: Parsed, label: string, { warn, fail }: Listener): void {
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

export async function renderPages(
  workspace: Workspace,
  { operands, to, out, ...layout }: RenderRequest,
  listener: PageListener<string>,
): Promise<void> {
  const { folder } = workspace
  const format: Format = FORMATS[to]
  const render = await format.load(layout)
  if (out) checkOutFolder(folder, out)
  const selected = await published(workspace, await selectPages(workspace, operands), { asNamed: true })
  tell(listener, selected)
  const pages = out && format.makesPages ? withoutEarlierOutput(folder, out, selected.pages) : selected.pages
  const load = await workingAhead(workspace, pages, pathOf, (source) => loadBuiltPage(workspace, source))
  const fileFor = out ? fileChooser(folder, out, pages) : undefined

  await eachPage(pages, listener, async (source) => {
    const label = labelOf(source)
    const page = await load(source)
    tellOfBytes(page, label, listener)
    const parsed = parsePage(page)
    tellProblems(parsed, page.convert ? `${label} (as converted)` : label, listener)
    // A file that stops short would pass for the whole page, and for up to date with make.
    if (fileFor && parsed.problems.some(({ kind }) => kind === 'limit')) {
      listener.warn(`${label}: no file is written, since the page could not be read to its end`)
      return
    }
    const output = render(parsed.document)
    const isNamedLater = !pageName(source.path) && (page.convert || (isRonnByTitle(source.path) && !source.named))
    const built = isNamedLater ? convertedPageName(source.path, parsed.document) : undefined
    const below = built ? join(dirname(source.relative), `${built.name}.${built.section}`) : source.relative
    if (fileFor)
      withFile(folder, fileFor(label, withoutFormat(below) + format.extension), (file) => writeAtomically(file, output))
    else listener.page(output)
  })
}
