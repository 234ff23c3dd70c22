import { defineRule } from '../../src/lint/rule.js'
import { checkSectionOrder } from './section-order.js'

export default defineRule({
  id: 'mdoc-section-order',
  severity: 'warning',
  recommended: true,
  languages: ['mdoc'],
  yieldsTo: ['section-order'],
  summary: 'The standard sections of an mdoc page come in the order of mdoc(7).',
  reason:
    "In mdoc the order is a part of the language, not of one manual's style. A page's own headings may stand " +
    'anywhere. Only the fewest sections that must move are reported.',
  source: 'mdoc(7), "Manual structure"; mandoc, "sections out of conventional order"',
  examples: [
    {
      bad: 'Brews tea.\n.Sh SYNOPSIS\n.Nm',
      reports: { SYNOPSIS: 'SYNOPSIS is out of order; put it before DESCRIPTION' },
    },
    { good: 'Brews tea.\n.Sh WATER\nSoft is best.\n.Sh SEE ALSO\n.Xr kettle 1\n.Sh BUGS\nIt drips.' },
  ],
  check: checkSectionOrder,
})
