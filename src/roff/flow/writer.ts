import { text } from '../../document/inline.js'
import type { Inline, Link, Reference, Text } from '../../document/types.js'
import type { Budget } from '../limits.js'
import { BOLD, type Face, ITALIC, ROMAN } from './faces.js'

/** A link or a reference that is open: the text that follows goes inside it. */
export type Wrapper = Link | Reference

/** A literal for each usual font is much quicker to make than a node that gains its fields one by one. */
export function runOf(value: string, face: Face): Text {
  if (face === ROMAN) return { type: 'text', value }
  if (face === BOLD) return { type: 'text', value, bold: true }
  return face === ITALIC ? { type: 'text', value, italic: true } : text(value, face)
}

/** Gathers the inline nodes of one block, joining neighbours in the same font. */
export class InlineWriter {
  readonly nodes: Inline[] = []
  private target = this.nodes
  wrapper: Wrapper | undefined = undefined
  private run: Text | undefined = undefined
  private runFace: Face | undefined = undefined

  constructor(private readonly budget: Budget) {}

  write(value: string, face: Face): void {
    if (this.run && this.runFace === face) {
      this.run.value += value
      return
    }
    const run = runOf(value, face)
    this.add(run)
    this.run = run
    this.runFace = face
  }

  add(node: Inline): void {
    this.budget.addNode()
    this.target.push(node)
    this.run = undefined
  }

  /** Each block gets its own copy of a wrapper, since one may span several. */
  enter(wrapper: Wrapper | undefined): void {
    if (wrapper === this.wrapper) return
    this.wrapper = wrapper
    this.target = this.nodes
    this.run = undefined
    if (!wrapper) return
    const copy = { ...wrapper, children: [] }
    this.add(copy)
    this.target = copy.children
  }

  /** Replaces the last character, if `change` gives a new one. */
  amend(change: (last: string) => string | undefined): boolean {
    // Slicing flattens the string, so a run that goes on growing would be copied again and again.
    const run = this.run
    const changed = run && change(run.value.slice(-1))
    if (!changed) return false
    run.value = run.value.slice(0, -1) + changed
    if (run.value.length > 1000) this.run = undefined
    return true
  }
}
