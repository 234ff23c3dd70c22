import { evaluate, readExpression, UNITS_PER_COLUMN, UNITS_PER_LINE } from './expression.js'
import type { Formatter, Register } from './formatter.js'
import { readNumber } from './numbers.js'
import { OPTION_REGISTERS } from './rendering-options.js'

/** A page is read as groff 1.22.4 sets it for a terminal of 80 columns. */
const LINE_LENGTH = 78 * UNITS_PER_COLUMN

const CONSTANT: ReadonlyMap<string, number> = new Map([
  ...Object.entries({ '.g': 1, '.x': 1, '.y': 22, '.Y': 4, '.T': 1, '.H': UNITS_PER_COLUMN, '.V': UNITS_PER_LINE }),
  ...Object.entries({ '.l': LINE_LENGTH, '.ll': LINE_LENGTH, '.lt': LINE_LENGTH, LL: LINE_LENGTH, LT: LINE_LENGTH }),
  ...Object.entries({ '.v': UNITS_PER_LINE, '.w': UNITS_PER_COLUMN, '.s': 10, '.ps': 10, '.ss': 12, '.sss': 12 }),
  ...Object.entries({ '.p': 1e6, '.t': 1e6, '.L': 1, '.j': 1, '%': 1, cR: 1, HY: 4, '.hy': 4, nl: 1, '.R': 1e4 }),
  ...Object.entries({ '.hydefault': 4, '.color': 1, '.kern': 1, '.lg': 1, '.vpt': 1, '.pn': 2, '.fp': 5, '.br': 1 }),
  ...'.cp .nm .nn .it .itc .ul .zoom .fzoom .O .ne .pe .trunc lsn lss'.split(' ').map((name) => [name, 0] as const),
  ...Object.entries(OPTION_REGISTERS),
  // The clock is not among them, so that the same page always gives the same document.
  ...'.A .C .o .d .h .n .a .b .P .U .ce .int .ns .warn dn dl ln st sb ct'.split(' ').map((name) => [name, 0] as const),
])

const COMPUTED = new Map<string, (roff: Formatter) => number | string>([
  ['.$', (roff) => roff.frame.args.length],
  ['.c', (roff) => roff.line.line],
  ['c.', (roff) => roff.line.line],
  ['.i', (roff) => roff.flow.settings.indent * UNITS_PER_COLUMN],
  ['.in', (roff) => roff.flow.settings.indent * UNITS_PER_COLUMN],
  ['.u', (roff) => Number(roff.flow.settings.filled)],
  ['.f', ({ flow }) => 1 + (flow.settings.font.italic ? 1 : 0) + (flow.settings.font.bold ? 2 : 0)],
  ['.fn', ({ flow }) => (flow.settings.font.bold ? 'B' : '') + (flow.settings.font.italic ? 'I' : '') || 'R'],
  ['.k', (roff) => roff.flow.column * UNITS_PER_COLUMN],
  ['hp', (roff) => roff.flow.column * UNITS_PER_COLUMN],
  ['.z', (roff) => roff.diversions.at(-1)?.name ?? ''],
  ['.ev', (roff) => roff.environments.length],
  ['.fam', () => 'T'],
  ['.hla', () => 'en'],
  ...['.m', '.M', '.F', '.itm', '.trap'].map((name) => [name, () => ''] as const),
])

export function registerValue(roff: Formatter, name: string): number | string | undefined {
  return (
    roff.registers.get(name)?.value ?? COMPUTED.get(name)?.(roff) ?? roff.macros.register(name) ?? CONSTANT.get(name)
  )
}

export function setRegister(roff: Formatter, name: string, value: number): Register {
  const register = roff.registers.get(name) ?? { value, step: 0 }
  register.value = value | 0
  roff.registers.set(name, register)
  return register
}

/** Carries out `.nr` and `\R`. The expression may be followed by the step for `\n+`. */
export function assignRegister(roff: Formatter, name: string, expression: string): void {
  const value = readNumber(roff, '.nr', expression, 'u', Number(registerValue(roff, name)) || 0)
  if (value === undefined || !name) return
  const register = setRegister(roff, name, value)
  if (!expression.includes(' ')) return
  register.step = evaluate(readExpression(expression, 'u').rest.trim(), 'u') ?? register.step
}

const NUMERALS = Object.entries({
  m: 1000,
  cm: 900,
  d: 500,
  cd: 400,
  c: 100,
  xc: 90,
  l: 50,
  xl: 40,
  x: 10,
  ix: 9,
  v: 5,
  iv: 4,
  i: 1,
})

function roman(value: number): string {
  const [letters = '', worth = 0] = NUMERALS.find(([, candidate]) => candidate <= value) ?? []
  return letters && letters + roman(value - worth)
}

function lettered(value: number): string {
  return value > 0 ? lettered(Math.floor((value - 1) / 26)) + String.fromCharCode(97 + ((value - 1) % 26)) : ''
}

export function formatted({ value, format }: Register): string {
  if (!format) return String(value)
  if (/^\d{1,20}$/.test(format)) return (value < 0 ? '-' : '') + String(Math.abs(value)).padStart(format.length, '0')
  if (value <= 0 || value >= 40_000) return String(value)
  const letters = format.toLowerCase() === 'i' ? roman(value) : lettered(value)
  return format === format.toLowerCase() ? letters : letters.toUpperCase()
}
