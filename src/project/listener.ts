/** Results are handed over as they come, so that no run holds all of them. */
import { causeOf, FatalError, UserError } from '../common/errors.js'

export interface Listener {
  /** Something that the user should know. */
  warn(message: string): void
  /** Something that could not be done. The run goes on, but is incomplete. */
  fail(message: string): void
}

export interface PageListener<Page> extends Listener {
  page(page: Page): void
}

/** Hands on the messages that an earlier step has gathered. */
export function tell(
  listener: Listener,
  { failures, warnings = [] }: { failures: readonly string[]; warnings?: readonly string[] },
): void {
  for (const failure of failures) listener.fail(failure)
  for (const warning of warnings) listener.warn(warning)
}

/** Trouble with one page is told, and the others are still done. Trouble with the settings ends the run. */
export async function eachPage<Source extends { path?: string; label?: string | undefined }>(
  sources: readonly Source[],
  listener: Listener,
  work: (source: Source) => Promise<void>,
): Promise<void> {
  for (const source of sources) {
    try {
      await work(source)
    } catch (error) {
      if (error instanceof FatalError) throw error
      listener.fail(
        error instanceof UserError
          ? error.message
          : `${source.label ?? source.path}: internal error: ${causeOf(error)}`,
      )
    }
  }
}
