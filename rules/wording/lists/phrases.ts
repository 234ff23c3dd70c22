/** Runs of words that no English sentence has. */
import { isCommonWord } from '../dictionary.js'

export interface Phrase {
  /** The words that it may start with. */
  starts: string
  /** Sticky. It matches the words that are reported. */
  pattern: RegExp
  /** A further test, for what a pattern cannot tell. */
  holds?(match: RegExpExecArray): boolean
  /** The right words, where there is no doubt about them. */
  wanted?(match: RegExpExecArray): string | undefined
}

const either = (words: string) => `(?:${words.trim().replace(/\s+/g, '|')})`

/** The first word is group 1. It may have a capital, and any gap may be wider. */
function phrase(starts: string, rest: string, more: Pick<Phrase, 'holds' | 'wanted'> = {}, notAfter = ''): Phrase {
  const first = either(starts.replace(/\b[a-z]/g, (initial) => `[${initial}${initial.toUpperCase()}]`))
  const guard = notAfter && `(?<!\\b${either(notAfter)} )`
  return { starts, pattern: new RegExp(`${guard}(${first}) +${rest}(?![\\w'’(=/])`, 'y'), ...more }
}

const MODALS = 'can cannot could may might must shall should will would'
const PREPOSITION = either(
  'about after as at before by for from if in into on to unless until using via when with without',
)
/** Other words that follow a passive verb, and no adjective. */
const CIRCUMSTANCE = either('again between during here instead only there through together under within')
const DETERMINER = either('a an the its all any this these')
const ADVERB = '(?:(?:not|also|only|then|now|never|always|still) )?'
const PARTICIPLE = `([a-z]+[^e\\W]ed|${either('built chosen done given kept known made seen sent shown taken written')})`
/** These open a question, in which the subject follows the verb. */
const QUESTION = 'nor Nor neither how How why Why when When so at free'
const VERBS = `accept add allocate allow apply call cause change contain create define delete depend determine disable
  display enable exist fail generate have ignore include indicate match need occur print provide receive remove require
  return send specify store support take use work write`
const THIRD_PERSON = either(
  `is has does ${VERBS.replace('have', '')
    .replace(/y\b/g, (y, at, all) => (all[at - 1] === 'a' ? y : 'ie'))
    .replace(/ch\b/g, 'che')
    .replace(/\w\b/g, '$&s')}`,
)
/** Those that are no nouns or adjectives as well. */
const ONLY_VERBS = either(
  'allocate allow apply create define determine disable enable generate ignore provide receive remove require send specify use',
)

/** After a variable named a. */
const NO_NOUN = new RegExp(
  `^${either('about above after against also always among an and are as at each either else even ever if in instead into is it of off on once only onto or otherwise out over under unless until up upon using equal')}$|[^su]s$`,
)
const VARIABLE_BEFORE = 'letter option flag mode type class point variable'
const SOUNDS_CONSONANT = /^(?:eu|ewe|on(?:e|ce)|u(?:b|k|na(?:n|r)|ni(?![mn]|de)|r[aei]|s[aeu]|t[ei]))/
const MAY_SOUND_VOWEL = /^(?:h(?:eir|erb|istor|on(?:e|o)|our|ier|eur)|x)/

/** After a variable named a, such a word may be a verb. */
const isPlural = (word: string) =>
  isCommonWord(word) &&
  [word.slice(0, -1), word.slice(0, -2)].some(isCommonWord) &&
  !/^(?:means|series|news|windows|points|refers|evaluates|depends|equals|goes|comes|differs|starts|ends|\w+ics)$/.test(
    word,
  )

