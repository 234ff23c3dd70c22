/** How well a line end suits the gap between two words. */
import { wordList } from '../../shared/word-list.js'

/** From the best place to the worst. Two breaks at clauses cost less than one before a phrase. */
const COST = {
  strongPause: 2,
  comma: 3,
  clause: 7,
  aside: 7,
  conjunction: 9,
  verb: 10,
  phrase: 10,
  listComma: 12,
  weakPhrase: 14,
  anywhere: 17,
  afterOpener: 22,
  insideUnit: 30,
}

const set = (list: string) => new Set(wordList(list))

const CLAUSE_OPENERS = set(
  'although because but except if since so that then though unless until when whenever where whereas whether which ' +
    'while who whose',
)
const CONJUNCTIONS = set('and nor or')
const VERBS = set(
  "are aren't can can't cannot could does doesn't had has have is isn't may might must shall should was were will would",
)
const PREPOSITIONS = set(
  'about across after against among as at before between by during for from in including inside into on onto outside ' +
    'over through to under upon using via with within without',
)
const DETERMINERS = set('a all an another any each every its no some the their these this those your')
const WEAK_OPENERS = set('of than')
const FUNCTION_WORDS = new Set(
  [CLAUSE_OPENERS, CONJUNCTIONS, VERBS, PREPOSITIONS, DETERMINERS, WEAK_OPENERS, set('be been not')].flatMap(
    (words) => [...words],
  ),
)

/** Pairs that work as one conjunction or preposition. */
const COMPOUNDS = new Set(
  (
    'according to,as if,as long,as soon,as though,as well,based on,depending on,due to,even if,even though,even when,' +
    'except that,in case,in order,instead of,only if,only when,other than,prior to,provided that,rather than,' +
    'regardless of,relative to,so that,such as,such that,up to'
  ).split(','),
)

/** Short items belong on one line: "add, change, or remove". */
const MAX_ITEM_WORDS = 2
const REST_OF_LIST = /^(?:(?:\S+ )?\S+, )+(?:and|or)\b/
const LIST_REACH = 12

const bare = (word = '') => word.toLowerCase().replace(/^["'([“‘]+|["')\]”’,;:.]+$/g, '')
const isFunctionWord = (word?: string) => FUNCTION_WORDS.has(bare(word))

/** The cost of a line end before `words[index]`, where no sentence ends. */
export function breakCost(words: readonly string[], index: number): number {
  const [last = '', next = ''] = [words[index - 1], words[index]]
  // Formatters would take the period of an abbreviation for the end of a sentence.
  if (/[.?!]["')\]”’]*$/.test(last) || !/[\p{L}\p{N}]/u.test(next)) return COST.insideUnit
  if (/[;:—–]["')\]”’]*$/.test(last)) return COST.strongPause
  if (/,["')\]”’]*$/.test(last)) return commaCost(words, index)
  const [before, after] = [bare(last), bare(next)]
  if (DETERMINERS.has(before) || COMPOUNDS.has(`${before} ${after}`) || isUnit(last, next)) return COST.insideUnit
  if (next.startsWith('(') || last.endsWith(')')) return COST.aside
  if (isFunctionWord(last)) return COST.afterOpener
  if (CLAUSE_OPENERS.has(after) || COMPOUNDS.has(`${after} ${bare(words[index + 1])}`)) return COST.clause
  // "read and write" stays together; "and the" or "and is" opens more than a word.
  if (CONJUNCTIONS.has(after)) return isFunctionWord(words[index + 1]) ? COST.conjunction : COST.weakPhrase
  if (VERBS.has(after)) return COST.verb
  // A participle holds on to its preposition: "used by".
  if (PREPOSITIONS.has(after)) return before.endsWith('ed') ? COST.weakPhrase : COST.phrase
  return WEAK_OPENERS.has(after) || DETERMINERS.has(after) ? COST.weakPhrase : COST.anywhere
}

function commaCost(words: readonly string[], index: number): number {
  if (/^\(?(?:e\.g\.|i\.e\.),$/.test(words[index - 1] ?? '')) return COST.weakPhrase
  const near = words.slice(Math.max(0, index - 1 - MAX_ITEM_WORDS), index - 1)
  const followsItem = near.some((word) => word.endsWith(','))
  const isInList =
    (followsItem && CONJUNCTIONS.has(bare(words[index]))) ||
    REST_OF_LIST.test(words.slice(index, index + LIST_REACH).join(' '))
  return isInList ? COST.listComma : COST.comma
}

/** "64 bytes", "Linux 6.1". */
function isUnit(last: string, next: string): boolean {
  const opensPhrase = next.startsWith('(') || isFunctionWord(next)
  return (/^\d+$/.test(last) && !opensPhrase) || (/^\d/.test(next) && /\p{L}$/u.test(last))
}
