import { defineRule, excerpt } from '../../src/lint/rule.js'
import { textBefore } from '../shared/context.js'
import { matchesIn } from '../shared/matches.js'
import { faceAt, isQuoted, isRunningText } from '../shared/prose-fonts.js'

const URL = /\b(?:https?|ftp):\/\/([\w-]{1,63}\.[\w.-]{1,200})[^\s<>"⟩]*/g
const SAMPLE_HOST = /(?:^|\.)(?:example(?:\.\w+)?|test|invalid|localhost)\.?$|^[\d.]+$/
const INTRODUCES_SAMPLE = /(?:\be\.g\.|\bexample(?: is)?|\bsuch as|\blike|\bform)[,:]? <?$/
const FETCHING_COMMAND = /\b(?:curl|wget|git clone)(?: -\S{1,30}){0,5} $/
/** On a page about addresses, they are the subject. */
const ABOUT_URLS = /\bUR[IL]s?\b/

export default defineRule({
  id: 'url-macro',
  severity: 'warning',
  languages: ['man', 'mdoc'],
  summary: 'A URL stands between .UR and .UE.',
  reason:
    'The macros make a link in terminals, PDF and HTML, and keep the address from being hyphenated. In mdoc the ' +
    'macro is .Lk. An address that is sample data, in code or in quotes, is no link.',
  source: 'man-pages(7), "Hyperlinks"',
  examples: [
    {
      bad: 'The sources are at https://www.kernel.org/pub/.',
      reports: { 'https://www.kernel.org/pub/.': 'Write https://www.kernel.org/pub/ after .UR, and end it with .UE' },
    },
    { good: 'The sources are at\n.UR https://www.kernel.org/pub/\n.UE .' },
    { good: 'Then run curl \\-s https://www.kernel.org/tea | brew' },
    { good: 'Give the shop as "https://www.kernel.org/", or as https://example.org/tea.' },
  ],
  check(page, report) {
    if (!page.text.includes('://') || ABOUT_URLS.test(page.document.description)) return
    const { prose } = page
    const marks = page.calls('UR', 'UE')
    let next = 0
    for (const { 0: url, 1: host = '', index } of matchesIn(prose.text, URL)) {
      const line = prose.lineAt(index)
      while ((marks[next]?.start ?? Number.POSITIVE_INFINITY) < line.start) next++
      const linked =
        marks[next - 1]?.name === 'UR' || line.name === 'UR' || line.name === 'Lk' || line.callee === 'user'
      if (linked || !isRunningText(prose, index) || isQuoted(prose, index) || SAMPLE_HOST.test(host)) continue
      const hasPlaceholder = faceAt(prose, index) !== faceAt(prose, index + url.length - 3)
      const before = textBefore(prose, index)
      if (hasPlaceholder || INTRODUCES_SAMPLE.test(before) || FETCHING_COMMAND.test(before)) continue
      const address = excerpt(url.replace(/[.,;:)]{1,3}$/, ''))
      const message =
        page.language === 'mdoc' ? `Write ${address} with .Lk` : `Write ${address} after .UR, and end it with .UE`
      report(prose.span(index, index + url.length), message)
    }
  },
})
