/** Keeps alive the URLs that earlier releases had while they were the current one. */
import { fileOf, urlBetween } from '../address.js'
import type { Build } from '../build.js'
import type { Edition } from '../catalog/edition.js'
import { relatedTo, successorOf } from './successors.js'
import { aliasPage } from './views/alias.js'
import { type Frame, renderView } from './views/frame.js'
import { removedView } from './views/not-found.js'

export async function writeDeparted(editions: Edition[], frame: Frame, build: Build): Promise<void> {
  const [current, ...earlier] = editions.toReversed()
  if (!current) return
  const written = new Set<string>()
  for (const edition of earlier) {
    for (const entry of edition.catalog.entries) {
      const file = fileOf(entry.address)
      if (current.catalog.at(entry.address) || written.has(file)) continue
      written.add(file)
      await build.pause()
      const successor = successorOf(entry, edition, current)
      if (successor) {
        build.output.put(file, aliasPage({ ...entry, page: successor }, frame))
        continue
      }
      const last = { text: edition.name, url: urlBetween(file, edition.prefix + fileOf(entry.page.address)) }
      const related = relatedTo(entry.page, edition, current)
      const view = removedView(entry, current.name, last, related, frame.voice(entry.page.language))
      build.output.put(file, renderView(view, frame))
    }
  }
}
