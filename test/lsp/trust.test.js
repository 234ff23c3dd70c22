import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { folderWith } from '../support/cli.js'
import { sourcePage } from '../support/converter.js'
import { CONFIG, CONVERTERS, editorIn, markdownPage, page } from './support.js'

const DOUBLED = 'Fill the the pot. '
const UNTRUSTED = expect.stringContaining('not trusted')

/** A project whose rule module and converter each leave a file behind when they run. */
function project(prefix = '') {
  const converters = [
    { files: ['*.src', '*.md'], command: [process.execPath, '-r', './mark.cjs', CONVERTERS[0].command[1]] },
  ]
  const files = {
    [CONFIG]: JSON.stringify({ ruleModules: ['rules.cjs'], converters }),
    'mark.cjs': `require('node:fs').writeFileSync(__dirname + '/ran', '')`,
    'rules.cjs': `require('./mark.cjs'); module.exports = []`,
    'tea.1': page(`${DOUBLED}\n.BR pot (1)`),
    'pot.1.src': sourcePage(DOUBLED, 'pot'),
    'cup.1.md': markdownPage(DOUBLED),
  }
  return Object.fromEntries(Object.entries(files).map(([name, text]) => [prefix + name, text]))
}

const hasRun = (...folder) => existsSync(join(...folder, 'ran'))
const trusted = (file) => file.codes((codes) => !codes[0].includes('not trusted'))

test.each([
  ['says no', { answer: () => 'Not now' }, 1],
  ['closes the question', {}, 1],
  ['gave --untrusted', { args: ['--untrusted', '--trust', '.'], answer: () => 'Always trust' }, 0],
])("none of a project's code runs if the user %s", async (_, options, questions) => {
  const editor = await editorIn(folderWith(project()), options)
  const files = ['tea.1', 'pot.1.src', 'cup.1.md'].map((name) => editor.open(name))
  expect(await files[0].codes()).toEqual([UNTRUSTED, 'repeated-word', 'trailing-whitespace'])
  expect(await files[1].codes()).toEqual([UNTRUSTED])
  expect(await files[2].codes()).toEqual(expect.arrayContaining([UNTRUSTED, 'repeated-word']))
  for (const file of files) {
    await file.actionsFor((await file.save().diagnostics()).at(-1))
    await file.ask('formatting')
    await file.ask('references', { position: { line: 0, character: 0 } })
  }
  await files[0].askAt('hover', '.BR p|ot')
  await files[0].askAt('completion', '.BR p|ot')
  expect(await files[2].ask('formatting')).toEqual([])
  expect([hasRun(editor.folder), editor.questions.length]).toEqual([false, questions])
})

test.each([
  ['Trust until the editor closes', 1],
  ['Always trust', 0],
])('"%s" takes effect at once, and lasts as long as it says', async (title, questions) => {
  const folder = folderWith(project())
  const editor = await editorIn(folder, { answer: () => title })
  expect(await trusted(editor.open('pot.1.src'))).toContain('repeated-word')
  expect([hasRun(folder), editor.questions]).toEqual([true, [expect.stringContaining(folder)]])

  const next = await editorIn(folder)
  await next.open('tea.1').codes()
  expect(next.questions).toHaveLength(questions)
})

test('an answer does not hold for a project that lies within the trusted one', async () => {
  const folder = folderWith({ ...project(), ...project('vendor/') })
  const editor = await editorIn(folder, {
    answer: (question) => (question.includes('vendor') ? 'Not now' : 'Always trust'),
  })
  await trusted(editor.open('tea.1'))
  expect(await editor.open('vendor/pot.1.src').codes()).toEqual([UNTRUSTED])
  expect([hasRun(folder), hasRun(folder, 'vendor')]).toEqual([true, false])
  expect(readFileSync(join(folder, '.state/manwright/trusted'), 'utf8')).toBe(`${folder}\n`)
})

test('a code action on the notice asks again', async () => {
  let title = 'Not now'
  const editor = await editorIn(folderWith(project()), { answer: () => title })
  const file = editor.open('pot.1.src')
  const [{ command }] = await file.actionsFor((await file.diagnostics())[0])
  title = 'Always trust'
  await editor.connection.sendRequest('workspace/executeCommand', command)
  expect(await trusted(file)).toContain('repeated-word')
})

test('a project that names no code needs no trust', async () => {
  const editor = await editorIn(folderWith({ [CONFIG]: '{}', 'tea.1': page('Boil.') }))
  expect([await editor.open('tea.1').codes(), editor.questions]).toEqual([[], []])
})
