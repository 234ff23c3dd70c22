import { describe, expect, test } from 'vitest'
import { indexFiles } from '../../../src/site/search/index-files.js'
import { search } from '../../../src/site/search/query/search.js'
import { SearchIndex } from '../../../src/site/search/query/search-index.js'
import { editionWith, entry } from '../../support/edition.js'
import { urlOfResult } from '../../support/search.js'

const errors = (...names) => `.SH ERRORS\n${names.map((name) => entry(name, 'It failed here.')).join('')}`
const MANUAL = {
  'boil.2 boil64 - heat water': `${entry('B_QUIET', 'Do not whistle, however hot the water gets.')}${errors('EBUSY', 'EDRY')}`,
  'boiler.8 - daemon that heats': `.EX\nstruct kettle {\n  int k_level;\n};\n.EE\n${errors('EDRY')}`,
  'reboil.1 - do it again': `${entry('B_QUIET', 'See\n.BR boil (2).')}${errors('EDRY')}`,
  'pour.2 - fill a cup': `The water is not in the kettle. No more.\n${errors('EDRY')}`,
  'faults.3 - what may go wrong': [
    entry('EDRY', 'No water in the kettle.'),
    entry('EBUSY', 'In use (since 2.0).'),
    ...Array.from('ABCDEFGHIJKLMNOP', (letter) => entry(`EODD${letter}`, `Fault ${letter}.`)),
  ].join(''),
  'tea.1 - brew a pot': `.SH OPTIONS\n${entry('\\-s, \\-\\-strong', 'Adds bergamot leaves.')}${entry('\\-S', 'Sweet.')}`,
  'tea-add.1 - put leaves in': entry('\\-\\-all', 'Every leaf.') + entry('pot.<name>.lid', 'Which lid.'),
  'tea-drop.1 - take leaves out': entry('/sys/pot/id/heat', 'How hot.') + entry('MaxHeat=', 'The limit.'),
  'tea-list.1 - show the shelf': 'Café au lait. 紅茶を淹れる。',
  'cup.2 - hold a cup': 'Holds.',
  'lid.7 - about lids': '.SS Lid options\nThere are two.',
  'cup.3type - what holds tea': 'A type.',
  'cup.5 - list of cups': 'A file.',
}

async function open(manual = MANUAL) {
  const files = new Map(indexFiles(await editionWith(manual)))
  const loaded = []
  const index = await SearchIndex.open(async (name) => loaded.push(name) && JSON.parse(files.get(name)))
  return { index, files, loaded }
}

const { index } = await open()
const short = (result) => urlOfResult(result).replace(/^.*?\/|\.html/g, '')
const shown = ({ excerpt }) => excerpt.map(({ text, matches }) => (matches ? `[${text}]` : text)).join('')

describe('the first result', () => {
  test.each([
    [
      'boil.2',
      [
        'boil',
        'BOIL',
        'boil()',
        'man boil',
        'boil man',
        'man 2 boil',
        'boil 2',
        'boil(2)',
        'boil.2',
        'boil64',
        'boi',
        'biol',
      ],
    ],
    ['cup.5', ['cup(5)', '5 cup', '/etc/cup']],
    ['cup.3type', ['struct cup', 'cup struct', 'man 3 cup']],
    ['tea-add.1', ['tea add', 'add tea', 'add', 'tea_add']],
    ['boil.2#EBUSY', ['boil EBUSY', 'ebusy boil', 'boil64(2) EBU', 'boil EBUYS']],
    ['boil.2#ERRORS', ['boil errors']],
    ['boil.2#B_QUIET', ['B_QUIET', 'b quiet', 'B_QUI', 'B_QUEIT', 'pour B_QUIET', 'what is the B_QUIET flag']],
    ['faults.3#EDRY', ['EDRY', 'edry', 'no water in the kettle']],
    ['faults.3#EBUSY', ['in use', 'pour: cup 2: In use', 'EBUSY error']],
    ['tea.1#-S', ['tea -S']],
    ['tea.1#-s', ['tea -s']],
    ['tea.1#--strong', ['--strong', 'tea strong', '--strong=3 tea', 'bergamot', 'bergam', 'bergamto']],
    ['tea-add.1#--all', ['tea add --all', '--all add']],
    ['tea-add.1#pot.-less-name-greater-.lid', ['pot.blue.lid', 'tea pot.blue.lid']],
    ['tea-drop.1#/sys/pot/id/heat', ['/sys/pot/7/heat', 'id.heat']],
    ['tea-drop.1#MaxHeat', ['MaxHeat=90', 'maxheat', 'max heat']],
    ['boiler.8#DESCRIPTION', ['struct kettle', 'k_level']],
    ['lid.7#Lid_options', ['lid options']],
    ['boil.2', ['boil flags']],
    ['pour.2', ['filling cups', 'how do I fill a cup?']],
    ['tea-list.1#DESCRIPTION', ['cafe', '紅茶']],
  ])('is %s for %j', async (wanted, queries) => {
    const firsts = await Promise.all(queries.map(async (query) => (await search(index, query)).results.map(short)[0]))
    expect(firsts).toEqual(queries.map(() => wanted))
  })

  test.each(['', '  ', 'xylophone', '(.*', '__proto__', 'constructor', '"', '/', '\ud800'])(
    'is none for %j',
    async (query) => {
      expect((await search(index, query)).results).toEqual([])
    },
  )
})

