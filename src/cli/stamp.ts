import { counted } from '../common/counted.js'
import { UserError } from '../common/errors.js'
import { printable } from '../common/printable.js'
import { STDIN } from '../input/read.js'
import { stampRelease } from '../project/stamp/release.js'
import { updateDates } from '../project/stamp/update.js'
import type { Options } from './commands.js'
import { workspaceFor } from './operands.js'
import { print, printToStderr, warn } from './output.js'

export async function run(paths: string[], options: Options): Promise<number> {
  const { out, update } = options
  const version = [options.release].flat().at(-1)
  if (update ? version || out : !version || !out) {
    throw new UserError('stamp needs both --release VERSION and --out DIR, or else --update alone')
  }
  if (paths.includes(STDIN)) throw new UserError('standard input has no history to date it by: name the page instead')
  const workspace = workspaceFor(options)
  let [done, failed] = [0, 0]
  function fail(message: string): void {
    warn(message)
    failed++
  }

  if (version && out) {
    await stampRelease(workspace, { paths, version, out }, { warn, fail, page: () => void done++ })
    printToStderr(`Wrote ${counted(done, 'page')} to ${printable(out)}.\n`)
  } else {
    await updateDates(workspace, paths, {
      warn,
      fail,
      page({ path, from, to }) {
        print(`${printable(`${path}: ${from} → ${to}`)}\n`)
        done++
      },
    })
    printToStderr(`Set the date of ${counted(done, 'page')}.\n`)
  }
  return failed > 0 ? 2 : 0
}
