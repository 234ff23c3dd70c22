import { expect, test } from 'vitest'
import { findByName, readIndex } from '../../src/site/assets/scripts/names.js'

const page = (name, section, description, aliases = []) => ['', name, section, '', description, aliases]
const index = readIndex(
  [
    page('boil', '2', 'heat water', [['boil64', '2']]),
    page('boil', '3', 'heat water portably'),
    page('boiler', '8', 'daemon that heats'),
    page('reboil', '1', 'do not'),
    page('tea', '1', 'brew a pot after a boil'),
    page('tea3.1', '1', 'an old version'),
  ],
  [
    ['ERRORS SEE_ALSO', 'EBUSY EINVAL'],
    ['', ''],
    ['', ''],
    ['', ''],
    ['OPTIONS', '-s -S --strong'],
  ],
)

test.each([
  ['boil', 'boil(2) boil(3) boiler(8) reboil(1) tea(1)'],
  ['BOILER', 'boiler(8)'],
  ['boil(3)', 'boil(3)'],
  ['boil.3', 'boil(3)'],
  ['man 3 boil', 'boil(3)'],
  ['boil64', 'boil(2)'],
  ['tea3.1', 'tea3.1(1)'],
  ['water heat', 'boil(2) boil(3)'],
  ['boil einval', 'boil(2)#EINVAL boil(3)'],
  ['boil64 see also', 'boil(2)#SEE_ALSO'],
  ['tea -S', 'tea(1)#-S tea(1)#-s'],
  ['tea strong', 'tea(1)#--strong'],
  ['EBUSY', 'boil(2)#EBUSY'],
  ['  ', ''],
  ['(.*', ''],
])('%j finds %s', (query, expected) => {
  const found = findByName(index, query).map(({ page, id }) => `${page.name}(${page.section})${id ? `#${id}` : ''}`)
  expect(found.join(' ')).toBe(expected)
})
