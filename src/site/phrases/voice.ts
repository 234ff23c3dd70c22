/** The interface's words in one language: the project's own, and the English ones where it has none. */
import { IN_PAGES, SECTIONS } from './in-pages.js'
import { IN_SCRIPTS } from './in-scripts.js'
import { digitsOf, filled, PHRASES_GLOBAL, type Phrases, type Values } from './phrase.js'

export const ENGLISH = { ...IN_PAGES, ...IN_SCRIPTS }

/** Each language's own phrases, by its tag. */
export type Translations = Readonly<Record<string, Phrases>>

/** `man3type` gives `3type`. */
export const sectionOf = (folder: string): string => folder.slice('man'.length)

export class Voice {
  /** `language` is absent where the project has no phrases for it. */
  constructor(
    private readonly own: Phrases = {},
    private readonly language?: string,
  ) {}

  say(key: keyof typeof ENGLISH, values?: Values): string {
    return this.ownPhrase(key, values) ?? filled(ENGLISH[key], values)
  }

  /** One of the project's own texts, such as its title, which is its own key. */
  translate(text: string): string {
    return this.ownPhrase(text) ?? text
  }

  number(count: number): string {
    return digitsOf(count, this.language)
  }

  sectionTitle(folder: string): string {
    const main = folder.slice(0, 'man1'.length)
    const inherited = () => `${this.ownPhrase(main) ?? SECTIONS[main]} (${folder.slice(main.length)})`
    return this.ownPhrase(folder) ?? SECTIONS[folder] ?? inherited()
  }

  /** As in `12 pages and 1 alias`. */
  extent(pageCount: number, aliasCount: number): string {
    const [pages, aliases] = [this.say('pages', { count: pageCount }), this.say('aliases', { count: aliasCount })]
    if (aliasCount === 0) return pages
    return pageCount === 0 ? aliases : this.say('pagesAndAliases', { pages, aliases })
  }

  /** The file that gives the scripts their words, if the project has any for this language. */
  get scriptFile(): string | undefined {
    return this.language && `assets/words/${this.language}.js`
  }

  get script(): string {
    const spoken = Object.entries(this.own).filter(([key]) => Object.hasOwn(IN_SCRIPTS, key))
    return `window.${PHRASES_GLOBAL} = ${JSON.stringify(Object.fromEntries(spoken))}\n`
  }

  private ownPhrase(key: string, values?: Values): string | undefined {
    const phrase = Object.hasOwn(this.own, key) ? this.own[key] : undefined
    return phrase && filled(phrase, values, this.language)
  }
}

/** `pt-BR` takes from `pt` what it lacks. */
export function voiceFor(language: string, translations: Translations): Voice {
  const tags = [language.replace(/-.*/, ''), language].filter((tag) => Object.hasOwn(translations, tag))
  return new Voice(Object.assign({}, ...tags.map((tag) => translations[tag])), tags.at(-1))
}
