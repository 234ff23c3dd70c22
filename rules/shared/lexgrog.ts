/**
 * Reads NAME as man-db's lexgrog does when it makes the whatis index. It interprets no roff: it knows a few macros by
 * their letters, drops the escapes that it does not know, and stops at any other call. So this reads the source too.
 */
import type { Page, SourceLine } from '../../src/lint/rule.js'

const NAME_TITLES =
  'name|bezeichnung|nom(?:bre|en?|o)?|naam|nam[an]|navn|nazwa|naziv|nimi|nume|meno|ime|ad|[iİ]s[iİ]m|pavadinimas|tên|' +
  "jm(?:[eé]|\\\\\\('e)no|název|n(?:[eé]|\\\\\\('e)v|име|имя|імʼя|назва(?:ние)?|наименование|назив|" +
  '名前|(?:名 ?[称字稱]|命令名).*|이름|명칭|نام|اﻹسم|الإسم|பெய'
const STYLE = String.raw`(?:\\f(?:[A-Z1-4]|\([A-Z]{2})|\\s[+-]?\d){0,2}`
/** What follows the title on its line counts as the start of the entry. */
const NAME_HEADING = new RegExp(String.raw`\.S[HYS]\s+"?${STYLE}(?:${NAME_TITLES})${STYLE}(?:[ \t]*")?[ \t]*(.*)`, 'iy')

const SECTION = /^\.[Ss][HhYySs]/
const GIVES_WORDS = /^\.(?:B[IR]?|I[BR]?|R[BI]|S[BM]|Tn|Nm)[ \t]+/
const PASSED_OVER = /^(?:\.(?:ft|V[be]|IX)[ \t]|[.']\\"|\.[ \t]*$|\.\.$)/
const STARTS_ENTRY = /^\.(?:br|LP|P(?!D)|(?:IP|HP|RS|RE)[ \t])/
const NAMES_SYSTEM = /^\.(?:At|Bsx|[BFNOU]x|Dq)/

const DASH = /\\\((?:mi|hy|em|en)|\\\[(?:mi|hy|em|en)\]|(?<=\s)[-\\]-|[-\\]-(?=[ \t])/
const ESCAPE = /\\(?:["#].*|f(?:[A-Z1-4]|\([A-Z]{2})|s[+-]?\d|\*(?:\(..|\[..\]|.)|[|^&!%acdpruz{}]|$)|\\([ 0t~])|\\/g

export interface Whatis {
  /** The heading that lexgrog takes for NAME. */
  heading: SourceLine
  /** The line that it starts to read at, and the call or empty line that it stops at before the section ends. */
  first?: SourceLine
  stop?: SourceLine
  /** As it has read them, with ` - ` after the names. */
  entries: string[]
}

/** Undefined if lexgrog finds no NAME section. */
export function readWhatis({ lines, text }: Page): Whatis | undefined {
  for (let index = 0; index < lines.length; index++) {
    const heading = lines[index] as SourceLine
    if (heading.type !== 'call' || !SECTION.test(heading.value)) continue
    NAME_HEADING.lastIndex = heading.start
    const rest = NAME_HEADING.exec(text)?.[1]
    if (rest === undefined) continue
    while ((lines[index + 1]?.start ?? text.length) < NAME_HEADING.lastIndex) index++
    return new EntryReader(heading, rest).read(lines, index + 1)
  }
  return undefined
}

/** Whether an entry has a description, and a name without a space. */
export function isIndexed({ entries }: Whatis): boolean {
  return entries.some((entry) => {
    const [names = '', description] = entry.trim().split(' - ')
    return description !== undefined && names.split(',').some((name) => /^[^ \t]+$/.test(name.trim()))
  })
}

class EntryReader {
  private readonly found: Whatis
  private entry = ''
  private inDescription = false
  private filled = true

  constructor(heading: SourceLine, rest: string) {
    this.found = { heading, entries: [] }
    if (rest === '') return
    this.found.first = heading
    this.add(rest)
  }

  read(lines: readonly SourceLine[], from: number): Whatis {
    const { found } = this
    for (let index = from; index < lines.length; index++) {
      const line = lines[index] as SourceLine
      const { value } = line
      if (SECTION.test(value)) break
      if (!found.first && (value.trim() === '' || (/^[.']/.test(value) && !opensEntry(value)))) continue
      found.first ??= line
      if (this.readLine(value)) continue
      found.stop = line
      break
    }
    this.endEntry()
    return found
  }

  /** Returns whether lexgrog goes on. */
  private readLine(value: string): boolean {
    const macro = GIVES_WORDS.exec(value)?.[0] ?? (value.startsWith('.PD') ? '.PD' : undefined)
    if (macro) {
      const words = value.slice(macro.length)
      this.addLine(words.startsWith('"') ? words.slice(1).replace('"', '') : words)
    } else if (!/^[.']/.test(value)) {
      if (value.trim() === '') return false
      this.addLine(value)
    } else if (/^\.(?:nf|fi)/.test(value)) this.filled = value.startsWith('.fi')
    else if (STARTS_ENTRY.test(value)) this.endEntry()
    else if (value.startsWith('.Nd') && !this.inDescription) this.add(` \\- ${value.slice(3)}`)
    else if (NAMES_SYSTEM.test(value) && this.inDescription) this.add(value)
    else return PASSED_OVER.test(value)
    return true
  }

  private addLine(words: string): void {
    if (!this.filled && !/^[-\\]-/.test(words)) this.endEntry()
    this.add(` ${words}`)
  }

  private add(source: string): void {
    const dash = this.inDescription ? null : DASH.exec(source)
    const parted = dash ? `${source.slice(0, dash.index)} - ${source.slice(dash.index + dash[0].length)}` : source
    this.inDescription ||= dash !== null
    this.entry += parted.replace(/\\\r?\n/g, '').replace(ESCAPE, (_, space) => (space ? ' ' : ''))
  }

  private endEntry(): void {
    if (this.entry.trim() !== '') this.found.entries.push(this.entry.replace(/[ \t]+/g, ' ').trim())
    this.entry = ''
    this.inDescription = false
  }
}

const opensEntry = (value: string) => GIVES_WORDS.test(value) || /^\.(?:ft|V[be]|IX)[ \t]/.test(value)
