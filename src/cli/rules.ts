import { builtinRules, ruleGroups } from '../../rules/index.js'
import { UserError } from '../common/errors.js'
import { presetsWith } from '../config/presets.js'
import { ruleNamed } from '../config/setup.js'
import { emptyTitle } from '../document/title.js'
import type { Block, Section, TaggedItem } from '../document/types.js'
import { hasFix, MARKS_NOTE, paragraph, ruleSection, shownExamples } from '../lint/explain.js'
import type { Rule } from '../lint/rule.js'
import { CONFIG_NAME } from '../project/config/find.js'
import type { Setups } from '../project/config/setups.js'
import { DEFAULT_WIDTH, renderText } from '../render/text/index.js'
import type { Options } from './commands.js'
import { workspaceFor } from './operands.js'
import { print, terminalWidth, usesColor, warn } from './output.js'

const MAX_WIDTH = 100
/** They stand where a rule's id does in a report, so people look them up here. */
const EXAMPLE_FINDING = /^example-(?:compile|header|source)$/

function listing({ rules, base }: Setups): Block[] {
  const active = new Map(base.rules.map(({ rule, severity }) => [rule, severity ?? rule.severity]))
  function entry(rule: Rule): TaggedItem {
    const state = ` (${active.get(rule) ?? 'off'}${hasFix(rule) ? ', has a fix' : ''})`
    const term = [{ type: 'text', value: rule.id, bold: true } as const, { type: 'text', value: state } as const]
    return { type: 'taggedItem', terms: [term], indent: 4, tight: true, children: [paragraph(rule.summary)] }
  }
  const groups = [...ruleGroups, { title: "This project's own", rules: rules.slice(builtinRules.length) }]
  const sections = groups
    .filter((group) => group.rules.length)
    .map(
      ({ title, rules }): Section => ({
        type: 'section',
        depth: 1,
        heading: [{ type: 'text', value: title }],
        children: [{ type: 'taggedList', children: rules.map(entry) }],
      }),
    )
  const note = `${active.size} of ${rules.length} rules are on here. "manwright rules ID" explains one.`
  return [...sections, { type: 'indent', amount: -7, children: [paragraph(note)] }]
}

function silencing({ id }: Rule): Section {
  const example = (value: string): Block => ({
    type: 'indent',
    amount: 4,
    children: [{ type: 'preformatted', children: [{ type: 'text', value }] }],
  })
  return {
    type: 'section',
    depth: 1,
    heading: [{ type: 'text', value: 'To silence it' }],
    children: [
      paragraph('For one line, in roff or in Markdown:'),
      example(`.\\" manwright-disable-next-line ${id}\n<!-- manwright-disable-next-line ${id} -->`),
      paragraph(`For all pages, in ${CONFIG_NAME}:`),
      example(`"rules": { "${id}": "off" }`),
    ],
  }
}

function explanation(rule: Rule): Block[] {
  const section = ruleSection(rule, presetsWith(rule), 1)
  if (shownExamples(rule).some(({ source }) => /[→·]/.test(source))) section.children.push(paragraph(MARKS_NOTE))
  return [section, silencing(rule)]
}

export async function run([id, ...more]: string[], options: Options): Promise<number> {
  if (more.length) throw new UserError('rules takes at most one rule id')
  if (id !== undefined && EXAMPLE_FINDING.test(id)) {
    throw new UserError(`${id} is no rule, but a finding of "manwright examples"; see manwright(1)`)
  }
  const workspace = workspaceFor(options)
  const setups = await workspace.setupsOf(await workspace.configs.inFolder('.'))
  if (setups.warning) warn(setups.warning)
  const children = id === undefined ? listing(setups) : explanation(ruleNamed(id, setups.rules))
  const title = emptyTitle()
  const width = Math.min(terminalWidth('stdout') ?? DEFAULT_WIDTH, MAX_WIDTH)
  print(
    renderText(
      { type: 'document', title, names: [], description: '', children },
      { width, styled: usesColor('stdout') },
    ),
  )
  return 0
}
