/** The command line as data: parsing and `--help` both read this table. */

/** The flags that were given, by their names in camel case: `--no-cache` is `noCache`. */
export interface Options {
  all?: boolean
  baseline?: string
  baseUrl?: string
  cc?: string
  config?: string
  diff?: boolean
  failOn?: string
  force?: boolean
  format?: string
  fragment?: boolean
  hints?: boolean
  includeGenerated?: boolean
  noBaseline?: boolean
  noCache?: boolean
  out?: string
  patch?: string
  preset?: string
  release?: string[]
  rule?: string[]
  serve?: boolean
  since?: string
  staged?: boolean
  stdinName?: string
  to?: string
  trust?: string[]
  unsafe?: boolean
  untrusted?: boolean
  update?: boolean
  width?: string
  writeBaseline?: string
}

export interface Flag {
  help: string
  /** What the value stands for, or the values allowed; a flag without is a switch. */
  value?: string | readonly string[]
  repeatable?: boolean
  /** Whether commas part several values of a repeatable flag. */
  commas?: boolean
}

export interface Command {
  summary: string
  operands: string
  /** Said below the flags. */
  notes?: string
  flags: Readonly<Record<string, Flag>>
}

const PATHS = 'A PATH is a page, a folder of pages, or - for standard input.'
const NO_PATH = 'Without one, the configured pages are taken, or else the current folder.'
const DEFAULT_PATHS = `${PATHS}\n${NO_PATH}`

const config: Flag = { value: 'FILE', help: 'use FILE, not the nearest manwright.config.json' }
const format: Flag = {
  value: ['pretty', 'gnu', 'json', 'sarif', 'github', 'gitlab', 'review'],
  help: 'how findings are printed',
}
const failOn: Flag = { value: ['warning', 'error'], help: 'the lightest finding that gives exit status 1' }
const preset: Flag = { value: 'NAME', help: 'use recommended, man-pages or man-pages@RELEASE' }
const stdinName: Flag = { value: 'NAME', help: 'the name of standard input, such as tea.1.md' }
const untrusted: Flag = { help: 'run no converter, rule module or layout' }

const checking: Command['flags'] = {
  since: { value: 'REF', help: 'only lines changed since the merge base with REF' },
  staged: { help: 'only lines staged for the next commit' },
  baseline: { value: 'FILE', help: 'pass over the findings recorded in FILE' },
  'no-baseline': { help: 'do not use the configured baseline' },
  preset,
  rule: { value: 'ID', repeatable: true, commas: true, help: 'run only this rule, hints too' },
  config,
  'include-generated': { help: 'treat generated pages like any other' },
  all: { help: 'show every finding, page by page, and fold none' },
  'stdin-name': stdinName,
  untrusted,
}

