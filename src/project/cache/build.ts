/** The build fills in a digest of the source and the locked dependencies. */
declare const SOURCE_DIGEST: string | undefined

/** Tells this code from any other version of it. Source that was not built trusts only what it has cached itself. */
export const BUILD = typeof SOURCE_DIGEST === 'string' ? SOURCE_DIGEST : String(Math.random())
