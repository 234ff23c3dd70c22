/** Where the check of a fix proves nothing, because groff may read the page otherwise than we do. */
import type { Edit } from '../../lint/page/types.js'
import type { Parsed } from '../../roff/parsed.js'
import * as find from './finders.js'
import * as watch from './odd-sequences.js'
import { type Finder, onLines, sectionsAround, surveyOf, watched, wholePage } from './survey.js'

export interface BlindSpot {
  name: string
  /** It can follow "the fix was not made, because". */
  reason: string
  find: Finder
}

/** Of those that cover an edit, the first gives the reason. */
export const BLIND_SPOTS: readonly BlindSpot[] = [
  {
    name: 'long-expansion',
    reason: "the page's macros run more lines than can be looked at",
    find: wholePage(({ page }) => !page.nested),
  },
  {
    name: 'macro-as-string',
    reason: 'the page reads a standard macro as a string',
    find: wholePage(find.readsMacroAsString),
  },
  {
    name: 'altered-package',
    reason: 'the page calls a standard macro after it has changed how roff is read',
    find: wholePage(({ lines }) => lines.some(({ callee, state }) => state.altered && callee === 'macro')),
  },
  {
    name: 'altered-formatter',
    reason: 'the page changes an escape character, a control character, the environment or a standard macro',
    find: watched(watch.alteredFormatter),
  },
  {
    name: 'lasting-damage',
    reason: 'a broken request or escape earlier in the page may affect all that follows',
    find: watched(watch.lastingDamage),
  },
  {
    name: 'spreading-problem',
    reason: 'the section has a fault from which groff recovers in its own way',
    find: sectionsAround(find.spreadingProblems),
  },
  {
    name: 'odd-line',
    reason: 'the section has a damaged or rare escape or request, which groff may read differently',
    find: sectionsAround(find.oddLines),
  },
  {
    name: 'troubled-table',
    reason: 'a table in the section is not closed, is conditional, or starts in the previous font',
    find: watched(watch.troubledTables),
  },
  {
    name: 'open-equation',
    reason: 'an equation is still open at a heading',
    find: watched(watch.openEquations),
  },
  {
    name: 'interrupted-label',
    reason: 'a tag or a title is still awaited at a heading',
    find: watched((survey) => watch.interruptedLabels(find.lackingLabel(survey))),
  },
  {
    name: 'stray-branch',
    reason: 'the section has an .el with no .ie',
    find: watched(watch.strayBranches),
  },
  {
    name: 'stray-link-end',
    reason: 'the section ends a link that never began',
    find: watched(watch.strayLinkEnds),
  },
  {
    name: 'later-title',
    reason: 'the section has a second title line, where groff starts a new page',
    find: watched(watch.laterTitles),
  },
  {
    name: 'odd-footer',
    reason: 'the title line has a damaged or rare escape, which the footer repeats',
    find: watched(watch.oddFooters),
  },
  {
    name: 'text-in-columns',
    reason: 'the section has lines of text in a column list, which groff does not fill',
    find: watched(watch.textInColumns),
  },
  {
    name: 'styled-example',
    reason: 'the section has an example after bold or italic text, which groff 1.22 and 1.23 set in different fonts',
    find: watched(watch.styledExamples),
  },
  {
    name: 'newest-macro',
    reason: 'the section has a list or a synopsis that groff 1.23 and later versions set differently',
    find: watched(watch.newestMacros),
  },
  {
    name: 'inherited-font',
    reason: 'a later \\fP returns to a font on which groff 1.22 and 1.23 may disagree',
    find: find.callsBeforeInheritedFonts,
  },
  {
    name: 'tight-heading',
    reason: 'after .PD 0 this may be the only gap before the heading',
    find: onLines(find.gapsBeforeTightHeadings),
  },
  {
    name: 'wide-tag',
    reason: 'after .HP, a call here changes how groff 1.22 measures the next tag',
    find: find.callsBeforeWideTags,
  },
  {
    name: 'untitled-page',
    reason: 'the page has no title line, so man formats it without any macros',
    find: find.callsWithoutTitle,
  },
]

/** Gives the search for the blind spot that covers one of a fix's edits. */
export function blindSpotsOf(page: Parsed): (edits: readonly Edit[]) => BlindSpot | undefined {
  if (page.language === 'markdown') return () => undefined
  const survey = surveyOf(page)
  const found = BLIND_SPOTS.flatMap((spot) => {
    const covers = spot.find(survey)
    return covers ? [{ spot, covers }] : []
  })
  return (edits) => found.find(({ covers }) => edits.some(covers))?.spot
}
