/** What the later stages know of a page. The summary is plain data, which the cache can keep. */
import type { Document, TitleLine } from '../../document/types.js'
import type { Address } from '../address.js'
import type { Draft } from './draft.js'
import type { Contents } from './page-text.js'

export interface Summary extends Contents {
  title: TitleLine
  names: string[]
  description: string
  /** A tag such as `pt-BR`. */
  language: string
  /** On a link page, the path of the page that it stands for. */
  aliasOf?: string
  /** The limit at which the parser stopped. */
  cutShort?: string
  /** Whether the parser had to pass over something that a reader may miss. */
  lacking: boolean
}

export interface Source extends Summary {
  path: string
  /** The path below the folder that was given. */
  below: string
  /** It is built from a template, which is what its writers edit. */
  isBuilt: boolean
  address: Address
  /** Changes when the page, or a file that it includes, does. */
  hash: string
  /** Says that its encoding may have been guessed wrongly. */
  doubt: string | undefined
  /** These read the page again. */
  text(): Promise<string>
  document(): Promise<Document>
  /** Spares parsing it again, if it was parsed for this build. */
  draft: Draft | undefined
}

/** A link page or a symbolic link. */
export interface LinkFile {
  path: string
  address: Address
  /** The path that it names. */
  target: string
  /** The path of the page that it is known to lead to. Any other is looked for by name, as it may be in another package. */
  pagePath?: string
}
