/** The ready entries of docs/converters.md, with the real programs, and groff as the judge. */
import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { openProject } from '../../src/project/index.js'
import { folderWith, manwright } from '../support/cli.js'
import { configured } from '../support/hook.js'

const docs = readFileSync(new URL('../../docs/converters.md', import.meta.url), 'utf8')
const ENTRIES = new Map(
  Array.from(docs.matchAll(/^\| (\S+) \| `(\{ "files".*)` \|/gm), ([, name, it]) => [name, JSON.parse(it)]),
)

const markdown = (title) => (body) => `${title}\n\n# NAME\n\ntea - brew a pot\n\n# DESCRIPTION\n\n${body}\n`
const MARKDOWN = { file: 'tea.1.md', code: '```\nboil. Pour.\n```', comment: (text) => `<!-- ${text} -->` }

/** `lossy` is text that the converter harms. */
const LANGUAGES = {
  scdoc: {
    ...MARKDOWN,
    file: 'tea.1.scd',
    page: markdown('tea(1)'),
    comment: (text) => `; ${text}`,
    lossy: 'Orders end in \\n here.',
  },
  asciidoctor: {
    file: 'tea.1.adoc',
    page: (body) => `= tea(1)\n\n== NAME\n\ntea - brew a pot\n\n== DESCRIPTION\n\n${body}\n\ninclude::part.adoc[]\n`,
    code: '----\nboil. Pour.\n----',
    comment: (text) => `// ${text}`,
    lossy: 'Heat while t <= 80 holds.',
  },
  rst2man: {
    file: 'tea.1.rst',
    page: (body) =>
      `===\ntea\n===\n\n----------\nbrew a pot\n----------\n\n:Manual section: 1\n\nDESCRIPTION\n===========\n\n${body}\n\n.. include:: part.rst\n`,
    code: '::\n\n  boil. Pour.',
    comment: (text) => `.. ${text}`,
    lossy: 'Orders end in \\n here.',
  },
  pod2man: {
    file: 'tea.pod',
    page: (body) => `=head1 NAME\n\ntea - brew a pot\n\n=head1 DESCRIPTION\n\n${body}\n`,
    code: ' boil. Pour.',
    comment: (text) => `=for comment ${text}`,
  },
  'go-md2man': { ...MARKDOWN, page: markdown('% tea 1'), lossy: 'Copy <src> to the pot.' },
  pandoc: { ...MARKDOWN, page: markdown('% tea(1)'), lossy: 'Ask with --help for more.' },
  ronn: { ...MARKDOWN, file: 'tea.1.ronn', page: (body) => `tea(1) -- brew a pot\n===\n\n## DESCRIPTION\n\n${body}\n` },
  lowdown: { ...MARKDOWN, page: markdown('title: tea\nsection: 1'), lossy: 'Copy <src> to the pot.' },
}

test('every ready entry is tried', () => {
  expect([...ENTRIES.keys()]).toEqual(Object.keys(LANGUAGES))
})

describe.each(Object.entries(LANGUAGES))('%s', (name, { file, page, code, comment, lossy }) => {
  const path = `doc/${file}`
  const part = 'This part has a a doubled word. It is not in the source.\n'
  const folderOf = (body) =>
    folderWith({
      ...configured({ converters: [ENTRIES.get(name)] }),
      [path]: page(body),
      'doc/part.adoc': part,
      'doc/part.rst': part,
    })

  function shownBy(folder) {
    const [program, ...args] = ENTRIES.get(name).command
    const values = { name: 'tea', section: '1', folder: '.' }
    const filled = args.map((word) => word.replace(/\{(\w+)\}/, (_, key) => values[key]))
    const roff = execFileSync(program, filled, { cwd: join(folder, 'doc'), input: readFileSync(join(folder, path)) })
    return execFileSync('groff', ['-k', '-man', '-Tutf8', '-P-cbou', '-rLL=500n'], { input: roff, stdio: 'pipe' })
      .toString()
      .replace(/ +/g, ' ')
      .replace(/[−‐]/g, '-')
  }

  test('has its findings in the source, fixed without harm, and is published', async () => {
    const silenced = `${comment('manwright-disable-next-line repeated-word')}\n\nIt goes drip drip.`
    const body = `Boil the water. Pour it on\nthe the leaves.\n\n${code}\n\n${silenced}`
    const folder = folderOf(body)
    const line = page(body).split('Boil')[0].split('\n').length
    const { findings, failures } = await openProject(folder).lintFiles()
    expect(failures).toEqual([])
    expect(findings.map((it) => `${it.file}:${it.line}:${it.column} ${it.rule}`)).toEqual([
      `${path}:${line}:17 sentence-per-line`,
      `${path}:${line + 1}:1 repeated-word`,
    ])

    const before = shownBy(folder)
    await openProject(folder).fixFiles()
    expect(readFileSync(join(folder, path), 'utf8')).toBe(page(body.replace('water. ', 'water.\n')))
    expect(shownBy(folder)).toBe(before)

    expect(manwright(['site'], { cwd: folder })).toMatchObject({ status: 0, stderr: '' })
    expect(readFileSync(join(folder, 'site/man1/tea.1.html'), 'utf8')).toContain('Pour it on')
  })

  if (!lossy) return
  test('has the text that it harms reported, and brought back', async () => {
    const folder = folderOf(lossy)
    expect(shownBy(folder)).not.toContain(lossy)
    const { findings } = await openProject(folder).lintFiles()
    expect(findings).toMatchObject([{ rule: expect.stringMatching(/^(?:lost|garbled)-text$/), severity: 'error' }])
    expect(await openProject(folder).fixFiles([], { unsafe: true })).toMatchObject({ fixed: 1, findings: [] })
    expect(shownBy(folder)).toContain(lossy)
  })
})

test('a fragment of reStructuredText is fixed, though it opens with a heading and refers to another', async () => {
  const folder = folderWith({
    ...configured({ converters: [ENTRIES.get('rst2man')], fragments: ['part.rst'] }),
    'part.rst': 'Brewing\n-------\n\nBoil the water. Pour it.\n\nSee `Serving`_.\n',
  })
  expect(await openProject(folder).fixFiles()).toMatchObject({ fixed: 1, findings: [] })
})
