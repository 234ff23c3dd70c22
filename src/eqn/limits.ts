/** Boxes within boxes, and definitions within definitions. */
export const MAX_EQUATION_DEPTH = 100
/** Characters in all the equations of a page, with their definitions expanded. */
export const MAX_EQUATION_SIZE = 250_000
export const MAX_MATRIX_COLUMNS = 32

/** Ends the reading of one equation, which is then shown as it was typed. */
export class EquationLimit extends Error {}
