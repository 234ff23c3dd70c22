/** Requests that set registers. */
import { AS_DEFINITION, AS_VALUE, expand, wordsOf } from '../expand.js'
import type { RequestTable } from '../interpreter.js'
import { assignRegister, registerValue, setRegister } from '../registers.js'
import { nameAndRest, unquoted } from './definitions.js'

export const REGISTER_REQUESTS: RequestTable = {
  length(roff, rest) {
    const [name, value] = nameAndRest(roff, rest)
    setRegister(roff, name, expand(roff, unquoted(value), AS_DEFINITION).length)
  },
  nr(roff, rest) {
    const [name, written] = nameAndRest(roff, rest)
    assignRegister(roff, name, expand(roff, written, AS_VALUE))
  },
  rr(roff, rest) {
    for (const name of wordsOf(roff, rest)) roff.registers.delete(name)
  },
  af(roff, rest) {
    const [name, format] = wordsOf(roff, rest)
    if (name) setRegister(roff, name, Number(registerValue(roff, name)) || 0).format = format
  },
  aln(roff, rest) {
    const [name, old = ''] = wordsOf(roff, rest)
    const register = roff.registers.get(old)
    if (name && register) roff.registers.set(name, register)
  },
  rnn(roff, rest) {
    const [old = '', name] = wordsOf(roff, rest)
    const register = roff.registers.get(old)
    if (name && register && roff.registers.delete(old)) roff.registers.set(name, register)
  },
}
