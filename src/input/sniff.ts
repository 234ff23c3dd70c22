/** Tells pages from other files that are named like them: `libz.so.1`, `syslog.1`, `notes-2.1.md`. */
import { basename } from 'node:path'
import { catching, type Expected, UNREADABLE, UserError } from '../common/errors.js'
import { isMarkdownName, isNamedByTitle, isSectionFolder, pageName } from '../document/page-name.js'
import { withSlashes } from '../system/paths.js'
import { unpackStart } from './compression.js'
import { readStart } from './read.js'

const HEAD_BYTES = 4096
const DAMAGED: readonly Expected[] = ['Z_DATA_ERROR', 'Z_BUF_ERROR', UserError]
const LIBRARY_OR_LOG = /\.so(?:\.\d+)*$|log$/
const VERSION = /(?:^|[-_ .])v?\d+$/
const ROFF_START = /^\s*(?:[.'][ \t]*(?:\\["#]|[A-Za-z]\w*(?:\s|$))|'*\\["#]|\.\s*[\r\n])/
/** With `$title$` for a name, it is a template for pandoc. */
const TITLE_LINE = /^[.'][ \t]*(?:TH|Dt)[ \t](?![ \t"]*\$[\w/]+\$)/m
const RONN_TITLE = /^\s*#? *\S+\(\d\w*\) +-/
const MANUAL_FOLDER = /^(?:man|man-?pages|docs?)$/
const ROFF_MACRO = /^[.'][ \t]*(?:TH|SH|SS|PP|TP|Dd|Dt|Sh|so)\b/m

/** The start of a file, as near to text as is needed to find ASCII in it, whatever its encoding. */
function headOf(path: string, read: (maxBytes: number) => Buffer): string {
  return unpackStart(read, HEAD_BYTES, path)
    .toString('latin1', 0, HEAD_BYTES)
    .replace(/^(?:\xef\xbb\xbf|\xff\xfe|\xfe\xff)/, '')
    .replaceAll('\0', '')
}

/**
 * Whether a file that nobody named outright is a page. Its first bytes are read only if its name leaves doubt.
 * One that cannot be read counts as a page, so that the failure is reported.
 */
export function isPage(path: string, read = (maxBytes: number) => readStart(path, maxBytes)): boolean {
  const page = pageName(path)
  const markdown = isMarkdownName(path)
  if (!page) {
    const head = isNamedByTitle(path) && catching([...UNREADABLE, ...DAMAGED], () => headOf(path, read))
    return (markdown ? RONN_TITLE : TITLE_LINE).test(head || '')
  }
  if (page.name.startsWith('._')) return false
  const folder = withSlashes(path).split('/').at(-2) ?? ''
  const inSectionFolder = isSectionFolder(folder)
  if (markdown ? inSectionFolder || !VERSION.test(page.name) : inSectionFolder && !LIBRARY_OR_LOG.test(page.name)) {
    return true
  }
  const head = catching([...UNREADABLE, ...DAMAGED], () => headOf(path, read))
  if (head === undefined) return true
  // A build that fails leaves an empty page. Elsewhere, such a file is more likely a log or a test's output.
  if (head === '') return MANUAL_FOLDER.test(folder) && !LIBRARY_OR_LOG.test(page.name)
  if (markdown) return head.includes(`(${page.section})`) || /^#* *(?:NAME|SYNOPSIS)\b/m.test(head)
  return !head.startsWith('\x7fELF') && !head.startsWith('#!') && (ROFF_START.test(head) || ROFF_MACRO.test(head))
}

/** A link in an untrusted tree could lead to any file, whose text would then be shown or rewritten. */
export function leadsToPage(link: string, target: string): boolean {
  if (pageName(target)) return true
  return isMarkdownName(link)
    ? isMarkdownName(target)
    : isPage(basename(link), (maxBytes) => readStart(target, maxBytes))
}