export const PHRASES: readonly Phrase[] = [
  phrase(
    'a',
    '([aeiou][a-z]+)',
    {
      holds: ([, , next = '']) => isCommonWord(next) && !SOUNDS_CONSONANT.test(next) && !NO_NOUN.test(next),
      wanted: ([, a, next]) => `${a}n ${next}`,
    },
    VARIABLE_BEFORE,
  ),
  phrase('an', '([b-z][a-z]{2,})', {
    holds: ([, , next = '']) =>
      isCommonWord(next) && (/^[eiou]/.test(next) ? SOUNDS_CONSONANT.test(next) : !MAY_SOUND_VOWEL.test(next)),
    // Before other words, "and" or "any" may be meant.
    wanted: ([, an = '', next = '']) =>
      /^(?:th(?:e|en|is|at)|your|not|wh(?:en|ere|ich|ile|at)|with)$|[^su]s$|e[dr]$/.test(next)
        ? undefined
        : `${an[0]} ${next}`,
  }),
  phrase(
    'a',
    `([a-z]+[^siu\\W]s)(?= ${PREPOSITION} |[.,;])`,
    { holds: ([, , noun = '']) => isPlural(noun) },
    VARIABLE_BEFORE,
  ),
  phrase('a', `${either('files processes threads programs users')}(?= [a-z])`, {}, VARIABLE_BEFORE),
  phrase('a an', '\\d+-bits(?= [a-z])', { wanted: ([found]) => found.slice(0, -1) }),
  phrase(
    'as',
    `(${either('early fast far few little long many much often quickly small soon')}) +possible(?=[.,;)]| ${PREPOSITION} )`,
    {
      wanted: ([, as, how]) => `${as} ${how} as possible`,
    },
  ),
  phrase(
    'the',
    `${either('allow contain depend determine differ indicate specify')}(?= (?:${DETERMINER}|${PREPOSITION}|only) )`,
  ),
  phrase('the', `${either('an these those their its your each of are be')}(?!-| macro)`),
  phrase('the', '(?:this(?! (?:pointer|keyword|object|parameter|argument))|a(?= [a-z]{2}))(?!-)', {
    holds: ({ input, index, 0: found }) =>
      !/^ (?:and|or|option|flag|command|key|modifier|bit|attribute|field|character|value|in|is)/.test(
        input.slice(index + found.length, index + found.length + 12),
      ),
  }),
  phrase('a', '(?:the|an)(?!-)', {}, 'give gives assign assigns in of to and'),
  phrase(
    MODALS,
    `${ADVERB}${PARTICIPLE}(?= (?:${PREPOSITION}|${CIRCUMSTANCE})\\b|[.,;])`,
    {
      // One does the best one can based on what one has.
      holds: ({ 2: verb = '', input, index }) =>
        isCommonWord(verb) &&
        !/^(?:embed|shed|shred)$/.test(verb) &&
        !/\b(?:best|as|what) (?:we|you|it|they) $/.test(input.slice(Math.max(0, index - 12), index)),
      // These may as well be typos of send and build.
      wanted: ([found, , verb = '']) =>
        /^(?:sent|built)$/.test(verb) ? undefined : `${found.slice(0, -verb.length)}be ${verb}`,
    },
    QUESTION,
  ),
  phrase(
    MODALS,
    `${ADVERB}${PARTICIPLE}(?= ${DETERMINER} )`,
    { holds: ([, , verb = '']) => isCommonWord(verb) && !/^(?:embed|shed|shred|given|provided)$/.test(verb) },
    QUESTION,
  ),
  phrase('need needs has have ought', `to ${PARTICIPLE}(?= ${PREPOSITION}\\b|[.,;])`, {
    holds: ([, , verb = '']) => isCommonWord(verb) && !/^(?:embed|shed|shred)$/.test(verb),
    wanted: ([, need, verb]) => `${need} to be ${verb}`,
  }),
  phrase(
    MODALS,
    `${ADVERB}(?:been|${THIRD_PERSON})(?= (?:${DETERMINER}|${PREPOSITION}) |[.,])`,
    {},
    `${QUESTION} it you they`,
  ),
  phrase('do does did', `not ${THIRD_PERSON}(?!-)`, {}, 'that which'),
  phrase(MODALS, `${ADVERB}be ${ONLY_VERBS}(?= ${PREPOSITION} |[.,])`),
  phrase(
    'in',
    `order (?:to for|${either('make get avoid use allow be ensure prevent provide')}(?= ${DETERMINER} | it ))`,
  ),
  phrase(
    'it',
    'have(?= (?:a|an|the|been|no|not) )',
    {},
    `${MODALS} let make makes does did that of in to on with from for by use using under after before within inside`,
  ),
  phrase('they', '(?:is|has|does)'),
  phrase('more less greater larger smaller fewer', 'then(?= (?:one|two|zero|or equal|once|\\d+)\\b)', {
    wanted: ([, first]) => `${first} than`,
  }),
  phrase('rather', 'then', { wanted: ([, rather]) => `${rather} than` }),
  phrase('no take takes side', 'affect(?= on\\b|[.,]| (?:if|when|until|immediately|after)\\b)', {
    wanted: ([, first]) => `${first} effect`,
  }),
  phrase('could should would must', 'of(?= been\\b)', { wanted: ([, modal]) => `${modal} have` }),
  { starts: 'it', pattern: /it['’]s own\b/y, wanted: () => 'its own' },
]
