/** The shape of manwright.config.json. The descriptions reach editors through manwright.schema.json. */
import * as v from 'valibot'

const key = <Schema extends v.GenericSchema>(schema: Schema, description: string) =>
  v.optional(v.pipe(schema, v.description(description)))

const text = v.pipe(v.string(), v.nonEmpty())
const texts = v.array(text)
const level = v.picklist(['off', 'on', 'hint', 'warning', 'error'])
const optionValue = v.union([v.number(), v.boolean(), v.string(), v.array(v.string())])

const ruleSetting = v.union([
  level,
  v.strictObject({ severity: v.optional(level), options: v.optional(v.record(v.string(), optionValue)) }),
])

const preset = key(text, 'The rules and style to start from: recommended, man-pages or man-pages@RELEASE.')
const rules = key(v.record(v.string(), ruleSetting), 'For each rule id, its severity, or its severity and options.')

const hook = v.strictObject({
  scope: key(
    v.picklist(['lines', 'files']),
    'Whether the hook looks at the lines that a commit touches, or whole files.',
  ),
  fix: key(v.picklist(['safe', 'unsafe', 'none']), 'Which fixes the hook makes.'),
})

const site = v.strictObject({
  title: key(text, "The site's name."),
  colophon: key(text, 'Text for the foot of every page.'),
  stylesheet: key(text, 'A style sheet to load after the built-in one.'),
  logo: key(text, "An image for the header and the browser's tab."),
  frontPage: key(text, 'A Markdown file, whose text opens the front page.'),
  groups: key(
    v.array(v.strictObject({ title: text, pages: v.pipe(texts, v.description('Names such as tea(1) or tea-*.')) })),
    'Groups of pages, for the navigation.',
  ),
  words: key(
    v.record(v.string(), v.union([text, v.record(v.string(), v.union([text, v.record(v.string(), text)]))])),
    "The interface's words for each language: a table, or a JSON file that holds one.",
  ),
  links: key(v.array(v.strictObject({ text, url: text })), 'Links for the header of every page.'),
  sourceUrl: key(text, "A template for the link to a page's source."),
  editUrl: key(text, 'A template for the link to edit a page.'),
  outsideManual: key(text, 'A template for links to pages that the site does not have.'),
  layout: key(text, 'A module that replaces the layout.'),
  baseUrl: key(text, 'Where the site will be served.'),
  out: key(text, 'The folder to write the site to.'),
})

const stamp = v.strictObject({
  colophon: key(
    v.array(v.string()),
    'The source lines of the COLOPHON section, which may hold (unreleased) and (date).',
  ),
})

const converter = v.strictObject({
  files: v.pipe(texts, v.description('Globs of the sources that it converts. Each is a page.')),
  command: v.pipe(
    v.array(v.string()),
    v.nonEmpty(),
    v.description('The program and its arguments, which may hold {name}, {section} and {folder}. No shell is used.'),
  ),
  cwd: key(text, "The folder to run it in, such as {folder}; by default the configuration's."),
  timeout: key(v.pipe(v.number(), v.gtValue(0), v.maxValue(3600)), 'The seconds that one run may take; 30 by default.'),
})

export type ConverterSettings = v.InferOutput<typeof converter>

export const settingsSchema = v.strictObject({
  $schema: key(text, 'Where editors find this schema.'),
  preset,
  pages: key(texts, 'The files, folders and globs to work on when a command is given no path.'),
  ignores: key(texts, 'Globs of pages to pass over.'),
  fragments: key(texts, 'Globs of the pieces that pages include. They get the rules that need no whole page.'),
  converters: key(
    v.array(converter),
    'Commands that read a source on standard input and write roff. The last entry that matches a file wins.',
  ),
  rules,
  overrides: key(
    v.array(v.strictObject({ files: v.pipe(texts, v.description('Globs of the pages meant.')), preset, rules })),
    'Settings for some pages only. Later entries win.',
  ),
  terms: key(v.record(v.string(), texts), 'Each preferred term, with the forms to avoid.'),
  abbreviations: key(texts, 'Words whose period does not end a sentence.'),
  descriptorKinds: key(texts, 'Words that may stand before "descriptor" in place of "file".'),
  words: key(texts, 'Words and names that are spelled right, whatever the spelling rules say.'),
  ruleModules: key(texts, "Modules whose default export is a rule, or a list of rules, of the project's own."),
  baseline: key(text, 'A baseline file of known findings, for runs that name none.'),
  hook: key(hook, 'What the commit hook does.'),
  stamp: key(stamp, 'What a release adds to the pages.'),
  site: key(site, 'What the site looks like, and where it goes.'),
})

export type Settings = v.InferOutput<typeof settingsSchema>
