/** From mdast to the document. */
import type { Definition, Heading, Nodes, Root } from 'mdast'
import { oneLine, text } from '../document/inline.js'
import { describe } from '../document/names.js'
import type { Block, Document, Inline, Section } from '../document/types.js'
import { readBlock, type Setting } from './blocks.js'
import { headingLabel, readInlines } from './inline.js'
import { descendants, textOf, titleOf } from './nodes.js'
import { type Opening, readOpening } from './title.js'

export interface Reading extends Pick<Setting, 'tables' | 'termLines'> {
  document: Document
  opening: Opening
  sections: Map<Nodes, Section>
}

export function readDocument(root: Root, source: string, fileName: string | undefined): Reading {
  const opening = readOpening(root.children, fileName)
  const setting: Setting = {
    definitions: definitionsIn(root),
    ronn: opening.ronn !== undefined,
    headings: new Set(root.children.flatMap((node) => (node.type === 'heading' ? headingLabel(textOf(node)) : []))),
    source,
    section: '',
    tables: new Map(),
    termLines: new Set(),
  }
  const nodes = root.children.filter((node) => !opening.nodes.has(node))
  const children: Block[] = []
  const sections = new Map<Nodes, Section>()
  const open: { level: Heading['depth']; section: Section }[] = []
  for (const node of nodes) {
    while (node.type === 'heading' && (open.at(-1)?.level ?? 0) >= node.depth) open.pop()
    const siblings = open.at(-1)?.section.children ?? children
    if (node.type !== 'heading') {
      for (const block of readBlock(node, setting)) siblings.push(block)
      continue
    }
    const heading = readInlines(titleOf(node), setting)
    const section: Section = { type: 'section', depth: open.length + 1, heading, children: [] }
    if (open.length === 0) setting.section = oneLine(heading).toUpperCase()
    siblings.push(section)
    sections.set(node, section)
    open.push({ level: node.depth, section })
  }
  const whole = withImpliedSections(children, opening)
  const document: Document = { type: 'document', title: opening.title, ...describe(whole), children: whole }
  return { document, opening, sections, tables: setting.tables, termLines: setting.termLines }
}

function definitionsIn(root: Root): Map<string, Definition> {
  const definitions = new Map<string, Definition>()
  for (const node of descendants(root)) {
    if (node.type === 'definition' && !definitions.has(node.identifier)) definitions.set(node.identifier, node)
  }
  return definitions
}

/** ronn makes NAME from the title, and pandoc makes AUTHORS from the title block. */
function withImpliedSections(blocks: Block[], { summary, authors }: Opening): Block[] {
  const has = (title: RegExp) => blocks.some((block) => block.type === 'section' && title.test(oneLine(block.heading)))
  let result = blocks
  if (summary && !has(/^name$/i)) {
    const name = section('NAME', [text(`${summary.names} - ${summary.description}`)])
    // Text before the first heading would run on in NAME, and spoil the index.
    const intro = blocks.filter((block) => block.type !== 'section')
    const described = intro.length > 0 && !has(/^description$/i)
    if (described) result = [name, { ...section('DESCRIPTION', []), children: intro }, ...blocks.slice(intro.length)]
    else result = [{ ...name, children: name.children.concat(intro) }, ...blocks.slice(intro.length)]
  }
  if (authors.length > 0 && !has(/^authors?$/i)) result = [...result, section('AUTHORS', [text(authors.join(', '))])]
  return result
}

function section(title: string, children: Inline[]): Section {
  return { type: 'section', depth: 1, heading: [text(title)], children: [{ type: 'paragraph', children }] }
}
