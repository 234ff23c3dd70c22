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

export const PROJECT_OPTIONS = Object.keys({
  config: true,
  preset: true,
  only: true,
  hints: true,
  includeGenerated: true,
  untrusted: true,
  baseline: true,
  cache: true,
} satisfies Record<keyof ProjectOptions, true>)

/** A key of the configuration, or a `dryRun` that is not there, would else be passed over without a word. */
export function checkOptions<Options extends object>(options: Options, names: readonly string[]): Options {
  const known = `the options are ${names.join(', ')}`
  if (typeof options !== 'object' || options === null) throw new TypeError(`Expected an object of options; ${known}`)
  const unknown = Object.keys(options).find((name) => !names.includes(name))
  if (unknown) throw new TypeError(`there is no option "${unknown}"; ${known}`)
  return options
}
