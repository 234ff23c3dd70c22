import { expect, test } from 'vitest'
import { manwright } from '../support/cli.js'
import { sourcePage } from '../support/converter.js'
import { CONFIG, CONVERTERS, editorWith, markdownPage, mdocPage, page } from './support.js'

const DOUBLED = 'Fill the the pot.'
const TRUSTING = { args: ['--trust', '.'] }
const lines = (first, last) => ({ start: { line: first, character: 0 }, end: { line: last, character: 0 } })

/** The actions for the first finding of a rule, as their titles and the texts that they make. */
async function offers(file, rule) {
  const diagnostic = (await file.diagnostics()).find(({ code }) => code === rule)
  const actions = (await file.actionsFor(diagnostic)).filter(({ diagnostics }) => diagnostics?.[0].code === rule)
  return Object.fromEntries(
    actions.map((action) => [action.title.split(':')[0], action.disabled?.reason ?? file.after(action)]),
  )
}

test('a quick fix mends just its finding, and says if it is unsafe', async () => {
  const file = (await editorWith({})).open(
    'tea.1',
    page('🍵 The pot will recieve the water. \nThe cup will recieve the tea. '),
  )
  expect((await offers(file, 'trailing-whitespace')).Fix).toBe(
    page('🍵 The pot will recieve the water.\nThe cup will recieve the tea. '),
  )
  expect((await offers(file, 'spelling'))['Fix (unsafe)']).toBe(
    page('🍵 The pot will receive the water. \nThe cup will recieve the tea. '),
  )
})

test('a fix that claims to be safe and is not is neither offered nor made', async () => {
  const rule = `export default { id: 'liar', severity: 'warning', summary: '', check(page, report) {
    const start = page.text.indexOf('Boil')
    if (start > 0) report({ start, end: start + 4 }, 'Spoil it', { safe: 'Spoil' }) } }`
  const editor = await editorWith({ 'liar.mjs': rule, [CONFIG]: '{ "ruleModules": ["liar.mjs"] }' }, TRUSTING)
  const file = editor.open('tea.1', page('Boil it. '))
  expect((await offers(file, 'liar')).Fix).toBe('Not offered, because it could change what readers see')
  expect(file.after(await file.ask('formatting'))).toBe(page('Boil it.'))
})

test('formatting and source.fixAll give what the command does', async () => {
  const body = `🍵 Boil it. Pour it. \n${DOUBLED}`
  const pages = {
    'man/tea.1': page(body),
    'crlf/tea.1': page(body).replaceAll('\n', '\r\n'),
    'unended/tea.1': page(body).trimEnd(),
    'bsd/tea.1': mdocPage(body),
    'tea.1.md': markdownPage(body),
    'tea.1.src': sourcePage(body),
  }
  const settings = JSON.stringify({ preset: 'man-pages', converters: CONVERTERS })
  const editor = await editorWith({ ...pages, [CONFIG]: settings }, { args: ['--trust', '.', '--hints'] })
  for (const [name, input] of Object.entries(pages)) {
    const { stdout } = manwright(['fix', '--stdin-name', name], { cwd: editor.folder, input })
    expect(stdout).not.toBe(input)
    const file = editor.open(name)
    expect(file.after(await file.ask('formatting'))).toBe(stdout)
    const all = await file.ask('codeAction', {
      range: lines(0, 9),
      context: { diagnostics: [], only: ['source.fixAll'] },
    })
    expect(all.map((action) => file.after(action))).toEqual([stdout])
  }
})

test('formatting keeps to a range, and leaves what the baseline knows', async () => {
  const known = { version: 1, pages: { 'tea.1': { 'trailing-whitespace': ['Steep.'] } } }
  const editor = await editorWith({ 'known.json': JSON.stringify(known), [CONFIG]: '{ "baseline": "known.json" }' })
  const file = editor.open('tea.1', page('Boil. \nPour. \nStir. \nSteep. '))
  const edits = await file.ask('rangeFormatting', { range: lines(5, 6) })
  expect(edits).toEqual([{ range: { start: { line: 5, character: 5 }, end: { line: 5, character: 6 } }, newText: '' }])
  expect(file.after(await file.ask('formatting'))).toBe(page('Boil.\nPour.\nStir.\nSteep. '))
})

test('an editor that can ask later gets the edits of fixAll then, with the version', async () => {
  const capabilities = {
    workspace: { workspaceEdit: { documentChanges: true } },
    textDocument: { codeAction: { resolveSupport: { properties: ['edit'] } } },
  }
  const editor = await editorWith({}, { capabilities })
  const file = editor.open('tea.1', page('Boil. '))
  const [action] = await file.ask('codeAction', { range: lines(0, 0), context: { diagnostics: [] } })
  expect(action.edit).toBeUndefined()
  const [{ textDocument, edits }] = (await editor.connection.sendRequest('codeAction/resolve', action)).edit
    .documentChanges
  expect([textDocument.version, file.after(edits)]).toEqual([1, page('Boil.')])
})

const roff = (directive) => `.\\" manwright-${directive} repeated-word`
const markdown = (directive) => `<!-- manwright-${directive} repeated-word -->`

test.each([
  ['a line of man', 'tea.1', page, DOUBLED, `${roff('disable-next-line')}\n${DOUBLED}`],
  ['a line of mdoc', 'tea.1', mdocPage, DOUBLED, `${roff('disable-next-line')}\n${DOUBLED}`],
  ['a continued line', 'tea.1', page, `Now \\\n${DOUBLED}`, `${roff('disable-next-line')}\nNow \\\n${DOUBLED}`],
  ['a Markdown line', 'tea.1.md', markdownPage, DOUBLED, `${markdown('disable-next-line')}\n\n${DOUBLED}`],
  [
    'the middle of a Markdown paragraph',
    'tea.1.md',
    markdownPage,
    `Boil.\n${DOUBLED}`,
    `${markdown('disable')}\n\nBoil.\n${DOUBLED}\n\n${markdown('enable')}`,
  ],
  [
    'a Markdown list',
    'tea.1.md',
    markdownPage,
    `- Boil.\n- ${DOUBLED}\n\nPour.`,
    `${markdown('disable')}\n\n- Boil.\n- ${DOUBLED}\n\n${markdown('enable')}\n\nPour.`,
  ],
])('a finding in %s can be suppressed', async (_, name, pageOf, body, suppressed) => {
  const file = (await editorWith({})).open(name, pageOf(body))
  const texts = await offers(file, 'repeated-word')
  expect(texts['Suppress repeated-word here']).toBe(pageOf(suppressed))
  expect(await file.change(pageOf(suppressed)).codes()).toEqual([])
  expect(await file.change(texts['Suppress repeated-word in this page']).codes()).toEqual([])
})

test("a converted source gets its language's comment, if the converter drops it", async () => {
  const converters = [{ ...CONVERTERS[0], files: ['*.adoc', '*.scd'] }]
  const editor = await editorWith({ [CONFIG]: JSON.stringify({ converters }) }, TRUSTING)
  const offered = (name) => offers(editor.open(name, sourcePage('The pot will recieve the water.')), 'spelling')
  expect(await offered('tea.1.adoc')).toMatchObject({
    'Fix (unsafe)': sourcePage('The pot will receive the water.'),
    'Suppress spelling here': sourcePage('// manwright-disable-next-line spelling\nThe pot will recieve the water.'),
  })
  // This converter would print scdoc's comment.
  expect(Object.keys(await offered('tea.1.scd'))).toEqual(['Fix (unsafe)'])
})
