import { defineRule, type Page, type Report, type SourceLine } from '../../src/lint/rule.js'
import { removeLine } from '../shared/adjacent-lines.js'
import { escapeIn, through, type WarningOf, warningsOf } from '../shared/warnings.js'

const MACRO_FAULTS: Readonly<Record<string, string>> = {
  IX: 'groff has no macro .IX, and warns of it; define it as empty, or remove the index entry',
  DS: 'groff ignores .DS, and from 1.24 on warns of it; write .EX or .nf',
  DE: 'groff ignores .DE, and from 1.24 on warns of it; write .EE or .fi',
  'an-trap': 'groff has had no macro an-trap since 1.23, and warns of it; remove the trap, and write .br',
}

/** A page that defines the name where groff lacks it, on a branch that we do not take, has seen to it. */
function seesTo(page: Page, name: string): boolean {
  return page.lines.some((line) => line.type === 'call' && isDefinitionOf(name, line))
}

function isDefinitionOf(name: string, line: SourceLine): boolean {
  const words = [`.${line.name}`, ...line.args.map(({ text }) => text)]
  return words.some((word, index) => words[index + 1] === name && /\.(?:de1?|ds|als)$/.test(word))
}

/** Reports an escape that has a newer spelling. */
function reportEscape(page: Page, report: Report, warning: WarningOf<'dropped-string' | 'two-digit-size'>): void {
  const { line } = warning
  const [spellings, fault, meant] =
    warning.kind === 'two-digit-size'
      ? [[warning.written], `prints the second digit of ${warning.written}`, `\\s[${warning.written.slice(2)}]`]
      : [[`\\*(${warning.name}`, `\\*[${warning.name}]`], `has no string ${warning.name}`, `\\[${warning.name}]`]
  const place = spellings.map((written) => escapeIn(page, warning, written)).find(Boolean)
  const message = `${place ? '' : through(line)}groff 1.23 ${fault}; write ${meant}`
  report(place ?? line, message, { cause: meant, unsafe: place && meant })
}

export default defineRule({
  id: 'obsolete-roff',
  severity: 'warning',
  recommended: true,
  languages: ['man', 'mdoc'],
  summary: "A page uses nothing that older formatters had and today's groff lacks.",
  reason:
    'groff 1.23 dropped the strings la and ra and the inner macro an-trap, and reads only one digit of a size such as ' +
    '\\s12. 1.24 dropped .DS and .DE, which never did anything. The index macro .IX comes from other systems. ' +
    'A name that the page defines is left alone.',
  source: "groff's NEWS for 1.23 and 1.24",
  examples: [
    {
      bad: 'Serve it \\s12hot\\s0.',
      reports: { '\\s12': 'groff 1.23 prints the second digit of \\s12; write \\s[12]' },
      fixed: 'Serve it \\s[12]hot\\s0.',
    },
    {
      bad: 'Ask \\*(latea@example.org\\[ra].',
      reports: { '\\*(la': 'groff 1.23 has no string la; write \\[la]' },
      fixed: 'Ask \\[la]tea@example.org\\[ra].',
    },
    {
      bad: 'Pour.\n.IX pouring\nDrink.',
      reports: { IX: 'groff has no macro .IX, and warns of it; define it as empty, or remove the index entry' },
      fixed: 'Pour.\nDrink.',
    },
    { good: '.if !d IX \\{\\\n.de IX\n..\n.\\}\n.IX pouring\nPour.' },
    { good: 'Serve it \\s+2hot\\s0.' },
  ],
  check(page, report) {
    const defined = new Map<string, boolean>()
    for (const warning of warningsOf(page, 'dropped-macro', 'dropped-string', 'two-digit-size')) {
      if (warning.kind === 'two-digit-size') {
        reportEscape(page, report, warning)
        continue
      }
      const { kind, name, line, nested } = warning
      if (!defined.has(name)) defined.set(name, seesTo(page, name))
      if (defined.get(name)) continue
      if (kind === 'dropped-string') reportEscape(page, report, warning)
      else {
        // Other systems make an index of these entries.
        const unsafe = name === 'IX' && line.name === name && !nested ? [removeLine(line)] : undefined
        report(line.name === name ? line.nameSpan : line, MACRO_FAULTS[name] ?? name, { cause: name, unsafe })
      }
    }
  },
})
