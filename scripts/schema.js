/** Makes manwright.schema.json from the configuration's schema and the rules. With --check, only fails if it is stale. */
import { importSource, writeOrCheck } from './generate.js'

const { settingsSchema, builtinRules, RELEASES } = await importSource([
  'src/config/schema.ts',
  'rules/index.ts',
  'rules/releases.ts',
])

const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]))
const closed = (properties) => ({ type: 'object', properties, additionalProperties: false })

const KINDS = {
  optional: ({ wrapped }) => convert(wrapped),
  array: ({ item }) => ({ type: 'array', items: convert(item) }),
  record: ({ value }) => ({ type: 'object', additionalProperties: convert(value) }),
  picklist: ({ options }) => ({ enum: options }),
  union: ({ options }) => ({ anyOf: options.map(convert) }),
  strict_object({ entries }) {
    const required = Object.keys(entries).filter((key) => entries[key].type !== 'optional')
    return { ...closed(mapValues(entries, convert)), ...(required.length && { required }) }
  },
  string: ({ pipe }) => ({ type: 'string', ...(pipe && { minLength: 1 }) }),
  number: () => ({ type: 'number' }),
  boolean: () => ({ type: 'boolean' }),
}

/** From valibot's form of a schema to JSON Schema. */
function convert(shape) {
  const description = shape.pipe?.find(({ type }) => type === 'description')?.description
  return { description, ...KINDS[shape.type](shape) }
}

const reference = (name) => ({ $ref: `#/definitions/${name}` })

function settingOf({ summary, options }) {
  if (!options) return { description: summary, allOf: [reference('plainRule')] }
  const typed = mapValues(options, (value) => ({ type: Array.isArray(value) ? 'array' : typeof value, default: value }))
  const detailed = closed({ severity: reference('severity'), options: closed(typed) })
  return { description: summary, anyOf: [reference('severity'), detailed] }
}

// The built-in rules and presets are spelled out, so that editors can complete them.
const schema = convert(settingsSchema)
const { preset, rules, overrides } = schema.properties
const definitions = {
  preset: { ...preset, examples: ['recommended', 'man-pages', ...RELEASES.map((release) => `man-pages@${release}`)] },
  severity: rules.additionalProperties.anyOf[0],
  plainRule: { anyOf: [reference('severity'), closed({ severity: reference('severity'), options: closed({}) })] },
  rules: { ...rules, properties: Object.fromEntries(builtinRules.map((rule) => [rule.id, settingOf(rule)])) },
}
for (const { properties } of [schema, overrides.items]) {
  Object.assign(properties, { preset: reference('preset'), rules: reference('rules') })
}

const whole = {
  $schema: 'http://json-schema.org/draft-07/schema#',
  title: 'manwright.config.json',
  ...schema,
  definitions,
}
writeOrCheck('manwright.schema.json', `${JSON.stringify(whole, undefined, 2)}\n`)
