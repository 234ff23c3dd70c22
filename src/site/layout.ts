/** The way for a site to put its own layout around each view. */
import type { Element } from 'hast'
import type { h } from 'hastscript'
import { UserError } from '../common/errors.js'

/** What a layout is given. All nodes are hast. */
export interface LayoutParts {
  kind: 'page' | 'section' | 'front' | 'changes' | 'missing'
  /** The file's path in the site, and the URL from there to the site's root, with its slash. */
  file: string
  root: string
  lang: string
  title: string
  description: string
  /** The children of `<head>`: the title, the style sheets, the script and so on. */
  head: Element[]
  /** The bar with the site's name, its links and the search button. */
  header: Element
  main: Element
  footer: Element
  /** hastscript's, to make more elements with. */
  h: typeof h
}

/** Gives the `<html>` element. */
export type Layout = (parts: LayoutParts) => Element

/** A fault of the layout would strike every page, so it ends the build. */
export class LayoutError extends UserError {}
