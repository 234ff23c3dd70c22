/** The programs that say whether a fix shows. Each gives what a reader gets of a page, or nothing if it fails on it. */
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { groff, output } from '../conformance/formatters.js'

/** So wide that no paragraph of a case wraps: a fix may change the gap after a sentence. */
const WIDTH = 10_000

/** The page's lines as groff sets them, with their indents and fonts; only the size of gaps is left out. */
function appearance(text) {
  const shown = groff({ source: Buffer.from(text.replace(/^\.ll\b.*/gm, '.')) }, WIDTH).replace(/[─-╿]/g, ' ')
  const lines = shown.trim().split('\n').slice(1, -1)
  const tidy = (line) => line.replace(/(?<=\S)[ \u00a0]+/g, ' ').trimEnd()
  return lines
    .map(tidy)
    .join('\n')
    .replace(/\n{3,}/g, '\n\n')
    .trim()
}

function whatis(text) {
  const folder = mkdtempSync(join(tmpdir(), 'manwright-whatis-'))
  try {
    const path = join(folder, 'page.1')
    writeFileSync(path, text)
    return output('lexgrog', [path]).replaceAll(path, '').replace(/ +/g, ' ')
  } finally {
    rmSync(folder, { recursive: true })
  }
}

function through(program, ...args) {
  return (text) => {
    const roff = output(program, args, text)
    return roff && appearance(/^\.TH/m.test(roff) ? roff : `.TH page 1\n${roff}`)
  }
}

/** groff is the one on the PATH, so the same checks serve for each of its versions. */
export const JUDGES = {
  roff: { groff: appearance, lexgrog: whatis },
  markdown: {
    'go-md2man': through('go-md2man'),
    pandoc: through('pandoc', '-f', 'markdown', '-t', 'man'),
    gfm: through('pandoc', '-f', 'gfm', '-t', 'man'),
    ronn: through('ronn', '--roff', '--pipe'),
    lowdown: through('lowdown', '-Tman'),
  },
}
