import { describe, expect, test } from 'vitest'
import { typoBetween } from '../../rules/shared/spelling-distance.js'
import { correctionsOf, isCoined, isCommonWord } from '../../rules/wording/dictionary.js'
import { COMMON_WORDS } from '../../rules/wording/lists/dictionary.js'
import { misspellings } from '../../rules/wording/lists/misspellings.js'
import { parserFor } from '../../src/parse.js'
import { fix, lint } from '../support/lint.js'
import { manPage, mdocPage } from '../support/pages.js'

const messages = (rule, page, settings) => lint(page, { only: [rule], ...settings }).findings.map((it) => it.message)

/** A manual in which the pages named have each word. */
const manualWith = (pagesByWord, names = []) => ({
  names,
  sectionsOf: (name) => (names.includes(name) ? ['1'] : []),
  pagesWith: (word, most) => (pagesByWord[word] ?? []).slice(0, most),
})

describe('the dictionary', () => {
  const words = COMMON_WORDS.join('').trim().split(/\s+/)

  test('finds each of its words, and no misspelling', () => {
    expect(words.filter((word) => !isCommonWord(word))).toEqual([])
    expect(misspellings().filter(([wrong]) => isCommonWord(wrong))).toEqual([])
  })

  test.each(['xample', 'eaxmple', 'exmaple', 'exapmle', 'exxample', 'exampel', 'examplx', 'exale', 'tabel', 'qqqq'])(
    'gives every word that is one typo from %s, and keeps or swaps its first letter',
    (word) => {
      const found = correctionsOf(word).map(({ meant }) => meant)
      const near = words.filter((meant) => typoBetween(word, meant))
      const kept = near.filter((meant) => meant[0] === word[0] || typoBetween(word, meant).kind === 'swapped')
      expect(found.sort()).toEqual(kept.sort())
    },
  )

  test('tells coined words from misspelled ones', () => {
    expect(['waitable', 'unshares', 'setall', 'rewriters'].filter((word) => !isCoined(word))).toEqual([])
    expect(['cacheing', 'mounteing', 'directorys'].filter(isCoined)).toEqual([])
  })
})

describe('spelling', () => {
  const TYPO = 'Wait until the temperture of the water falls.'
  const FOUND = ['Write "temperature", not "temperture"']

  test.each([
    ['Temperture matters for all green leaves.', 'Temperature matters for all green leaves.'],
    ['This is a hot-plugable kettle with a lid.', 'This is a hot-pluggable kettle with a lid.'],
    ["Read the machnie's manual before the first use.", "Read the machine's manual before the first use."],
    ['.EX\nint t; /* the current temperture */\n.EE', '.EX\nint t; /* the current temperature */\n.EE'],
    ['It holds upto four cups of water.', 'It holds up to four cups of water.'],
  ])('mends %j', (body, expected) => {
    expect(fix(manPage(body), { only: ['spelling'], unsafe: true }).text).toBe(manPage(expected))
  })

  test('has no fix where two words may be meant', () => {
    const { findings } = lint(manPage('The evalution of the leaves takes some time.'), { only: ['spelling'] })
    expect(findings).toMatchObject([{ message: expect.stringContaining('" or "'), fix: undefined }])
  })

  test.each([
    `${TYPO}\n.EX\ntemperture = 80\n.EE`,
    `${TYPO}\nSet\n.B temperture\nfirst.`,
    `${TYPO}\n${TYPO}\n${TYPO}`,
    'The pot was made by Anna Temperture in the north.',
    'It prints "bad temperture given" and reads /etc/temperture or temperture.conf at once.',
    'Il comando stampa una lista dei processi con la temperture della macchina.',
    'Die Kanne wird mit dem adress Befehl gewärmt und danach gefüllt.',
  ])('leaves %j', (body) => {
    expect(messages('spelling', manPage(body))).toEqual([])
  })

  test('takes the words of the project, in any case', () => {
    const page = manPage(`${TYPO}\nThen recieve the cup.`)
    expect(messages('spelling', page, { vocabulary: { words: ['Temperture', 'recieve'] } })).toEqual([])
  })

  test('two other pages vouch for a word, and so does a page of its name, but the page itself does not', () => {
    const found = (manual) => messages('spelling', manPage(TYPO), { manual })
    expect(found(manualWith({ temperture: ['tea.1', 'pot.1'] }))).toEqual(FOUND)
    expect(found(manualWith({ temperture: ['tea.1', 'pot.1', 'cup.1'] }))).toEqual([])
    expect(found(manualWith({}, ['temperture']))).toEqual([])
  })

  test('no number of pages vouches for a known misspelling', () => {
    const manual = manualWith({ recieve: ['pot.1', 'cup.1', 'lid.1'] })
    expect(messages('spelling', manPage('The cups recieve the tea.'), { manual })).toHaveLength(1)
  })

  test('reads mdoc and Markdown, less their literals', async () => {
    expect(messages('spelling', mdocPage(`${TYPO}\n.Cm recieve`))).toEqual(FOUND)
    const markdown = `# NAME\n\ntea - brew\n\n# DESCRIPTION\n\n${TYPO} Run \`recieve\` then.\n`
    expect(messages('spelling', markdown, { name: 'tea.1.md', parse: await parserFor('tea.1.md') })).toEqual(FOUND)
  })
})

describe('misspelled-name', () => {
  const page = manPage('Set\n.B POT_ADD_MEMBERSIP\nfirst.')

  test('takes the right name from other pages, unless one has the odd name too', () => {
    const found = (pages) => messages('misspelled-name', page, { manual: manualWith(pages) })
    const right = { POT_ADD_MEMBERSHIP: ['pot.1', 'cup.1'] }
    expect(found({})).toEqual([])
    expect(found(right)).toEqual(['Write POT_ADD_MEMBERSHIP, not POT_ADD_MEMBERSIP'])
    expect(found({ ...right, POT_ADD_MEMBERSIP: ['lid.1'] })).toEqual([])
  })

  test('mends a name in an example', () => {
    const example = (name) => manPage(`.EX\n${'pot_refill();\n'.repeat(3)}${name}();\n.EE`)
    expect(fix(example('pot_reflil'), { only: ['misspelled-name'], unsafe: true }).text).toBe(example('pot_refill'))
  })

  test('takes the names of the project', () => {
    const vocabulary = { words: ['ETIMEOUT'] }
    expect(messages('misspelled-name', manPage('It gives ETIMEOUT.'))).toEqual(['Write ETIMEDOUT, not ETIMEOUT'])
    expect(messages('misspelled-name', manPage('It gives ETIMEOUT.'), { vocabulary })).toEqual([])
  })
})
