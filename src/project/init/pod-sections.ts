/** POD does not say which section a page is in; the build does. */
import { posix } from 'node:path'
import { nameInPath, stemOf } from '../../convert/page-name.js'
import { nearestFirst } from './build-files.js'
import type { Clues } from './choice.js'

const SECTION_OPTION = /\s(?:--section[= ]|-s *)["']?(\d\w*)/
/** A list such as `POD3 = tea.pod` or `man5_sources += tea.pod`. */
const SECTION_LIST = /^\s*\w*(?:man|pod)s?_?(\d)(?!\d)\w*\s*[+:]?=/i
const LIBRARY_SYNOPSIS = /^=head1 +SYNOPSIS\s+(?:#include|use [A-Z])/m

const escaped = (text: string) => text.replace(/\W/g, '\\$&')

/** Undefined where the file's name tells. */
export function podSection(path: string, { builds, tree: { files, textOf } }: Clues): string | undefined {
  if (nameInPath(path)) return undefined
  const stem = stemOf(path)
  const folder = posix.dirname(path)
  const named = (name: string) =>
    new RegExp(`(?<![\\w./-])(?:\\$[({]\\w+[)}]/)?${escaped(name)}\\.(\\d[a-z]*)(?![\\w-]|\\.\\d)`)
  for (const build of nearestFirst(builds, path)) {
    const fromBuild = posix.relative(posix.dirname(build.path), path)
    const calls = build.text.split('\n').filter((line) => line.includes(fromBuild))
    const section =
      named(posix.join(posix.dirname(fromBuild), stem)).exec(build.text)?.[1] ||
      calls.map((line) => line.split(/\s+/).includes(fromBuild) && SECTION_LIST.exec(line)?.[1]).find(Boolean) ||
      (calls.length === 1 ? SECTION_OPTION.exec(calls.join())?.[1] : undefined)
    if (section) return section
  }
  const built = [...'135782469'].find((section) => files.has(posix.join(folder, `${stem}.${section}`)))
  return built ?? (LIBRARY_SYNOPSIS.test(textOf(path)) || /(?:^|\/)lib\//.test(path) ? '3' : '1')
}
