/** The lists of one release: its front page, its sections and its groups. */
import { fileOf, urlBetween } from '../address.js'
import type { Edition } from '../catalog/edition.js'
import { type FrontText, frontTextBody } from './front-text.js'
import { groupsIn } from './groups.js'
import { alternatesOf, languageOfLocale } from './languages.js'
import type { Changes } from './releases.js'
import { languageLinks, outsideUrl, type Setting } from './surroundings.js'
import type { Frame, View } from './views/frame.js'
import { frontView } from './views/front.js'
import { groupView, sectionIndexesOf, sectionView } from './views/indexes.js'
import { languageSwitch, releaseSwitch } from './views/title.js'

export function* indexViews(
  { edition, editions, options, groupsFor, language }: Setting,
  frame: Frame,
  frontText: FrontText | undefined,
  changes: Changes | undefined,
): Generator<View> {
  const { catalog, prefix } = edition

  /** Where a list stands among the releases. `isIn` says whether one has it. */
  function placed(file: string, lang: string, isIn: (other: Edition) => boolean) {
    const from = prefix + file
    const voice = frame.voice(lang)
    const links = editions.map((other) => ({
      text: other.name,
      url: isIn(other) ? urlBetween(from, other.prefix + file) : undefined,
      current: other === edition,
    }))
    const fallback = urlBetween(from, 'index.html')
    const switches = releaseSwitch({ releases: links, changes: changes?.overviewLink(from, voice), fallback }, voice)
    return { voice, switches, place: { file: from, lang, canonical: prefix && links.at(-1)?.url ? file : undefined } }
  }

  const sections = sectionIndexesOf(catalog)
  const { groups } = groupsFor('')
  const front = placed('index.html', language, () => true)
  const text =
    frontText &&
    frontTextBody(frontText, (page) => {
      const address = catalog.find(page, '')?.page.address
      return address ? urlBetween('', fileOf(address)) : outsideUrl(page, options)
    })
  const parts = { sections, groups, heading: frontText?.heading, text, switches: front.switches }
  yield { ...frontView(parts, language, frame), ...front.place }

  for (const section of sections) {
    const lang = languageOfLocale(section.locale, language)
    const { voice, switches, place } = placed(section.file, lang, (other) => other.catalog.hasFolder(section))
    const versions = sections
      .filter(({ folder }) => folder === section.folder)
      .map(({ locale, file }) => ({ locale, lang: languageOfLocale(locale, language), file: prefix + file }))
    const languages = languageSwitch(languageLinks(versions, place.file), voice)
    yield { ...sectionView(section, [...switches, languages], voice), ...place, alternates: alternatesOf(versions) }
  }

  for (const group of groups) {
    const hasIt = (other: Edition) =>
      groupsIn(other.catalog, '', options.groups).groups.some(({ file }) => file === group.file)
    const { voice, switches, place } = placed(group.file, language, (other) => other === edition || hasIt(other))
    yield { ...groupView(group, groups, switches, voice), ...place }
  }
}
