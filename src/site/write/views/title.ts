/** The top of a view. */
import type { Element } from 'hast'
import type { PageName } from '../../../document/page-name.js'
import type { Voice } from '../../phrases/voice.js'
import { type Link, link, list, navigation, tag } from './parts.js'

export interface Releases {
  /** The file in each release, the oldest first. */
  releases: Link[]
  changes?: Link
  /** Where to go if the newest release lacks the file. */
  fallback: string
}

/** The heading, with a line above it that says where the reader is. */
export function titleBlock(trail: (Element | string)[], heading: Element, below: (Element | false)[] = []): Element {
  const parts = trail.filter(Boolean).flatMap((part, index) => (index > 0 ? [' · ', part] : [part]))
  return tag('header', {}, parts.length > 0 && tag('p', 'trail', parts), heading, below)
}

function oldReleaseNotice(own: Link, newest: Link, fallback: string, voice: Voice): Element {
  const release = newest.text
  const onward = newest.url
    ? [link({ text: voice.say('readIn', { release }), url: newest.url })]
    : [voice.say('notIn', { release }), ' ', link({ text: voice.say('goToRelease', { release }), url: fallback })]
  return tag('p', 'old-release', voice.say('oldRelease', { release: own.text }), ' ', onward)
}

export function releaseSwitch({ releases, changes, fallback }: Releases, voice: Voice): Element[] {
  const [own, newest] = [releases.find(({ current }) => current), releases.at(-1)]
  if (releases.length < 2 || !own || !newest) return []
  const choice = navigation('releases', voice.say('releases'), list(releases.map(link)), changes && link(changes))
  return own === newest ? [choice] : [choice, oldReleaseNotice(own, newest, fallback, voice)]
}

export function languageSwitch(translations: Link[], voice: Voice): Element | false {
  return translations.length > 0 && navigation('translations', voice.say('languages'), list(translations.map(link)))
}

export function pageHeading({ name, section }: PageName): Element {
  return tag('h1', {}, name, tag('span', {}, `(${section})`))
}
