import { defineRule, didYouMean, type Edit, type Page, type Suppression } from '../../src/lint/rule.js'

const DIRECTIVES = ['disable', 'disable-next-line', 'disable-file', 'enable']

export default defineRule({
  id: 'unused-suppression',
  severity: 'warning',
  summary: 'A suppression comment names the rules that it silences, and silences something.',
  reason:
    'A comment that has outlived its finding hides the next one, and a misspelled one does nothing. A rule that is ' +
    'not being run is not judged, since the comment may be there for another configuration.',
  source: 'manwright',
  recommended: true,
  languages: ['man', 'mdoc', 'markdown'],
  readsSource: true,
  alsoOn: ['generated'],
  last: true,
  examples: [
    {
      bad: '.\\" manwright-disable-next-line repeated-wrod\nIt goes drip drip.',
      reports: { 'repeated-wrod': 'There is no rule "repeated-wrod"; the nearest is "repeated-word"' },
    },
    {
      bad: '.\\" manwright-disable-next-line\nIt goes drip drip.',
      reports: { '.\\" manwright-disable-next-line': 'This comment silences every rule; name the ones that it is for' },
    },
    { good: '.\\" manwright-disable-next-line repeated-word -- a sound\nIt goes drip drip.' },
  ],
  check(page, report) {
    for (const comment of page.suppressions) {
      const { directive, targets } = comment
      if (!DIRECTIVES.includes(directive)) {
        const names = DIRECTIVES.map((name) => `manwright-${name}`)
        report(comment, `There is no "manwright-${directive}"${didYouMean(`manwright-${directive}`, names)}`)
      } else if (targets.length === 0) {
        if (directive !== 'enable') report(comment, 'This comment silences every rule; name the ones that it is for')
      } else if (targets.every((target) => target.idle)) {
        report(comment, 'This comment silences nothing; remove it', { safe: removal(page, comment) })
      } else {
        targets.forEach((target, index) => {
          if (!page.knownRules.has(target.id)) {
            report(target, `There is no rule "${target.id}"${didYouMean(target.id, [...page.knownRules])}`)
          } else if (target.idle) {
            const start = targets[index - 1]?.end ?? target.start
            const end = index === 0 ? (targets[1]?.start ?? target.end) : target.end
            const message = `This comment silences nothing of ${target.id}; remove that name`
            report(target, message, { safe: [{ start, end, text: '' }] })
          }
        })
      }
    }
  },
})

function removal({ text }: Page, { line, start, end }: Suppression): Edit[] {
  if (line.type === 'comment') return [{ start, end: end + line.newline.length, text: '' }]
  const kept = text.slice(line.start, start).trimEnd()
  return [{ start: kept.endsWith('\\') ? start : line.start + kept.length, end, text: '' }]
}
