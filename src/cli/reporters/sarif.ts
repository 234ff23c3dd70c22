/** SARIF 2.1.0. The results come before the tool, whose list of rules is known only at the end. */
import { isAbsolute, sep } from 'node:path'
import { printableJson } from '../../common/printable.js'
import { shownExamples } from '../../lint/explain.js'
import { locator } from '../../lint/page/positions.js'
import type { Edit } from '../../lint/page/types.js'
import type { Rule } from '../../lint/rule.js'
import type { CheckedPage } from '../../project/checker.js'
import { encodePath } from '../../site/address.js'
import type { Reporter, ReporterOptions } from './types.js'

const SCHEMA = 'https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json'
const OPENING = `{"$schema":"${SCHEMA}","version":"2.1.0","runs":[{"columnKind":"utf16CodeUnits","results":[`
const LEVELS = { error: 'error', warning: 'warning', hint: 'note' } as const

function uriOf(path: string): string {
  if (!isAbsolute(path)) return encodePath(path)
  // On Windows a path starts with a drive, or with two slashes and a server.
  if (!path.startsWith('/')) return `file:///${path.slice(0, 2)}${encodePath(path.slice(2))}`
  return `file:${sep !== '/' && path.startsWith('//') ? '' : '//'}${encodePath(path)}`
}

/** A single brace would start a placeholder. */
const messageOf = (text: string) => ({ text: text.replace(/[{}]/g, '$&$&') })

function descriptor(id: string, rule: Rule | undefined): object {
  if (!rule) return { id }
  const { summary, reason, source, severity } = rule
  const shown = shownExamples(rule).map((example) => `${example.label}\n\n${example.source.replace(/^/gm, '    ')}`)
  return {
    id,
    shortDescription: messageOf(summary),
    fullDescription: messageOf(reason ?? summary),
    help: messageOf([summary, reason, ...shown, source && `Source: ${source}`].filter(Boolean).join('\n\n')),
    defaultConfiguration: { level: LEVELS[severity] },
  }
}

export function createReporter({ version, ruleOf }: ReporterOptions): Reporter {
  const ruleIndexes = new Map<string, number>()

  function* page({ name, findings, text }: CheckedPage): Iterable<string> {
    const artifactLocation = { uri: uriOf(name) }
    const locate = locator(text())

    function replacement({ start, end, text }: Edit): object {
      const [from, to] = [locate(start), locate(end)]
      const deletedRegion = { startLine: from.line, startColumn: from.column, endLine: to.line, endColumn: to.column }
      return { deletedRegion, insertedContent: { text } }
    }

    for (const { rule, severity, message, line, column, endLine, endColumn, fix } of findings) {
      const lead = ruleIndexes.size ? ',' : OPENING
      if (!ruleIndexes.has(rule)) ruleIndexes.set(rule, ruleIndexes.size)
      const region = { startLine: line, startColumn: column, endLine, endColumn }
      const effect = fix?.safety === 'safe' ? 'Safe fix: no reader sees it' : 'Unsafe fix: it changes what readers see'
      const replacements = fix?.edits.map(replacement)
      const result = {
        ruleId: rule,
        ruleIndex: ruleIndexes.get(rule),
        level: LEVELS[severity],
        message: messageOf(message),
        locations: [{ physicalLocation: { artifactLocation, region } }],
        fixes: replacements?.length
          ? [{ description: { text: effect }, artifactChanges: [{ artifactLocation, replacements }] }]
          : undefined,
      }
      yield `${lead}\n${printableJson(result)}`
    }
  }

  return {
    page,
    end({ failures }) {
      const rules = [...ruleIndexes.keys()].map((id) => descriptor(id, ruleOf(id)))
      const tool = { driver: { name: 'manwright', version, rules } }
      const toolExecutionNotifications = failures.map((text) => ({ level: 'error', message: messageOf(text) }))
      const invocations = [{ executionSuccessful: failures.length === 0, toolExecutionNotifications }]
      const lead = ruleIndexes.size ? '' : OPENING
      return `${lead}\n],\n"invocations":${printableJson(invocations)},\n"tool":${printableJson(tool)}}]}\n`
    },
  }
}