test("a term's home shows its first words, and its other entries follow in a group", async () => {
  const { results, others } = await search(index, 'EDRY')
  expect(shown(results[0])).toBe('No water in the kettle.')
  expect(others.term).toBe('EDRY')
  expect(others.results.map(shown)).toEqual(Array(3).fill('It failed here.'))
  const grouped = [...others.results, ...others.rest].map(short)
  expect(grouped.sort()).toEqual(['boil.2#EDRY', 'boiler.8#EDRY', 'pour.2#EDRY', 'reboil.1#EDRY'])
  expect(results.map(short).filter((url) => grouped.includes(url))).toEqual([])
})

test("an option after a subcommand is the subcommand's", async () => {
  const { index } = await open({ ...MANUAL, 'tea-add.1 - put leaves in': entry('\\-s', 'Slowly.') })
  const first = async (query) => short((await search(index, query)).results[0])
  expect(await Promise.all(['tea add -s', 'tea drop -s', 'tea green -s'].map(first))).toEqual([
    'tea-add.1#-s',
    'tea-drop.1',
    'tea.1#-s',
  ])
})

test('each of many settings that share an entry is found', async () => {
  const names = Array.from({ length: 16 }, (_, n) => `HandleKettle${n}=`).join(', ')
  const { index } = await open({ 'pot.5 - settings': `.PP\n${names}\n.RS 4\nWhat to do.\n.RE` })
  const [first] = (await search(index, 'HandleKettle15')).results
  expect([short(first), shown(first)]).toEqual(['pot.5#HandleKettle15', 'What to do.'])
})

test('the group has one entry of each other page', async () => {
  const { index } = await open({ ...MANUAL, 'pour.2 - fill a cup': errors('EDRY', 'EDRY') })
  const { others } = await search(index, 'EDRY')
  expect([...others.results, ...others.rest].filter(({ page }) => page.name === 'pour')).toHaveLength(1)
})

test("a table's row shows its cells apart, with the row that carries it on", async () => {
  const rows = 'T_LOW\t-\tSoft\tA hum, as of\n\t\t\ta distant bee\nT_HIGH\tNew\tLoud\tA whistle'
  const { index } = await open({ 'tones.7 - sounds': `.TS\nl l l l.\n${rows}\n.TE` })
  const [first] = (await search(index, 'T_LOW')).results
  expect([short(first), shown(first)]).toEqual(['tones.7#T_LOW', 'Soft · A hum, as of a distant bee'])
})

test('a passage marks the words, and a mended query is told', async () => {
  expect(shown((await search(index, 'leaving bergamot')).results[0])).toBe('Adds [bergamot] [leaves].')
  expect((await search(index, 'biol')).corrected).toBe('boil')
  expect((await search(index, 'boil')).corrected).toBeUndefined()
})

test('a large index is cut into shards, of which a query loads few and misses no word', async () => {
  const words = Array.from({ length: 4000 }, (_, n) => `w${n}x`)
  const { index, files, loaded } = await open({ 'big.7 - many words': words.join('\n.P\n') })
  const shards = (names) => names.filter((name) => name.startsWith('words/')).length
  expect(shown((await search(index, 'w2500x')).results[0])).toContain('[w2500x]')
  expect(shards([...files.keys()])).toBeGreaterThan(4)
  expect(shards(loaded)).toBe(1)
  for (const word of words.filter((_, n) => n % 7 === 0)) expect(await index.words(word)).toHaveLength(1)
})
