import { UserError } from '../../common/errors.js'
import { isMarkdownName, pageName } from '../../document/page-name.js'
import type { LoadedPage } from './load.js'

const STARTS_AS_ROFF = /^\s*[.'\\]/
const PAGE_MACRO = /^[.'][ \t]*(?:TH|SH|SS|TP|PP|Dd|Sh|so)\b/m

/** A file that is named outright is taken for a page, but `manwright fix *` must not part the lines of a script. */
export function refuseToFixOtherFile({ source: { path }, text, convert, isFragment }: LoadedPage): void {
  if (convert || isFragment) return
  if (pageName(path) || isMarkdownName(path) || (STARTS_AS_ROFF.test(text) && PAGE_MACRO.test(text))) return
  throw new UserError(`${path}: not fixed, since it is neither named nor written like a page`)
}
