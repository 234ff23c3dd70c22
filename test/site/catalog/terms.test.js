import { describe, expect, test } from 'vitest'
import { homeOf } from '../../../src/site/catalog/homes.js'
import { editionWith, entry } from '../../support/edition.js'

const LONG = 'It keeps the water hot for as long as the lid is on. '.repeat(12)
const use = (term, after = '') => `Give\n.B ${term}\n${after}\n.P\n`

describe("a term's home", () => {
  const homeIn = async (manual) => (await editionWith(manual)).terms.get('X_HOT')[0].page.address.name
  const brief = entry('X_HOT', 'Keeps it hot.')

  test('is the fullest entry', async () => {
    expect(await homeIn({ 'a.2 - a': brief, 'b.2 - b': entry('X_HOT', LONG), 'c.2 - c': brief })).toBe('b')
  })

  test('is in the page that others cite beside the term', async () => {
    const manual = { 'a.2 - a': brief, 'b.2 - b': brief, 'c.2 - c': `${use('X_HOT', 'as in b(2).')}And a(2).` }
    expect(await homeIn(manual)).toBe('b')
  })

  test('is the overview, not one of many uses under the same heading', async () => {
    const uses = ['a', 'b', 'c', 'd', 'e'].map((name) => [
      `${name}.2 - a`,
      `.SH FAULTS\n${entry('X_HOT', LONG.slice(0, 200))}`,
    ])
    expect(await homeIn({ ...Object.fromEntries(uses), 'z.7 - z': brief })).toBe('z')
  })
})

describe('a marked-up word', () => {
  const OTHERS = {
    'boil.2 - a': entry('B_HOT', LONG) + entry('B_LID', 'One.') + entry('FILE', 'One.'),
    'stove.7 - a': use('B_HOT', 'as in boil(2).'),
    'steam.2 - a': entry('B_HOT', 'Hot.') + entry('B_LID', 'Two.'),
    'pot.1 - a': entry('\\-l', 'Long.') + entry('\\-\\-lid', 'Shut.') + entry('Heat=', 'How hot.'),
    'urn.8 - a': `.SH SIGNALS\n${entry('SIGHUP', 'Refills.')}.SH ENVIRONMENT\n${entry('URN_SIZE', 'In cups.')}`,
    'symbols.3 - a': Array.from({ length: 20 }, (_, n) => entry(`S_${n}`, `Added in 7.${n}`)).join(''),
    'B_MAX.3const - a': 'A limit.',
    'tones.7 - a': '.TS\nl l.\nT_LOW\tA hum.\n.TE',
  }
  const OWN = `.SH OPTIONS\n${entry('\\-l', 'Leaves.')}${entry('B_HOT', 'Mine.')}`

  async function linksFrom(body) {
    const edition = await editionWith({ ...OTHERS, 'tea.1 - a': body })
    const page = edition.catalog.pages.at(-1)
    const homes = page.mentions.map((mention) => homeOf(mention, page, edition)).filter(Boolean)
    return homes.map((home) => home.page.address.name + (home.id ? `#${home.id}` : '')).join(' ')
  }

  test.each([
    ['its home', use('B_HOT'), 'boil#B_HOT'],
    ['its own page first', use('B_HOT') + use('\\-l') + OWN, 'tea#B_HOT tea#-l'],
    ['the page that is cited beside it', use('B_LID', '(see steam(2)).'), 'steam#B_LID'],
    ['a variable that is named for its program', use('URN_SIZE'), 'urn#URN_SIZE'],
    ['its home, past an empty entry of its own page', `${use('B_HOT')}.SH FILES\n${entry('B_HOT', '')}`, 'boil#B_HOT'],
    [
      "its home, and not one of an error's causes",
      `${use('B_HOT')}.SH ERRORS\n${entry('B_HOT', 'A lid.')}${entry('B_HOT', 'No water is in it.')}`,
      'boil#B_HOT',
    ],
    ['a page of its name', use('B_MAX'), 'B_MAX'],
    ["a table's row", `${use('T_LOW')}See tones(7).`, 'tones#T_LOW'],
    ['a setting, whatever the value', `${use('Heat=90')}See pot(1).`, 'pot#Heat'],
    ["a cited command's option", use('\\-l', 'of pot(1).'), 'pot#-l'],
    [
      'the only long option of its name, in a page that is referred to',
      `${use('\\-\\-lid=on')}See pot(1).`,
      'pot#--lid',
    ],
  ])('links to %s', async (_, body, wanted) => expect(await linksFrom(body)).toBe(wanted))

  test.each([
    ['two entries are about as good', use('B_LID')],
    ['nothing ties its only entry to it or to the page', use('T_LOW')],
    ['its only entry says how one program takes it', `${use('SIGHUP')}See urn(8).`],
    ['its only entry is in a register', `${use('S_12')}See symbols(3).`],
    ['the option is said to be that of another command', `${use('\\-l', 'option of\n.B ls')}${OWN}`],
    ['it is not marked up', 'Give B_HOT.'],
    ['it is a placeholder', '.I FILE'],
    ['it stands in an example', '.EX\n.B B_HOT\n.EE'],
    ['it stands in its own entry', entry('B_HOT', use('B_HOT'))],
    ['the option may be of a page that is never named', use('\\-\\-lid') + use('\\-l')],
    ['another command is run without the option', `.B ls\nwithout the\n.B \\-l\n${OWN}`],
    ['the option follows another command', `.B ls\n.B \\-l\n${OWN}`],
    [
      'the option may be that of the command beside it',
      use('\\-l', 'as in ls(1).') + use('\\-l', 'as in pot(1).') + OWN,
    ],
  ])('stays text if %s', async (_, body) => expect(await linksFrom(body)).toBe(''))
})
