/** A fault in the user's input, files or command line: shown as its message, with exit status 2. */
export class UserError extends Error {}

/** A fault that is not one page's own, so that going on would only repeat it: bad settings, no way to print. */
export class FatalError extends UserError {}

/** Says in a user's error what it is about. Any other error stays as it is. */
export const labelled = (label: string, error: unknown): unknown =>
  error instanceof UserError ? new UserError(`${label}: ${error.message}`) : error

/** Runs a step whose every failure is fatal. */
export async function orGiveUp<Result>(step: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await step()
  } catch (error) {
    throw error instanceof UserError ? new FatalError(error.message) : error
  }
}

const CAUSES: Readonly<Record<string, string>> = {
  EACCES: 'permission denied',
  EEXIST: 'a file is in the way',
  EISDIR: 'it is a folder',
  ELOOP: 'its symbolic links form a loop',
  ENAMETOOLONG: 'the name is too long',
  ENOENT: 'no such file or folder',
  ENOSPC: 'the disk is full',
  ENOTDIR: 'a part of the path is not a folder',
  EPERM: 'the operation is not permitted',
  EROFS: 'the file system is read-only',
}

/** The system's code for a failure, such as `ENOENT`. */
export function codeOf(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error ? String(error.code) : undefined
}

/** Why something failed, in words. */
export function causeOf(error: unknown): string {
  return CAUSES[codeOf(error) ?? ''] ?? (error instanceof Error ? error.message : String(error))
}

/** Runs a file operation, and reports its failure as `PATH: cannot VERB: CAUSE`. */
export function attempt<Result>(verb: string, path: string, operation: () => Result): Result {
  try {
    return operation()
  } catch (error) {
    throw error instanceof UserError ? error : new UserError(`${path}: cannot ${verb}: ${causeOf(error)}`)
  }
}

/** A failure that is no bug: the system's code for it, or its class. */
export type Expected = string | (abstract new (...args: never[]) => Error)

export const MISSING: readonly Expected[] = ['ENOENT', 'ENOTDIR']
export const UNREADABLE: readonly Expected[] = [...MISSING, 'EACCES', 'EPERM', 'EISDIR', 'ELOOP', 'ENAMETOOLONG']
export const UNWRITABLE: readonly Expected[] = [...UNREADABLE, 'EROFS', 'ENOSPC', 'EDQUOT', 'EEXIST']

/** The operation's result, or undefined if it fails in one of the expected ways. Any other failure is thrown on. */
export function catching<Result>(expected: readonly Expected[], operation: () => Result): Result | undefined {
  try {
    return operation()
  } catch (error) {
    if (expected.some((each) => (typeof each === 'string' ? codeOf(error) === each : error instanceof each)))
      return undefined
    throw error
  }
}
