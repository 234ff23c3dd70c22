/** The characters that are text to a writer and markup to some converter. */

/** A match of a hazard's pattern, with what became of it. */
export interface Place {
  written: string
  /** The line up to it, and from its end on. */
  before: string
  after: string
  /** Whether any of its characters is shown. */
  survives: boolean
  /** What is shown between the shown characters on either side of it, with single spaces. */
  shownAs: string
  /** It stands in an example, or between backticks. */
  verbatim: boolean
  /** It is to be typed: it is verbatim, code, in the synopsis, or bold after an option. */
  literal: boolean
  /** What follows its first character is not shown either. */
  takesNext: boolean
  /** A word that touches it is not shown: both are markup, or they are lost together. */
  takesWord: boolean
}

export interface Hazard {
  kind: 'lost-text' | 'garbled-text'
  pattern: RegExp
  markdownOnly?: boolean
  strikes(place: Place): boolean
  /** What the converter does to the word, which is `head`, the match and `tail`. */
  harm(place: Place, head: string, tail: string): string
  /** The match with backslashes that make it text, in Markdown, scdoc and reStructuredText; and in AsciiDoc. */
  escaped?(written: string): string
  escapedInAsciidoc?(written: string): string
  advice?: string
}

/** Tags that people write in Markdown on purpose, and that need no end tag. */
const HTML_TAG = /^<(?:br|hr|p|li|tr|td|th|dd|dt|img|wbr)\b|^<\w+ [\w-]+=["']/i
const ARROWS: Readonly<Record<string, string>> = { '->': '→', '<-': '←', '=>': '⇒', '<=': '⇐' }

/** Where a mark is plainly text, and not emphasis, a formula or a subscript. */
const MARKS_IN_TEXT = [
  /(?<=(?:^|[^\w\\])[A-Za-z\d](?:\\?\w){0,40})(?<![_\\])_(?=[A-Za-z\d])/, // tea_pot_size
  /__(?=\w{1,40}__(?:\(\(|\.py\b))|(?<=__\w{1,40})__(?=\(\(|\.py\b)/, // __attribute__((x)), __init__.py
  /(?<=\w\/)\*(?=\/|\.\w)/, // /proc/*/fd
  /(?<= )\*(?=\.\w[^*\n]{0,80} \*\.\w)|(?<= \*\.\w[^*\n]{0,80} )\*(?=\.\w)/, // *.c and *.h
  /(?<= \d[\d*]{0,20})(?<=\d)\*(?=\d)/, // 4*1024
  /(?<=\b[Ccg])\+\+/, // C++
  /(?<!\\)\$(?=[A-Z_]{2})/, // $HOME
  /(?<![\w\\])~(?=\/)/, // ~/.profile
  /(?<= )&&?(?= )/, // make && make install
  /(?<=\$\w{1,40}-)>/, // C<$tea->pour>
]

const escapedOnce = (written: string) => `\\${written}`
const escapedEach = (written: string) => written.replace(/./g, '\\$&')

const drops: Hazard['harm'] = ({ written, takesNext }, head, tail) =>
  takesNext && written === '\\'
    ? `drops "\\${/^[A-Za-z]*/.exec(tail)?.[0]}", which it takes for a command`
    : `drops the "${written}"${head || tail ? ` of "${head}${written}${tail}"` : ''}`

const turnsInto: Hazard['harm'] = ({ written, shownAs }, head, tail) =>
  `turns "${head}${written}${tail}" into "${head}${/[–—←→⇐⇒]/.exec(shownAs)?.[0]}${tail}"`

export const HAZARDS: readonly Hazard[] = [
  {
    kind: 'lost-text',
    // Not POD's X<index>, a <<template>> or cross-reference, nor the target in `text <target>`_.
    pattern: /(?<![<\\]|(?<![A-Za-z])[A-Z])<[A-Za-z][^<>\n]{0,80}>(?!>|`_)/g,
    strikes: ({ written, shownAs, before, takesNext }) =>
      !/[\p{L}\p{N}]/u.test(shownAs) && takesNext && !HTML_TAG.test(written) && !/:`[^`]*$|\]\($|\]: *$/.test(before),
    harm: ({ written }) => `drops "${written}", which it takes for an HTML tag`,
    escaped: (written) => `\\${written.slice(0, -1)}\\>`,
  },
  {
    kind: 'garbled-text',
    pattern: /(?<![-\\])--(?!-)/g,
    strikes: ({ shownAs, before, after, literal }) =>
      /[–—]/.test(shownAs) && (literal || (/(?:^|[\s[(|,'"*_/=])$/.test(before) && /^[A-Za-z]/.test(after))),
    harm: turnsInto,
    escaped: escapedEach,
    escapedInAsciidoc: escapedOnce,
  },
  {
    kind: 'garbled-text',
    pattern: /(?<![-=<\\])(?:[-=]>|<[-=])(?![-=>])/g,
    strikes: ({ written, shownAs, before, after, literal }) =>
      shownAs.includes(ARROWS[written] as string) &&
      (literal || written === '<=' || (/\w$/.test(before) && /^\w/.test(after))),
    harm: turnsInto,
    escapedInAsciidoc: escapedOnce,
  },
  {
    kind: 'lost-text',
    // Before a mark, a backslash is an escape. Before a letter it can only be text, unless it disarms a macro
    // or parts a word from the markup before it, or a plural's s from an acronym.
    pattern: /(?<![\\_*`])\\(?=[A-Za-z\d])(?![a-z]+:\S)(?!(?<=[A-Z]{2}\\)s\b)/g,
    strikes: ({ survives, shownAs }) => !survives && !shownAs.includes('\\'),
    harm: drops,
    escaped: escapedOnce,
  },
  {
    kind: 'lost-text',
    pattern: /(?<= )\\$/gm,
    strikes: ({ survives, verbatim, shownAs }) => !survives && verbatim && shownAs === '\n',
    harm: () => 'drops the backslash that continues this line',
    escaped: escapedOnce,
  },
  {
    kind: 'lost-text',
    pattern: new RegExp(MARKS_IN_TEXT.map(({ source }) => source).join('|'), 'gm'),
    strikes: ({ survives, shownAs, takesWord }) => !survives && !takesWord && /^["“”\n]*$/.test(shownAs),
    harm: drops,
    escaped: escapedEach,
  },
  {
    kind: 'garbled-text',
    // Not the pointers of C: `char **argv, char **envp`.
    pattern: /(?<![\w*\\])\*\*(?=[\w-][^*\n]{0,80}\*\*(?![\w*),]))/g,
    markdownOnly: true,
    strikes: ({ survives, verbatim }) => survives && !verbatim,
    harm: (_, _head, tail) => `shows the asterisks of "**${tail}" instead of making it bold`,
    advice: 'put them right against the text on both sides',
  },
]
