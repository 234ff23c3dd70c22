/** Lines that groff may read otherwise than we do because of what came before them. */
import type { SourceLine } from '../../roff/source.js'
import { isOdd } from './odd-lines.js'

/** Is shown each line in turn, and says whether that one is in doubt. */
export type Watcher = (line: SourceLine, next: SourceLine | undefined) => boolean

/** As tbl sees them. */
const TABLE_MARK = /^\.T[SE](?!\S)/
const TITLE_MACROS = new Set(['TH', 'Dd', 'Dt', 'Os'])
const LABEL_MACROS = new Set(['TP', 'TQ', 'SH', 'SS'])
/** groff cuts a name at an escape, which to it is all that is not ASCII. No heading ends what these then do. */
const MANGLED_LASTING_CALL =
  /^[.'][ \t]{0,40}(?:am|cc|d[aeis]|e[cov]|i[efgt]|r[mn]|tr|while|EQ|TS|PD)(?:\\[^{}"\r\n]|[^ -~\t\r])/
/** With a tab after it, tbl or eqn does not see the call. */
const MISSED_MARK = /^\.(?:T[SE]|E[QN])\t/
/** With the line end for its delimiter, an escape swallows the next line, whatever that is. */
const LINE_END_DELIMITER = /(?<!\\)\\[ABCDHLNRSXZbhlovwx]$/
/** Left open in a call's name, a bracket takes the next line for arguments, and the one after that for text. */
const OPEN_BRACKET_IN_NAME = /^[.'][ \t]{0,40}[^\s\\]*\\[fn*]?\[[^\]]*$/
/** There is one input trap. If the macro package had set it, its tag or heading never ends. */
const FOREIGN_TRAP = /^[.'][ \t]{0,40}itc?\b(?!.*an-trap)/
const LASTING_FAULTS = [MANGLED_LASTING_CALL, MISSED_MARK, LINE_END_DELIMITER, OPEN_BRACKET_IN_NAME, FOREIGN_TRAP]
/** The group is there if the change is to the previous font. */
export const FONT_CHANGE = /(?:\\f|^\.ft\b *)(?:(P|\[P?\]|$)|)/

/**
 * No heading undoes these. The package's macros need their backslashes and call one another,
 * and another environment has its own line length and hyphenation.
 */
export function alteredFormatter(): Watcher {
  return ({ state }, next) => state.altered || next?.state.altered === true
}

export function lastingDamage(): Watcher {
  let damaged = false
  return ({ role, content }) => {
    damaged ||= role !== 'definition' && LASTING_FAULTS.some((fault) => fault.test(content))
    return damaged
  }
}

/** tbl heeds no heading and no condition, and a table starts with the previous font of the text before it. */
export function troubledTables(): Watcher {
  let open = false
  let fontChanged = false
  return ({ name, role, callee, value, content }, next) => {
    if (callee === 'macro' && TABLE_MARK.test(value)) {
      open = name === 'TS'
      fontChanged = false
    }
    const firstChange = open && !fontChanged ? FONT_CHANGE.exec(content) : null
    fontChanged ||= firstChange !== null
    return (
      firstChange?.[1] !== undefined ||
      (open && (next?.role === 'heading' || role === 'skipped' || role === 'definition'))
    )
  }
}

/** eqn heeds no heading either. */
export function openEquations(): Watcher {
  let open = false
  return ({ name, value }, next) => {
    if (value[0] === '.' && (name === 'EQ' || name === 'EN')) open = name === 'EQ'
    return open && next?.role === 'heading'
  }
}

/** Nor does a heading end the wait for a tag or a title. */
export function interruptedLabels(lacksLabel: (line: SourceLine) => boolean): Watcher {
  let awaited = false
  return (line, next) => {
    const { name, role } = line
    if (LABEL_MACROS.has(name)) awaited = lacksLabel(line) || line.value.includes('\\#')
    if (role === 'tag' || role === 'heading' || name === 'IP') awaited ||= line.content.includes('\\c')
    return awaited && next?.role === 'heading'
  }
}

/** An `.el` with no `.ie` takes one that the macro package has left open. */
export function strayBranches(): Watcher {
  let open = 0
  return ({ name, callee }) => {
    if (callee !== 'request') return false
    if (name === 'ie') open++
    if (name !== 'el') return false
    const stray = open === 0
    if (!stray) open--
    return stray
  }
}

/** groff starts a new page at a second title line, with its margins reset. mdoc prints its header at each NAME. */
export function laterTitles(): Watcher {
  let titled = false
  let headed = false
  return ({ name, args, role, callee }) => {
    const isTitle = callee === 'macro' && (name === 'TH' || name === 'Dd')
    const late = isTitle ? titled || headed : headed && name === 'Sh' && args[0]?.text === 'NAME'
    titled ||= isTitle
    headed ||= role === 'heading'
    return late
  }
}

/** The footer repeats the title's words, with all that is odd in them, after the last line. */
export function oddFooters(): Watcher {
  let odd = false
  return (line, next) => {
    odd ||= line.callee === 'macro' && TITLE_MACROS.has(line.name) && isOdd(line)
    return odd && next === undefined
  }
}

/** groff does not fill an mdoc column list, so there a line of text is a line of output. */
export function textInColumns(): Watcher {
  const lists: boolean[] = []
  return ({ type, name, args }) => {
    if (name === 'Bl') lists.push(args.some(({ text }) => text === '-column'))
    else if (name === 'El') lists.pop()
    return type === 'text' && lists.at(-1) === true
  }
}

/** At the end of a link that never began, groff still prints an address: the last one, or none in brackets. */
export function strayLinkEnds(): Watcher {
  let open = false
  return ({ name, args, callee }) => {
    if (callee !== 'macro') return false
    if (name === 'UR' || name === 'MT') open = args.length > 0
    if (name !== 'UE' && name !== 'ME') return false
    const stray = !open
    open = false
    return stray
  }
}

/** groff 1.23 sets an example in roman, and 1.22.4 in the font of the text before it. */
export function styledExamples(): Watcher {
  return ({ name, callee, state }) => name === 'EX' && callee === 'macro' && (state.bold || state.italic)
}

/** We show lists and the newer synopses as the latest groff does. 1.22.4, 1.23 and mandoc set them otherwise. */
export function newestMacros(): Watcher {
  return ({ name, args, callee }) =>
    callee === 'macro' &&
    (name === 'LS' || name === 'LE' || (name === 'SY' && args.length > 1) || (name === 'YS' && args.length > 0))
}
