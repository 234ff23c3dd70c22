import { expect, test } from 'vitest'
import { parseRoff } from '../../../src/parse.js'
import { serialize } from '../../../src/render/html/serialize.js'
import { Draft } from '../../../src/site/read/draft.js'
import { openText, pageText } from '../../../src/site/read/page-text.js'
import { manPage } from '../../support/pages.js'

const URLS = { 'pot(5)': '../man5/pot.5.html', 'urn(8)': 'https://example.org/?a="1"&b=$1', T_HOT: 'x.html#T_HOT' }
const urlOf = (key) => URLS[key.split(' ')[0]]
const BODY = `See
.BR pot (5),
.BR cup (5)
and
.IR urn (8).
.SS About pot(5)
<a href="?pot(5)">typed</a> at https://example.org/?0
.BR T_HOT ", " T_HOT ", " T_COLD
.TS
l l.
T_ROW\tx\\u2\\d pot(5)
.TE
.TP
.BR pot (5)
.EX
.BR cup "(5) and " pot (5)
.EE`

test('a completed draft is the text that would be rendered with its links known', () => {
  const { document } = parseRoff(manPage(BODY))
  const text = openText(document, '1')
  expect(text.contents.references.map(({ name }) => name)).toEqual(['pot', 'cup', 'urn'])
  const written = ({ body, headings }) => ({ html: serialize(body), headings })
  const completed = written(new Draft(text).completed(urlOf))
  expect(completed).toEqual(written(pageText(document, '1', urlOf)))
  expect(completed.html.match(/<a href="\.\.\/man5/g)).toHaveLength(6)
  expect(completed.html).toContain('<a class="term" href="x.html#T_HOT"><b>T_HOT</b></a>, <b>T_HOT</b>, <b>T_COLD</b>')
})
