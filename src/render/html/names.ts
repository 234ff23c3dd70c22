/** What headings and terms are called in URLs. None starts with `~` and a letter, as the site's own ids do. */
import { plainText } from '../../document/inline.js'
import type { Inline, Text } from '../../document/types.js'

const LONGEST_TERM = 400
const LONGEST_ID = 80
const MARKS = new Map(
  Object.entries({
    '"': 'quote',
    '#': 'hash',
    '%': 'percent',
    '&': 'ampersand',
    "'": 'apostrophe',
    '(': 'paren',
    ')': 'close-paren',
    '<': 'less',
    '>': 'greater',
    '[': 'bracket',
    '\\': 'backslash',
    ']': 'close-bracket',
    '^': 'caret',
    '`': 'backquote',
    '{': 'brace',
    '|': 'bar',
    '}': 'close-brace',
    '~': 'tilde',
  }),
)

/** Words joined by `_`, as in `SEE_ALSO`. */
export function phraseId(phrase: string, mostWords = 12): string {
  const words = phrase.slice(0, LONGEST_TERM).match(/[\p{L}\p{N}\p{M}_/.+@-]+/gu) ?? []
  return shortened(words.slice(0, mostWords).join('_')).replace(/(?<=[^.])\.+$/, '')
}

/** One word, in which marks matter: `%d` is not `d`. */
export function wordId(word: string): string {
  const parts = word.match(/[\p{L}\p{N}\p{M}_/.+@?!$*=:;,-]+|./gsu) ?? []
  const spelled = parts.map((part) => MARKS.get(part) ?? (/^[\p{L}\p{N}\p{M}!-~]/u.test(part) ? part : ''))
  return shortened(
    spelled
      .filter(Boolean)
      .join('-')
      .replace(/^(-+)-(?=[a-z])/, parts.length > 1 ? '$1' : '$&'),
  )
}

function shortened(id: string): string {
  return id.length > LONGEST_ID ? [...id].slice(0, LONGEST_ID).join('') : id
}

/** Whether a term only counts its item, as `1.`, `(a)` and `[2]` do. */
export function isLabel(term: string): boolean {
  return /^(?:[([](?:\d[\d.]*[a-z]?|[a-z]|[ivx]+)[)\]]|(?:\d+|[a-z]|[ivx]+)[.)])$/i.test(term)
}

/** The names that a term defines: `-f FILE, --file=FILE` gives `-f` and `--file`. */
export function termNames(term: Inline[]): string[] {
  const runs = runsOf(term, [])
  const whole = plainText(runs).slice(0, LONGEST_TERM).replace(/\s+/g, ' ').trim()
  if (/^(?:[\w/]|~\/)[\w/.-]*[\w/]$/.test(whole)) return [shortened(whole)]
  const names = (/^\[?(?:-|\+[a-z])\S*/i.test(whole) ? optionNames(runs) : otherNames(runs)).filter(Boolean)
  if (names.length > 0) return [...new Set(names)]
  return [wordId(whole.split(' ')[0] ?? '') || phraseId(whole)].filter(Boolean)
}

function runsOf(inlines: Inline[], into: Text[]): Text[] {
  for (const node of inlines) {
    if (node.type === 'text') into.push(node)
    else if ('children' in node) runsOf(node.children, into)
    else into.push({ type: 'text', value: node.type === 'break' ? ', ' : node.value })
  }
  return into
}

function optionNames(runs: Text[]): string[] {
  const argumentsAreItalic = !runs.find((run) => run.value.includes('-'))?.italic
  const text = runs
    .map((run) => (run.italic && argumentsAreItalic ? '=' : run.value))
    .join('')
    .slice(0, LONGEST_TERM)
    .replace(/--[[(]no-?[\])]-?([\w-]+)/g, '--$1 --no-$1')
    .replace(/^\s*\[-\+\]|^\s*\[(?=-)/, (opening) => (opening.endsWith(']') ? '-' : ''))
    .replace(/(?<!-)\[[^\]]*\]/g, '')
  const options = text.matchAll(/(?:^|[\s,|/])([-+]{1,2}(?:[\p{L}\p{N}][\p{L}\p{N}_.+-]*|[^\s,=\]])?)/gu)
  const names = Array.from(options, ([, option = '']) => wordId(option.replace(/(?<=\w)[.-]+$/, '')))
  return names.filter((name, index) => index === 0 || /[^-+]/.test(name))
}

/** Stands where the font changes between two words, which is where a name ends and a remark begins. */
const FONT_CHANGE = '\0'

function otherNames(runs: Text[]): string[] {
  let text = ''
  let font = 0
  for (const run of runs) {
    if (run.value.trim()) {
      const next = (run.bold ? 1 : 0) + (run.italic ? 2 : 0)
      const newWord = /\s/.test(text.slice(-1) + run.value.charAt(0))
      if (font !== 0 && next !== font && newWord) text += FONT_CHANGE
      font = next
    }
    text += run.value
    if (text.length > LONGEST_TERM) break
  }
  text = text.slice(0, LONGEST_TERM).replace(/\s+/g, ' ').trim()
  const prototype = /^(?:\w+[ *\0]+){1,4}(\w+)\(/.exec(text)
  if (prototype?.[1] && !/^\w+[ \0]+(?:or|and) /.test(text)) return [prototype[1]]
  const pieces = text
    .replace(/(?<=[\w \0])(?:\([^()]*\)|\[[^\]]*\])/g, ' ')
    .split(/, |(?<=\w),(?=\D)|[ \0](?:or|and|\||\/) /)
    .map(nameIn)
  const listed = pieces.every((piece) => !piece.includes(' '))
  return (listed ? pieces : pieces.slice(0, 1)).map((name) => (name.includes(' ') ? phraseId(name, 6) : wordId(name)))
}

function nameIn(piece: string): string {
  const [name = ''] = piece.replace(/^(?:[ \0]|(?:or|and) )+/, '').split(/\0|(?<=\w) ?[=(]|(?<=\w)\[| [[<?{]/)
  return name
    .trim()
    .replace(/^["'“‘<](.+)["'”’>]$/, '$1')
    .replace(/(?<=\w)[:;.]+$/, '')
}
