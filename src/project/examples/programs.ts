/** Which of a page's listings are C programs and headers. */
import { type CodeLine, type Listing, trimmed } from './listings.js'
import { isWholeProgram, partsOf, type Region } from './unmarked.js'

export interface SourceFile {
  /** A plain file name that ends in `.c` or `.h`. */
  name: string
  lines: CodeLine[]
  /** A comment says not to compile it. */
  exempt: boolean
  /** It stands between `SRC BEGIN` and `SRC END`. */
  marked: boolean
}

export interface Examples {
  files: SourceFile[]
  /** Mistakes in the comments that mark programs. */
  mistakes: { line: number; message: string }[]
}

/** A comment in roff, Markdown, AsciiDoc, scdoc or reStructuredText. */
const COMMENT =
  /^(?:[.']?[ \t]*\\["#]|<!--|\/\/|;|\.\.)[ \t]*(SRC BEGIN|SRC END|manwright-skip-example)\b(?: *\((.*)\))?/
/** It cannot be taken for an option or a response file, nor lead out of a folder. */
const PLAIN_NAME = /^\w[\w.+-]{0,99}$/
const LINES_ABOVE = 20

function readComments(source: string, listings: readonly Listing[]) {
  const all = listings.flatMap(({ lines }) => lines)
  const marked: Region[] = []
  const skips: number[] = []
  const mistakes: Examples['mistakes'] = []
  let open: Pick<Region, 'first' | 'name'> | undefined
  function leaveUnclosed(): void {
    if (open) mistakes.push({ line: open.first, message: 'This SRC BEGIN has no SRC END' })
  }
  for (const [index, text] of source.split('\n').entries()) {
    const [, word, name] = COMMENT.exec(text) ?? []
    const line = index + 1
    if (word === 'manwright-skip-example') skips.push(line)
    else if (word === 'SRC BEGIN') {
      leaveUnclosed()
      open = { first: line, name }
    } else if (word && !open) mistakes.push({ line, message: 'This SRC END has no SRC BEGIN' })
    else if (word && open) {
      const { first } = open
      marked.push({ ...open, last: line, lines: all.filter((row) => row.line > first && row.line < line) })
      open = undefined
    }
  }
  leaveUnclosed()
  return { marked, skips, mistakes }
}

/** `stem` names the programs that have no name of their own. */
export function examplesIn(source: string, listings: readonly Listing[], stem: string): Examples {
  const { marked, skips, mistakes } = readComments(source, listings)
  const loose = listings
    .flatMap(partsOf)
    .filter(({ first, last }) => !marked.some((region) => region.first <= last && first <= region.last))
  const regions = [...marked, ...loose].sort((a, b) => a.first - b.first)
  const exempted = new Set(skips.map((line) => regions.find(({ last }) => last >= line)))
  const included = new Set(source.match(/(?<=include +(?:"|\\\[dq\]|\\\(dq))[\w.+-]+\.h/g))
  const rows = source.split('\n')
  const files = new Map<string, SourceFile>()

  function unusedName(): string {
    const base = stem.replace(/^\W+|[^\w.+-]/g, '_').slice(0, 80) || 'example'
    const isTaken = (name: string) => files.has(name) || regions.some((region) => region.name === name)
    for (let count = 1; ; count++) {
      const name = `${base}${count > 1 ? `-${count}` : ''}.c`
      if (!isTaken(name)) return name
    }
  }

  function looseName(region: Region): string | undefined {
    const isFree = (name: string | undefined) => name !== undefined && PLAIN_NAME.test(name) && !files.has(name)
    const { name, first } = region
    if (isWholeProgram(region)) return isFree(name) && name?.endsWith('.c') ? name : unusedName()
    // A header is known by its own name or by the text just above it, if a program includes such a file.
    const above = rows.slice(Math.max(first - LINES_ABOVE, regions[regions.indexOf(region) - 1]?.last ?? 0), first)
    const names = [name, ...(above.join('\n').match(/[\w.+-]{1,99}\.h\b(?!")/g) ?? []).reverse()]
    return names.find((each) => isFree(each) && included.has(each ?? ''))
  }

  function markedName({ first: line, name = unusedName(), lines }: Region): string | undefined {
    if (!/\.[ch]$/.test(name)) return undefined
    const message =
      (!PLAIN_NAME.test(name) && 'Give the program a plain file name, such as tea.c') ||
      (files.has(name) && `The page already has a ${name}; give this one another name`) ||
      (trimmed(lines).length === 0 && 'No example stands between this comment and its SRC END')
    if (!message) return name
    mistakes.push({ line, message })
    return undefined
  }

  for (const region of regions) {
    const isMarked = marked.includes(region)
    const name = isMarked ? markedName(region) : looseName(region)
    if (name) files.set(name, { name, lines: trimmed(region.lines), exempt: exempted.has(region), marked: isMarked })
  }
  return { files: [...files.values()], mistakes }
}
