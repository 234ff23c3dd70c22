import { isMap, parseDocument } from 'yaml'
import { causeOf } from '../common/errors.js'
import type { TitleLine } from '../document/types.js'

export interface FrontMatter {
  title: TitleLine
  authors: string[]
  description: string
}

/** The YAML parser compares each key with all before it. */
const LONGEST = 16_384

/** Takes pandoc's keys as well as our own; a site generator's other keys are passed over. */
export function readFrontMatter(source: string): FrontMatter | { cause: string } {
  if (source.length > LONGEST) return { cause: `it is longer than ${LONGEST} characters` }
  let data: Record<string, unknown>
  try {
    // With the failsafe schema, version 1.10 and a date stay as typed.
    const yaml = parseDocument(source, { schema: 'failsafe', prettyErrors: false, logLevel: 'error' })
    if (yaml.errors[0]) throw yaml.errors[0]
    if (yaml.contents && !isMap(yaml.contents)) return { cause: 'it is not a list of keys and values' }
    data = Object(yaml.toJS())
  } catch (error) {
    return { cause: causeOf(error) }
  }
  const field = (...keys: string[]) => keys.map((key) => scalar(data[key])).find(Boolean) ?? ''
  return {
    title: {
      name: field('title', 'name'),
      section: field('section'),
      date: field('date'),
      source: field('source', 'footer'),
      manual: field('manual', 'header'),
    },
    authors: [data.author ?? data.authors]
      .flat()
      .flatMap((author) => scalar(author) || scalar(Object(author).name) || []),
    description: field('description'),
  }
}

function scalar(value: unknown): string {
  return typeof value === 'string' ? value.replace(/\s+/g, ' ').trim() : ''
}
