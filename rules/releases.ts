import type { Style } from '../src/lint/rule.js'

const headings = (list: string) => list.split(', ')
const OPENING = 'SYNOPSIS, CONFIGURATION, DESCRIPTION, OPTIONS, EXIT STATUS, RETURN VALUE, ERRORS, ENVIRONMENT, FILES'
const CLOSING = 'BUGS, EXAMPLES, AUTHORS, REPORTING BUGS, COPYRIGHT, SEE ALSO'

const OLDEST: Style = {
  house: true,
  release: '5.13',
  sectionOrder: headings(`NAME, ${OPENING}, VERSIONS, ATTRIBUTES, CONFORMING TO, NOTES, ${CLOSING}`),
  standardsHeading: 'CONFORMING TO',
  librarySection: false,
  manualArgument: true,
  titleCase: 'upper',
  tableComment: false,
  listMarkers: false,
  linuxVersionWording: false,
  bracketGlyphs: false,
  lowercaseGlibc: false,
  symbolicLinkTerm: false,
  nullCharacterTerm: false,
  cancellation: 'cancellation',
  dummyInExamples: false,
  paragraphMacro: 'PP',
  stackedTagMacro: false,
  backslash: '\\e',
  bracketFonts: false,
}

/** What each release changed, oldest first. */
const CHANGES: readonly (Partial<Style> & { release: string })[] = [
  {
    release: '6.00',
    sectionOrder: headings(`NAME, LIBRARY, ${OPENING}, VERSIONS, ATTRIBUTES, STANDARDS, NOTES, CAVEATS, ${CLOSING}`),
    standardsHeading: 'STANDARDS',
    librarySection: true,
    manualArgument: false,
    nullCharacterTerm: true,
    cancellation: 'cancelation',
  },
  { release: '6.02', titleCase: 'real', tableComment: true, listMarkers: true, linuxVersionWording: true },
  { release: '6.03', bracketGlyphs: true, lowercaseGlibc: true, symbolicLinkTerm: true },
  {
    release: '6.04',
    sectionOrder: headings(
      `NAME, LIBRARY, ${OPENING}, ATTRIBUTES, VERSIONS, STANDARDS, HISTORY, NOTES, CAVEATS, ${CLOSING}`,
    ),
  },
  { release: '6.05', dummyInExamples: true },
  { release: '6.06', paragraphMacro: 'P', stackedTagMacro: true },
  { release: '6.9.1', backslash: '\\[rs]' },
  { release: '6.14', bracketFonts: true },
]

export const RELEASES = [OLDEST, ...CHANGES].map(({ release }) => release)
export const NEWEST_RELEASE = CHANGES.at(-1)?.release ?? OLDEST.release

function compareReleases(a: string, b: string): number {
  const [left, right] = [a.split('.'), b.split('.')]
  return [0, 1, 2].map((part) => Number(left[part] ?? 0) - Number(right[part] ?? 0)).find(Boolean) ?? 0
}

/** The style at a release such as `6.03`; undefined if that is no release number, or a future one. */
export function styleAt(release: string): Style | undefined {
  if (!/^\d+\.\d+(\.\d+)?$/.test(release) || compareReleases(release, NEWEST_RELEASE) > 0) return undefined
  const changes = CHANGES.filter((change) => compareReleases(change.release, release) <= 0)
  return Object.assign({}, OLDEST, ...changes, { release })
}
