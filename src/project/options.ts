/** Each means what the command's flag of that name does. Paths are absolute, or from the project's folder. */
export interface ProjectOptions {
  config?: string | undefined
  preset?: string | undefined
  /** Run just these rules, hints too, as `--rule` does. */
  only?: readonly string[] | undefined
  hints?: boolean | undefined
  includeGenerated?: boolean | undefined
  /** A baseline file in place of the configured one, or `false` for none. */
  baseline?: string | false | undefined
  /** Run none of the configuration's code: no converter, rule module or layout. */
  untrusted?: boolean | undefined
  /** `false` neither reads nor writes the cache. */
  cache?: boolean | undefined
}

const NAMES: Record<keyof ProjectOptions, true> = {
  config: true,
  preset: true,
  only: true,
  hints: true,
  includeGenerated: true,
  untrusted: true,
  baseline: true,
  cache: true,
}

/** A key of the configuration, given here, would else be passed over without a word. */
export function checkOptionNames(options: ProjectOptions): void {
  const unknown = Object.keys(options).find((name) => !Object.hasOwn(NAMES, name))
  if (unknown) throw new TypeError(`there is no option "${unknown}"; the options are ${Object.keys(NAMES).join(', ')}`)
}
