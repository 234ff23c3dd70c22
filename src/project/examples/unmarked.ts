/** Tells the whole C programs among listings that no comment marks. */
import { type CodeLine, type Listing, textOf, trimmed } from './listings.js'

/** Lines `first` to `last` of the page. */
export interface Region {
  first: number
  last: number
  name?: string | undefined
  lang?: string | undefined
  lines: CodeLine[]
}

const MAIN = /^ *(?:(?:int|void) +)?main *\([^(){};]{0,200}\)(?:\s*[\w *,[\]]{1,80};){0,3}\s*(?:\/[*/].*\s*)?\{/m
const OTHER_LANGUAGE = /^ *(?:# *include *<[\w/]+(?:\.hpp|\.hh)?>|using namespace |@interface )|\w::\w.*;$/m
/** Dots that stand for code left out, not those of a function with any number of arguments. */
const ELISION = /(?:^|[;{}=]) *(?:\. ?\. ?\.|…|\[\.\.\.\]) *(?:[;}]|\/[*/]|$)/m
const PROMPT = /^ *(?:[$%] |# (?:cat|cc|gcc|\.\/))/
const CAT = /^ *[$%#] +cat +(?:> *)?(\S+\.[ch])\b/
const FILE_COMMENT = /^\/[*/][\s*]*(?:file:? +)?([\w.+-]+\.[ch])\b/i

/** A shell session may show files as the output of `cat`, and one listing several, each under a comment with its name. */
export function partsOf({ lines, lang }: Listing): Region[] {
  const parts: Pick<Region, 'name' | 'lines'>[] = [{ lines: [] }]
  const isSession = PROMPT.test(trimmed(lines)[0]?.text ?? '')
  const names = lines.map((_, index) => FILE_COMMENT.exec(textOf(lines.slice(index, index + 2)))?.[1])
  const named = names.filter(Boolean).length
  for (const [index, line] of lines.entries()) {
    if (isSession && PROMPT.test(line.text)) parts.push({ name: CAT.exec(line.text)?.[1], lines: [] })
    else if (!isSession && names[index] && (named > 1 || trimmed(lines)[0] === line))
      parts.push({ name: names[index], lines: [line] })
    else if (!isSession || line.text.trim() !== 'EOF') parts.at(-1)?.lines.push(line)
  }
  return parts.flatMap(({ name, lines: all }) => {
    const own = trimmed(all)
    const [first, last] = [own[0]?.line, own.at(-1)?.line]
    return first && last ? { first, last, lang, name, lines: own } : []
  })
}

export function isWholeProgram({ lang, lines }: Region): boolean {
  if (lang && !/^(?:c|text)$/i.test(lang)) return false
  const code = textOf(lines).replace(/\/\*[\s\S]*?(?:\*\/|$)|\/\/.*|"(?:\\.|[^"\\\n])*"?|'\\?.'/g, ' ')
  // What starts with a dot is roff that holds a program.
  return MAIN.test(code) && !/^\s*\./.test(code) && !OTHER_LANGUAGE.test(code) && !ELISION.test(code)
}
