export interface Equation {
  type: 'equation'
  /** Set on a line of its own, not within a sentence. */
  display?: boolean
  /** The formula as one line of plain text. */
  value: string
  math: MathNode
}

/** A presentation MathML element. Names and attributes come from the parser, never from the page. */
export interface MathNode {
  name: string
  attributes?: Record<string, string>
  children: (MathNode | string)[]
}
