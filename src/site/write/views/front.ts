/** The front page. */

import type { Element } from 'hast'
import { groupBy } from '../../../common/group-by.js'
import { languageName, languageTag, urlBetween } from '../../address.js'
import { sectionOf, type Voice } from '../../phrases/voice.js'
import type { Group } from '../groups.js'
import { languageOfLocale } from '../languages.js'
import { type Content, type Frame, searchButton } from './frame.js'
import { entryList, extentOf, fullSectionTitle, type SectionIndex, SHORT_LIST } from './indexes.js'
import { link, list, tag } from './parts.js'
import { titleBlock } from './title.js'

export interface FrontParts {
  sections: SectionIndex[]
  groups: Group[]
  /** The project's own. */
  heading: string | undefined
  text: Element | undefined
  switches: Element[]
}

/** How many of a long group's pages are shown. */
const SAMPLE = 8

function card({ folder, file, entries }: SectionIndex, voice: Voice): Element {
  const section = sectionOf(folder)
  const number = tag('span', 'numeral', section.charAt(0), section.length > 1 && tag('small', {}, section.slice(1)))
  const words = [' ', tag('b', {}, voice.sectionTitle(folder)), ' ', tag('small', {}, extentOf(entries, voice))]
  return tag('a', { href: urlBetween('', file) }, number, words)
}

/** `follows` says that other parts stand above, under whose last heading the cards would else fall. */
function cards(locale: string, sections: SectionIndex[], follows: boolean, voice: Voice): Element {
  const name = languageName(locale)
  const heading = name
    ? tag('h2', { id: locale, lang: languageTag(locale) }, name)
    : follows && tag('h2', {}, voice.say('sections'))
  return tag('section', 'cards', heading, list(sections.map((section) => card(section, voice))))
}

function spelledOut({ locale, folder, file, entries }: SectionIndex, voice: Voice): Element {
  const text = [fullSectionTitle(folder, voice), languageName(locale)].filter(Boolean).join(' · ')
  return tag('section', {}, tag('h2', {}, link({ text, url: urlBetween('', file) })), entryList(entries, '', voice))
}

function groupSample({ title, file, entries }: Group, voice: Voice): Element {
  const url = urlBetween('', file)
  const isLong = entries.length > 1.5 * SAMPLE
  const more = isLong && tag('p', 'more', link({ text: voice.say('allPages', { count: entries.length }), url }))
  const heading = tag('h2', {}, link({ text: voice.translate(title), url }))
  return tag('section', {}, heading, entryList(isLong ? entries.slice(0, SAMPLE) : entries, '', voice), more)
}

export function frontView(
  { sections, groups, heading, text, switches }: FrontParts,
  language: string,
  frame: Frame,
): Content {
  const voice = frame.voice(language)
  const voiceOf = (locale: string) => frame.voice(languageOfLocale(locale, language))
  const title = voice.translate(frame.title)
  const entries = sections.flatMap((section) => section.entries)
  const byLocale = groupBy(sections, ({ locale }) => locale)
  const body =
    entries.length > SHORT_LIST || groups.length > 0
      ? Array.from(byLocale, ([locale, some]) =>
          cards(locale, some, text !== undefined || groups.length > 0, voiceOf(locale)),
        )
      : sections.map((section) => spelledOut(section, voiceOf(section.locale)))
  const below = [...switches, searchButton(voice.say('searchByName'))]
  const top = titleBlock([extentOf(entries, voice)], tag('h1', {}, heading ?? title), below)
  return { kind: 'front', title, content: [top, text, ...groups.map((group) => groupSample(group, voice)), ...body] }
}
