/** groff's glyph names, with the characters that a UTF-8 terminal shows. Hyphen and minus are ASCII. */

/** Each row holds pairs of a name and its characters. */
const ROWS = [
  // Arrows and mathematics
  '!= ≠  ** ∗  +- ±  -+ ∓  -> →  -h ℏ  /_ ∠  3d ∴  <- ←  << ≪  <= ≤  <> ↔  == ≡  =~ ≅  >= ≥  >> ≫  AN ∧',
  'Ah ℵ  CR ↵  Im ℑ  OR ∨  Re ℜ  ap ∼  c* ⊗  c+ ⊕  ca ∩  coproduct ∐  cu ∪  dA ⇓  da ↓  di ÷  eq =  es ∅',
  'fa ∀  gr ∇  hA ⇔  hbar ℏ  ib ⊆  if ∞  integral ∫  ip ⊇  is ∫  lA ⇐  md ⋅  mi -  mo ∈  mu ×  nb ⊄  nc ⊅',
  'ne ≢  nm ∉  no ¬  pd ∂  pl +  pp ⊥  product ∏  pt ∝  rA ⇒  sb ⊂  sp ⊃  sqrt √  sr √  st ∋  sum ∑  t+- ±',
  'tdi ÷  te ∃  tf ∴  tmu ×  tno ¬  uA ⇑  ua ↑  vA ⇕  va ↕  wp ℘  |= ≃  ~= ≈  ~~ ≈',
  // Punctuation, accents and signs
  '%0 ‰  12 ½  14 ¼  18 ⅛  34 ¾  38 ⅜  58 ⅝  78 ⅞  Bq „  CL ♣  Cs ¤  DI ♦  Do $  Eu €  Fc »  Fn ƒ  Fo «',
  'HE ♥  OK ✓  Of ª  Om º  Po £  S1 ¹  S2 ²  S3 ³  SP ♠  Ye ¥  a" ˝  a- ¯  a. ˙  a^ ^  aa ´  ab ˘  ac ¸',
  "ad ¨  ah ˇ  ao ˚  aq '  at @  a~ ~  ba |  bb ¦  bq ‚  bu •  ci ○  co ©  cq ’  ct ¢  dd ‡  de °  dg †",
  'dq "  em —  en –  eu €  f/ ⁄  fc ›  fm ′  fo ‹  ga `  ha ^  ho ˛  hy -  lB [  lC {  la ⟨  lh ☜  lq “',
  'lz ◊  mc µ  oq ‘  or |  pc ·  ps ¶  r! ¡  r? ¿  rB ]  rC }  ra ⟩  rg ®  rh ☞  rq ”  rs \\  ru _  sc §',
  'sd ″  sh #  sl /  sq □  ti ~  tm ™  ul _',
  // Latin letters and ligatures
  "'A Á  'C Ć  'E É  'I Í  'O Ó  'U Ú  'Y Ý  'a á  'c ć  'e é  'i í  'o ó  'u ú  'y ý  ,C Ç  ,c ç  -D Ð",
  '.i ı  .j ȷ  /L Ł  /O Ø  /l ł  /o ø  :A Ä  :E Ë  :I Ï  :O Ö  :U Ü  :Y Ÿ  :a ä  :e ë  :i ï  :o ö  :u ü',
  ':y ÿ  AE Æ  Fi ffi  Fl ffl  IJ Ĳ  OE Œ  Sd ð  TP Þ  Tp þ  ^A Â  ^E Ê  ^I Î  ^O Ô  ^U Û  ^a â  ^e ê  ^i î',
  '^o ô  ^u û  `A À  `E È  `I Ì  `O Ò  `U Ù  `a à  `e è  `i ì  `o ò  `u ù  ae æ  ff ff  fi fi  fl fl  ij ĳ',
  'oA Å  oa å  oe œ  ss ß  vS Š  vZ Ž  vs š  vz ž  ~A Ã  ~N Ñ  ~O Õ  ~a ã  ~n ñ  ~o õ',
  // Greek
  '*A Α  *B Β  *C Ξ  *D Δ  *E Ε  *F Φ  *G Γ  *H Θ  *I Ι  *K Κ  *L Λ  *M Μ  *N Ν  *O Ο  *P Π  *Q Ψ  *R Ρ',
  '*S Σ  *T Τ  *U Υ  *W Ω  *X Χ  *Y Η  *Z Ζ  *a α  *b β  *c ξ  *d δ  *e ε  *f ϕ  *g γ  *h θ  *i ι  *k κ',
  '*l λ  *m μ  *n ν  *o ο  *p π  *q ψ  *r ρ  *s σ  *t τ  *u υ  *w ω  *x χ  *y η  *z ζ  +e ϵ  +f φ  +h ϑ',
  '+p ϖ  ts ς',
  // Pieces of tall brackets, and rules
  'an ⎯  br │  braceex ⎪  braceleftbt ⎩  braceleftex ⎪  braceleftmid ⎨  bracelefttp ⎧  bracerightbt ⎭',
  'bracerightex ⎪  bracerightmid ⎬  bracerighttp ⎫  bracketleftbt ⎣  bracketleftex ⎢  bracketlefttp ⎡',
  'bracketrightbt ⎦  bracketrightex ⎥  bracketrighttp ⎤  bv ⎪  lb ⎩  lc ⌈  lf ⌊  lk ⎨  lt ⎧  parenleftbt ⎝',
  'parenleftex ⎜  parenlefttp ⎛  parenrightbt ⎠  parenrightex ⎟  parenrighttp ⎞  rb ⎭  rc ⌉  rf ⌋  rk ⎬',
  'rn ‾  rt ⎫',
]

