/** The words that eqn knows without a `define`. */

function pairs(list: string): [string, string][] {
  return list.split(' ').map((entry) => {
    const colon = entry.indexOf(':')
    return [entry.slice(0, colon), entry.slice(colon + 1)]
  })
}

const GREEK = pairs(
  'alpha:α beta:β gamma:γ delta:δ epsilon:ε zeta:ζ eta:η theta:θ iota:ι kappa:κ lambda:λ mu:μ nu:ν xi:ξ ' +
    'omicron:ο pi:π rho:ρ sigma:σ tau:τ upsilon:υ phi:φ chi:χ psi:ψ omega:ω',
)

export const SYMBOLS: ReadonlyMap<string, string> = new Map([
  ...GREEK.flatMap(([name, letter]): [string, string][] => [
    [name, letter],
    [name.toUpperCase(), letter.toUpperCase()],
    [name.charAt(0).toUpperCase() + name.slice(1), letter.toUpperCase()],
  ]),
  ...pairs(
    'sum:∑ prod:∏ int:∫ union:∪ inter:∩ inf:∞ partial:∂ half:½ prime:′ approx:≈ cdot:⋅ times:× del:∇ grad:∇ ' +
      'ldots:… cdots:⋯ ...:… ,...,:,…, dollar:$ nothing:',
  ),
])

/** These count inside a word too, as in `a<=b`. */
export const DIGRAPHS: ReadonlyMap<string, string> = new Map(pairs('<=:≤ >=:≥ ==:≡ !=:≠ +-:± ->:→ <-:← <<:≪ >>:≫'))

export const FUNCTIONS: ReadonlySet<string> = new Set(
  'sin cos tan sinh cosh tanh arc log ln exp lim max min det Re Im and if for'.split(' '),
)

export const ACCENTS: ReadonlyMap<string, { mark: string; combining: string; under?: boolean }> = new Map([
  ['dot', { mark: '˙', combining: '\u0307' }],
  ['dotdot', { mark: '¨', combining: '\u0308' }],
  ['hat', { mark: '^', combining: '\u0302' }],
  ['tilde', { mark: '~', combining: '\u0303' }],
  ['vec', { mark: '→', combining: '\u20d7' }],
  ['dyad', { mark: '↔', combining: '\u20e1' }],
  ['bar', { mark: '‾', combining: '\u0305' }],
  ['under', { mark: '_', combining: '\u0332', under: true }],
  ['utilde', { mark: '~', combining: '\u0330', under: true }],
])

export const NAMED_FENCES: ReadonlyMap<string, { left: string; right: string }> = new Map([
  ['floor', { left: '⌊', right: '⌋' }],
  ['ceiling', { left: '⌈', right: '⌉' }],
  ['<', { left: '⟨', right: '⟨' }],
  ['>', { left: '⟩', right: '⟩' }],
  ['||', { left: '‖', right: '‖' }],
  ['nothing', { left: '', right: '' }],
])
