import { counted } from '../common/counted.js'
import { UserError } from '../common/errors.js'
import { printable } from '../common/printable.js'
import { CONFIG_NAME } from '../project/config/find.js'
import { initProject } from '../project/init.js'
import { openWorkspace } from '../project/workspace.js'
import { MANWRIGHT } from './invocation.js'
import { printToStderr } from './output.js'

export async function run(operands: string[]): Promise<number> {
  if (operands.length) throw new UserError('init takes no path; run it in the top folder of the project')
  const { preset, pages, pageCount, displaced } = await initProject(openWorkspace('.'))
  const place = pages[0] === '.' ? 'this folder' : printable(new Intl.ListFormat('en').format(pages))
  printToStderr(`Wrote ${CONFIG_NAME}.
It takes ${counted(pageCount, 'page')} in ${place}, with the preset ${preset}.
${displaced ? `Below this folder, ${printable(displaced)} no longer holds.\n` : ''}
Next:
  ${MANWRIGHT} lint           see what is wrong
  ${MANWRIGHT} fix            mend what can be mended safely
  ${MANWRIGHT} hook install   do both at each git commit
  ${MANWRIGHT} site --serve   preview the pages as a web site
`)
  return 0
}
