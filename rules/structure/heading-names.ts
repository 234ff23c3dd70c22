import type { Style } from '../../src/lint/rule.js'

/** Each standard heading, with the variants that pages use for it. */
const VARIANTS: Readonly<Record<string, readonly string[]>> = {
  SYNOPSIS: ['SYNOPSYS', 'SYNOPIS'],
  DESCRIPTION: ['DESCRIPTIONS'],
  OPTIONS: ['OPTION'],
  'RETURN VALUE': ['RETURN VALUES'],
  ERRORS: ['ERROR'],
  FILES: ['FILE'],
  NOTES: ['NOTE'],
  CAVEATS: ['CAVEAT'],
  BUGS: ['BUG'],
  EXAMPLES: ['EXAMPLE'],
  STANDARDS: ['STANDARD', 'CONFORMING TO'],
  'SEE ALSO': ['SEE-ALSO', 'SEEALSO'],
}

const STANDARD_OF = new Map(
  Object.entries(VARIANTS).flatMap(([standard, variants]) => variants.map((variant) => [variant, standard] as const)),
)

/** The standard heading that a title is, or is a variant of; undefined for a page's own heading. */
export function standardHeading(title: string, { sectionOrder }: Style): string | undefined {
  const capitals = title.toUpperCase()
  return [capitals, STANDARD_OF.get(capitals)].find((it) => it && sectionOrder.includes(it))
}
