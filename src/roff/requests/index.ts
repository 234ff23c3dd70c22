import { numberIn } from '../expand.js'
import type { Request, RequestTable } from '../interpreter.js'
import { readNumber } from '../numbers.js'
import { CONTROL_REQUESTS } from './control.js'
import { DEFINITION_REQUESTS } from './definitions.js'
import { FILE_REQUESTS } from './files.js'
import { FORMATTING_REQUESTS } from './formatting.js'
import { REGISTER_REQUESTS } from './registers.js'

/** Requests with no bearing on a document. */
const WITHOUT_EFFECT = [
  // Hyphenation and spacing
  'hydefault rhw hc hw hla hlm hym hys hcode hpf hpfa hpfcode shc cs bd tkf kern lg cflags class',
  // Sizes, families and colours
  'sizes fam sty fzoom special fspecial fschar rfschar uf color defcolor gcolor fcolor',
  // The paper
  'pc mk rt sv os wh ch dt vpt tc lc linetabs',
  // Messages, debugging and the output device
  'tm tm1 tmc lf cp warn warnscale spreadwarn backtrace pm pnr ptr pev device devicem output tag taga',
  'pchar pcolor pcomposite pfp pftr phw pline pstream pwh nroff troff',
  // Nothing is formatted before it is called, so nothing needs undoing.
  'unformat asciify ecs ecr',
]

/** The same, but for the number that they take, which groff reads. */
const TAKING_NUMBER = 'll ls lt ne pl pn po ps pvs ss vs'

/** Requests that would change the text. */
const UNSUPPORTED = 'nm nn fc em blm lsm composite'

const ignore: Request = () => {}

function takingNumber(name: string): Request {
  return (roff, rest) => readNumber(roff, `.${name}`, numberIn(roff, rest), 'u')
}

function unsupported(name: string): Request {
  return (roff, rest) => {
    if (rest) roff.report('unsupported', `.${name} is not supported, and is passed over`, name)
  }
}

export const REQUESTS: RequestTable = {
  ...Object.fromEntries(WITHOUT_EFFECT.flatMap((row) => row.split(' ')).map((name) => [name, ignore])),
  ...Object.fromEntries(TAKING_NUMBER.split(' ').map((name) => [name, takingNumber(name)])),
  ...Object.fromEntries(UNSUPPORTED.split(' ').map((name) => [name, unsupported(name)])),
  PS: (roff) => roff.report('unsupported', 'A pic picture is not drawn; its source shows as text', 'PS'),
  PE: ignore,
  ...CONTROL_REQUESTS,
  ...DEFINITION_REQUESTS,
  ...REGISTER_REQUESTS,
  ...FILE_REQUESTS,
  ...FORMATTING_REQUESTS,
}
