import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { indexText } from '../../src/site/full-text.js'
import { filesIn } from '../support/links.js'
import { manPage } from '../support/pages.js'
import { project } from '../support/site.js'

const BODY = String.raw`Warm the
.BR pot (5)
with \fIhot\fPter water <first>.
.SH OPTIONS
.TP
.BR \-s ", " \-\-steep
Wait.
.br
Then pour.
.SS Leaves
.IP \(bu 2
green
.IP \(bu
black
.TS
l l.
cups	spoons
.TE
.EX
#include <tea.h>
int brew(void); /* slowly */
.EE`

test('the index is the one that Pagefind would make of the published pages', async () => {
  const pages = { 'man1/tea.1': manPage(BODY), 'de/man5/pot.5': manPage('Die Kannen halten Tee.', 'pot', '5') }
  const site = project(pages)
  expect(site.build().status).toBe(0)
  const expected = {}
  const published = Object.keys(pages).map((page) => [`${page}.html`, site.read(`${page}.html`)])
  for (const [name, content] of await indexText(published)) expected[name] = content.toString('base64')
  const folder = join(site.out, 'search/pagefind')
  const actual = Object.fromEntries(filesIn(folder).map((name) => [name, readFileSync(join(folder, name), 'base64')]))
  expect(Object.keys(actual).filter((name) => name.startsWith('fragment/'))).toHaveLength(2)
  expect(actual).toEqual(expected)
})