let named: Map<string, string> | undefined

function readRows(): Map<string, string> {
  return new Map(ROWS.flatMap((row) => row.split('  ').map((pair) => pair.split(' ') as [string, string])))
}

export const glyphNames = (): string[] => [...readRows().keys()]

/** Spacing accents, and the combining marks that they become over a letter. */
const COMBINING = new Map(
  Array.from(
    '`\u0300´\u0301\'\u0301^\u0302~\u0303¯\u0304˘\u0306˙\u0307¨\u0308"\u0308˚\u030a˝\u030bˇ\u030c¸\u0327,\u0327˛\u0328'.matchAll(
      /(.)(.)/g,
    ),
    ([, accent, mark]) => [accent, mark],
  ),
)

/** The one character for a letter with an accent struck over it, if Unicode has one. */
export function accented(letter: string, accent: string): string | undefined {
  const composed = (letter + (COMBINING.get(accent) ?? accent)).normalize()
  return composed.length === 1 && letter && accent ? composed : undefined
}

export function characterAt(code: number): string | undefined {
  const valid = Number.isInteger(code) && code >= 0 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff)
  return valid ? String.fromCodePoint(code) : undefined
}

/** The characters for what stands in `\[…]`: a name, `uXXXX`, `charN`, or a letter with accents. */
export function glyph(name: string): string | undefined {
  named ??= readRows()
  const known = named.get(name)
  if (known !== undefined) return known
  if (name.length > 80) return undefined
  if (/^u[0-9A-F]{4,6}(?:_[0-9A-F]{4,6})*$/.test(name)) {
    const codes = name.slice(1).split('_')
    const parts = codes.map((digits) => characterAt(Number.parseInt(digits, 16)))
    if (parts.includes(undefined)) return undefined
    return parts.length > 1 ? parts.join('').normalize() : parts[0]
  }
  if (/^char\d{1,3}$/.test(name)) return characterAt(Number(name.slice(4)))
  if (name === '-' || name === '\\-') return '-'
  if (!name.includes(' ')) return undefined
  const [letter = '', ...accents] = name.split(' ').map((part) => (part.length === 1 ? part : glyph(part)))
  return accents.reduce((base, accent) => base && accent && accented(base, accent), letter) || undefined
}
