/** The macros of www.tmac that manuals use, Asciidoctor's above all. */
import { AS_TEXT, expand } from '../roff/expand.js'
import { typeset } from '../roff/typeset.js'
import type { Macro, MacroTable } from './page.js'
import { beginLink, endLink } from './phrases.js'

function link(scheme: string): Macro {
  return {
    run(page, [address = '', text = '', trailer = '']) {
      beginLink(page, address, scheme)
      typeset(page.roff, expand(page.roff, text, AS_TEXT))
      endLink(page, trailer)
    },
  }
}

const unseen: Macro = { run() {} }

export const WWW_MACROS: MacroTable = {
  URL: link(''),
  FTP: link(''),
  MTO: link('mailto:'),
  LINKSTYLE: unseen,
  TAG: unseen,
  HX: unseen,
  HTL: unseen,
  HEAD: unseen,
  HTML: unseen,
  BCL: unseen,
  BGIMG: unseen,
  JOBNAME: unseen,
  LK: unseen,
  NHR: unseen,
  HR: { run: ({ roff }) => roff.flow.place({ type: 'thematicBreak' }) },
}
