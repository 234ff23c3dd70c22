import { readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test, vi } from 'vitest'
import { planSite } from '../../src/site/plan.js'
import { manPage } from '../support/pages.js'
import { project } from '../support/site.js'

const writes = vi.hoisted(() => [])

vi.mock('node:fs', async (original) => {
  const fs = await original()
  const writeFileSync = (path, ...rest) => writes.push(path) && fs.writeFileSync(path, ...rest)
  return { ...fs, writeFileSync }
})

async function published(files) {
  const manual = project({
    'man/tea.1': manPage('Cold.'),
    'man/pot.1': manPage('.TP\n.B P_LID\nShut.', 'pot'),
    ...files,
  })
  const releases = [{ name: '', paths: [join(manual.folder, 'man')] }]
  const { site } = await planSite({ releases, out: manual.out, cache: false })
  writes.length = 0
  await site.publish()
  return { manual, site }
}

test('one saved page is written by itself, as a whole build would write it', async () => {
  const { manual, site } = await published()
  const path = join(manual.folder, 'man/tea.1')
  writeFileSync(path, manPage('See pot(1) for\n.BR P_LID .'))
  expect(await site.republish(path)).toMatchObject({ written: 2, removed: 0, failures: [] })
  const alone = manual.read('man1/tea.1.html')
  expect(alone).toContain('href="pot.1.html#P_LID"')
  expect(await site.republish(join(manual.folder, 'man/urn.1'))).toBeUndefined()
  await site.publish()
  expect(manual.read('man1/tea.1.html')).toBe(alone)
})

test('no file is written under its own name, and what a killed build left is removed', async () => {
  const { manual } = await published({ '.site.manwright-1.tmp': '', '.site.manwright-notes': 'mine' })
  expect(writes.length).toBeGreaterThan(10)
  expect(writes.filter((path) => !path.endsWith(`.site.manwright-${process.pid}.tmp`))).toEqual([])
  expect(readdirSync(manual.folder).sort()).toEqual(['.site.manwright-notes', 'man', 'site'])
})