export const COMMANDS: Readonly<Record<string, Command>> = {
  lint: {
    summary: 'Report what is wrong with pages',
    operands: '[PATH...]',
    notes: `${DEFAULT_PATHS}\n"manwright rules ID" explains a rule, and how to silence it.`,
    flags: {
      format,
      hints: { help: 'also report matters of judgement' },
      'fail-on': failOn,
      patch: { value: 'FILE', help: 'only lines that a mailed patch adds; no file is changed' },
      ...checking,
      'write-baseline': { value: 'FILE', help: 'record the present findings in FILE' },
      'no-cache': { help: 'neither read nor write the cache' },
    },
  },
  fix: {
    summary: 'Mend pages in place, with no change that a reader could see',
    operands: '[PATH...]',
    notes: `${DEFAULT_PATHS}\nA page from standard input is written to standard output.`,
    flags: {
      unsafe: { help: 'also make fixes that change fonts, glyphs or words' },
      diff: { help: 'print a patch, and change nothing' },
      ...checking,
    },
  },
  render: {
    summary: 'Convert pages to HTML, text, Markdown, roff or JSON',
    operands: 'PATH...',
    notes: PATHS,
    flags: {
      to: { value: ['html', 'text', 'markdown', 'man', 'json'], help: 'the output format' },
      out: { value: 'DIR', help: 'write a file for each page in DIR, and print nothing' },
      width: { value: 'N', help: "columns of text; by default the terminal's, or 80" },
      fragment: { help: 'HTML without a document around it' },
      'stdin-name': stdinName,
      untrusted,
    },
  },
  site: {
    summary: 'Publish pages as a linked, searchable web site',
    operands: '[PATH...]',
    notes: `A PATH is a page or a folder of pages.\n${NO_PATH}\nThe title, links and style are set under "site"; see manwright-config(5).`,
    flags: {
      out: { value: 'DIR', help: 'the folder to write; by default "site"' },
      'base-url': { value: 'URL', help: 'where it will be served; adds a sitemap and a 404 page' },
      release: { value: 'NAME=DIR', repeatable: true, help: 'publish this release; the last is current' },
      serve: { help: 'preview at port 8000 or a free one; rebuild on save' },
      config,
      'no-cache': { help: 'build every page again' },
      untrusted,
    },
  },
  diff: {
    summary: 'Show what a reader would see change',
    operands: 'OLD NEW | --since REF [PATH...] | --patch FILE',
    notes: 'OLD and NEW are both pages or both folders. The exit status is 1 if they differ.',
    flags: {
      since: { value: 'REF', help: 'compare with the pages at the merge base with REF' },
      patch: { value: 'FILE', help: 'compare with the pages as a mailed patch would leave them' },
      to: { value: ['text', 'html'], help: 'the output format' },
      untrusted,
    },
  },
  examples: {
    summary: 'Compile the C programs in pages',
    operands: '[PATH...]',
    notes: `${DEFAULT_PATHS}\nNothing is linked or run. A comment "manwright-skip-example" exempts a program.`,
    flags: {
      cc: { value: 'COMMAND', help: 'the compiler and its options; by default $CC, or cc' },
      out: { value: 'DIR', help: 'also write the sources, to a folder for each page' },
      format,
      'fail-on': failOn,
      config,
      'stdin-name': stdinName,
      untrusted,
    },
  },
  stamp: {
    summary: "Fill in the pages' dates and version for a release",
    operands: '[PATH...]',
    notes: `Give both --release and --out, or else --update.\nA PATH is a page or a folder of pages.\n${NO_PATH}\nA COLOPHON is set under "stamp"; see manwright-config(5).`,
    flags: {
      release: { value: 'VERSION', help: 'what to write for (unreleased) in the title line' },
      out: { value: 'DIR', help: "write the pages here, with the last commit's day for (date)" },
      update: { help: 'date the sources by the last change that a reader could see' },
      config,
      untrusted,
    },
  },
  lsp: {
    summary: 'Serve an editor: findings as you type, fixes, outline, completion',
    operands: '',
    notes: `An editor starts it, and speaks the Language Server Protocol with it.
It asks before it runs a project's converters or rule modules.`,
    flags: {
      hints: { help: 'also report matters of judgement' },
      trust: { value: 'DIR', repeatable: true, help: 'trust the projects in DIR without asking' },
      untrusted: { help: 'run no converter or rule module, and do not ask' },
      stdio: { help: 'has no effect; some editors pass it' },
    },
  },
  hook: {
    summary: 'Fix and check pages at each git commit',
    operands: 'install | uninstall | run',
    notes: `"install" sets the hook up, and keeps any that is there; "uninstall" undoes it.
"run" does the hook's work, for a hook of your own or a manager such as husky.`,
    flags: {
      force: { help: 'also change a hooks folder that other repositories share' },
      untrusted: { help: 'for "run": run no converter or rule module' },
    },
  },
  rules: {
    summary: 'List the rules, or explain one',
    operands: '[ID]',
    notes: 'The list gives the severity of each rule under the present configuration.',
    flags: { preset, config, untrusted },
  },
  init: {
    summary: 'Write a manwright.config.json that fits this folder',
    operands: '',
    notes: `Run it in the top folder of the project. It names the converters and fragments
that the pages need, and turns off the rules of style that they do not follow.
manwright-config(5) has the keys.`,
    flags: {},
  },
}
