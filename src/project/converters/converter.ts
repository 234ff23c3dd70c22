/** A configuration's converter, made ready for one page. */
import { dirname, relative, resolve } from 'node:path'
import { labelled, UserError } from '../../common/errors.js'
import type { ConverterSettings } from '../../config/schema.js'
import type { Converter } from '../../convert/page.js'
import { nameInPath, stemOf } from '../../convert/page-name.js'
import { compressionOf } from '../../input/compression.js'
import { decodePage } from '../../input/decode.js'
import { withSlashes } from '../../system/paths.js'
import type { PageContent } from '../pages/load.js'
import { runCommand } from './run.js'

const DEFAULT_SECONDS = 30
const PLACEHOLDER = /\{(name|section|folder)\}/g
/** docutils writes into the page what a fragment lacks, at line numbers that any fix above would change. */
const LINE_OF_COMPLAINT = /^(\.IP "System Message: .*), line \d+/gm

export interface ConverterPlace {
  /** The configuration's folder and the page's file, both absolute. */
  folder: string
  file: string
  /** What messages call the page. */
  label: string
  /** Goes before a fragment. */
  preamble?: string | undefined
}

export function converterFor(settings: ConverterSettings, place: ConverterPlace, page: PageContent): Converter {
  const { folder, file, label, preamble = '' } = place
  const { name, section } = nameInPath(file) ?? { name: stemOf(file), section: '1' }
  const fill = (word: string, from: string) => {
    const values: Record<string, string> = {
      name,
      section,
      folder: `./${withSlashes(relative(from, dirname(file)))}`.replace(/\/$/, ''),
    }
    const filled = word.replace(PLACEHOLDER, (_, key: string) => values[key] as string)
    if (filled.startsWith('-') && !word.startsWith('-')) {
      throw new UserError(`${label}: not converted, since the converter would take "${filled}" for an option`)
    }
    return filled
  }
  const cwd = resolve(folder, fill(settings.cwd ?? '.', folder))
  const [program = '', ...args] = settings.command
  // A program that is given by its path is found from the configuration's folder, wherever it runs.
  const found = cwd !== folder && /[/\\]/.test(program) ? resolve(folder, program) : program
  const command = [found, ...args.map((word) => fill(word, cwd))]
  const seconds = settings.timeout ?? DEFAULT_SECONDS

  return async (text) => {
    // The converter gets the page's own encoding and line ends, as in the project's build.
    const whole = preamble + text
    const input = compressionOf(page.bytes) ? Buffer.from(whole) : whole === page.text ? page.bytes : page.encode(whole)
    const { output, messages } = await runCommand({ command, folder: cwd, input, seconds }).catch((error) => {
      throw labelled(label, error)
    })
    const roff = decodePage(output, `${label}: the converter's output`, file).text
    return preamble ? { roff: roff.replace(LINE_OF_COMPLAINT, '$1') } : { roff, messages }
  }
}
