import fc from 'fast-check'
import { expect, test } from 'vitest'
import { readCbor } from '../../../src/site/full-text/cbor.js'
import { chunkFile, ENTRY_FILE, fragmentFile, metaFile, unpack } from '../../../src/site/full-text/format.js'
import { IndexBuilder } from '../../../src/site/full-text/index-builder.js'
import { indexedText } from '../../../src/site/full-text/indexed-text.js'
import { tag } from '../../../src/site/views/parts.js'

async function filesFrom(builder, pages) {
  for (const { file, language, text } of pages) builder.add(file, language, text)
  const files = new Map()
  for await (const some of builder.finish()) for (const [path, content] of some) files.set(path, content)
  return files
}

/** All that the browser reads, less the files' names and where chunks end. */
function contentsOf(files) {
  const unread = new Set(files.keys())
  const read = (path) => unread.delete(path) && files.get(path)
  const { languages, ...entry } = JSON.parse(read(ENTRY_FILE))
  for (const [language, { hash, ...facts }] of Object.entries(languages)) {
    const [version, pages, chunks, ...rest] = readCbor(unpack(read(metaFile(hash))))
    const words = chunks.flatMap(([first, last, name]) => {
      const [held] = readCbor(unpack(read(chunkFile(name))))
      const within = (stem) => [first, stem, last].map((word) => Buffer.from(word))
      const strays = held.map(([stem]) => within(stem)).filter(([a, b, c]) => a.compare(b) > 0 || b.compare(c) > 0)
      // Pagefind shortens the bounds of its own chunks.
      if (name.length > language.length + 8) expect(strays).toEqual([])
      return held
    })
    // Pagefind orders a word's spellings by the pages that have them.
    for (const [, , spellings] of words) spellings.sort(([a], [b]) => (a < b ? -1 : 1))
    const fragments = pages.map(([name, ...about]) => [JSON.parse(unpack(read(fragmentFile(name)))), ...about])
    languages[language] = { facts, version, rest, fragments, words: words.map((word) => JSON.stringify(word)) }
  }
  return { entry, languages, others: [...unread].sort() }
}

const WORDS = [
  ...'a the Brewing brews brewed Kannen TEA_POT --no-milk teaPot pot-pot tea(1), 0x1f v2 v2, { */ < &'.split(' '),
  ...'(tea) "Tea." TEA, *pot; &v2 [--no-milk] <tea.h> ((((tea))))). (İ) _tea_. ... (2) teaPot: brew(), tea.bz2, (1003.1)'.split(
    ' ',
  ),
  ...['café', 'cafe', 'Crème-brûlée', 'чайник', 'ß', '☕', 'hot☕tea', '\u0301', 'zero\u200bwidth', '\u00a0', '\n'],
  ...['___PAGEFIND_WEIGHT___9', '___END_PAGEFIND_WEIGHT___', '___', '/a/b/c/d/e/f/g'.replace(/\w/g, '$&$&').repeat(5)],
]
const phrase = fc.array(fc.constantFrom(...WORDS), { maxLength: 12 }).map((words) => words.join(' '))
const block = fc
  .tuple(fc.constantFrom('p', 'pre', 'dt', 'h2', 'h3', 'h6'), phrase, fc.nat())
  .map(([name, words, id]) => tag(name, name[0] === 'p' ? {} : { id: `id${id}` }, words))

function somePages() {
  const page = fc.record({
    language: fc.constantFrom('en', 'en', 'de', 'pt-BR', 'ko'),
    name: fc.constantFrom('tea', 'tea_pot', 'café', 'two words', '100%'),
    blocks: fc.array(block, { maxLength: 8 }),
  })
  // Enough for several records and chunks, and for numbers of every size.
  const long = Array.from({ length: 70_000 }, (_, index) => `leaf${(index % 5000).toString(26)}`).join(' ')
  const pages = [
    ...fc.sample(page, { seed: 8, numRuns: 300 }),
    { language: 'en', name: 'long', blocks: [tag('p', {}, long)] },
    { language: 'ja', name: 'cha', blocks: [tag('p', {}, 'お茶を入れる')] },
  ]
  return pages.map(({ language, name, blocks }, number) => ({
    file: `man1/${name}${number}.1.html`,
    language,
    text: indexedText(`${name}(1)`, tag('div', {}, blocks, tag('p', {}, 'Done'))),
  }))
}

test('the index is the one that Pagefind makes when it does all the work', async () => {
  const pages = somePages()
  const [ours, theirs] = await Promise.all([
    filesFrom(new IndexBuilder(), pages),
    filesFrom(new IndexBuilder('no version'), pages),
  ])
  expect([...ours.keys()].filter((path) => path.startsWith('fragment/en_') && theirs.has(path))).toEqual([])
  const contents = contentsOf(ours)
  expect(Object.keys(contents.languages)).toEqual(['de', 'en', 'ja', 'ko', 'pt-br'])
  expect(contents).toEqual(contentsOf(theirs))
})

test('the same pages give the same bytes', async () => {
  const build = async () => {
    const files = await filesFrom(new IndexBuilder(), somePages())
    return Object.fromEntries([...files].map(([path, content]) => [path, content.toString('base64')]))
  }
  expect(await build()).toEqual(await build())
})

test('a page without words is indexed by its title', async () => {
  const page = { file: 'man1/tea.1.html', language: 'en', text: indexedText('tea(1)', tag('div', {})) }
  const { words } = contentsOf(await filesFrom(new IndexBuilder(), [page])).languages.en
  expect(words).toContain(JSON.stringify(['tea', [[0, [], [-1, 0]]], []]))
})

test('a chunk of the index does not end between a frequent word and its longer forms', async () => {
  const text = indexedText('tea(1)', tag('p', {}, `${'buf '.repeat(15_000)} buffer bufsiz cup`))
  const files = await filesFrom(new IndexBuilder(), [{ file: 'man1/tea.1.html', language: 'en', text }])
  const [, , chunks] = readCbor(unpack(files.get(metaFile(JSON.parse(files.get(ENTRY_FILE)).languages.en.hash))))
  expect(chunks.map(([first, last]) => `${first}-${last}`)).toEqual(['buf-bufsiz', 'cup-tea1'])
})
