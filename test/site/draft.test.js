import { expect, test } from 'vitest'
import { parseRoff } from '../../src/parse.js'
import { serialize } from '../../src/render/html/serialize.js'
import { draftOf } from '../../src/site/draft.js'
import { pageText } from '../../src/site/page-text.js'
import { manPage } from '../support/pages.js'

const ADDRESS = { name: 'tea', section: '1', locale: '', folder: 'man1' }
const URLS = { pot: '../man5/pot.5.html', urn: 'https://example.org/?a="1"&b=$1' }
const BODY = `See
.BR pot (5),
.BR cup (5)
and
.IR urn (8).
.SS About pot(5)
<a href="?0">typed</a> at https://example.org/?0
.TP
.BR pot (5)
.EX
.BR cup "(5) and " pot (5)
.EE`

test('a completed draft is the text that would be rendered with its links known', () => {
  const { document } = parseRoff(manPage(BODY))
  const { draft } = draftOf(document, ADDRESS)
  expect(draft.references.map(({ name }) => name)).toEqual(['pot', 'cup', 'urn'])
  const written = ({ body, ...outline }) => ({ html: serialize(body), ...outline })
  const completed = written(draft.completed(({ name }) => URLS[name]))
  expect(completed).toEqual(written(pageText(document, '1', { referenceUrl: (name) => URLS[name] })))
  expect(completed.html.match(/<a href="\.\.\/man5/g)).toHaveLength(4)
})
