import { defineRule } from '../../src/lint/rule.js'

export default defineRule({
  id: 'glued-macro',
  severity: 'error',
  recommended: true,
  languages: ['man', 'mdoc'],
  alsoOn: ['generated'],
  summary: "A space parts a macro's name from an escape that starts its argument.",
  reason:
    'groff and mandoc take the escape for a part of the name, and drop it, so an option loses its dash. After a ' +
    'change of font, groff drops the whole line. A comment, a brace or a string may follow a name directly.',
  source:
    'groff, "a special character is not allowed in an identifier"; mandoc, "escaped character not allowed in a name"',
  examples: [
    {
      bad: '.TP\n.B\\-q\nBe quiet.',
      reports: { 'B\\-': '\\- is glued to .B, so it is dropped; put a space between them' },
      fixed: '.TP\n.B \\-q\nBe quiet.',
    },
    {
      bad: '.SS\\fIGreen\\fP tea\nSteamed.',
      reports: { 'SS\\fI': '\\fI is glued to .SS, so groff drops the line; put a space between them' },
      fixed: '.SS \\fIGreen\\fP tea\nSteamed.',
    },
    { good: 'Warm.\n.P\\" Then:\nPour.' },
    { good: '.if n \\{\\\nWarm.\n.P\\}\nPour.' },
  ],
  check(page, report) {
    for (const problem of page.problems) {
      if (problem.kind !== 'glued-macro') continue
      const { nameSpan, name } = page.lineAt(problem.start)
      // The call may stand in a condition or a macro that this line runs.
      const isOwn = problem.start === nameSpan.start && problem.subject?.startsWith(`${name}\\`)
      const unsafe = isOwn ? [{ start: nameSpan.end, end: nameSpan.end, text: ' ' }] : undefined
      report(problem, problem.message, { unsafe })
    }
  },
})
