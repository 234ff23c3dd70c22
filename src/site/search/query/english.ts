/** What the search knows of everyday English. In a manual of another language, it changes nothing. */
import { stemOf } from '../words.js'

export const FILLERS = new Set(
  'a an and are by can do does for from how i in is it my of on or the to what when where which who why with'.split(
    ' ',
  ),
)

/** A reader says one of these, and a page's description another. */
const SYNONYMS = [
  'delete remove erase',
  'create make',
  'directory folder',
  'show display print list',
  'search find locate',
  'get obtain retrieve',
  'change modify set control configure',
  'run execute',
  'end terminate stop',
].map((words) => words.split(' ').map(stemOf))

export const synonymsOf = (stem: string): string[] => SYNONYMS.find((stems) => stems.includes(stem)) ?? []

/** What a reader adds to a name to say what it is, as in `O_CLOEXEC flag`. */
const KINDS = [
  'option flag switch argument parameter setting directive config configuration key variable field',
  'constant macro error signal function syscall command hook file meaning',
].flatMap((words) => words.split(' ').map(stemOf))

export const namesAKind = (word: string): boolean => KINDS.includes(stemOf(word))
