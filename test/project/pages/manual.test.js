import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { manualAt } from '../../../src/project/pages/manual.js'
import { folderWith } from '../../support/cli.js'
import { manPage } from '../../support/pages.js'

test('pagesWith finds whole words in pages, packed or not, and counts no link', () => {
  const root = folderWith({
    'man1/cup.1': manPage('Use \\fBoolong\\fP.'),
    'man1/lid.1': manPage('No oolongs, no red_oolong.'),
    'man1/notes.txt': manPage('oolong'),
    'man1/broken.1.gz': Buffer.concat([gzipSync('oolong').subarray(0, 12), Buffer.alloc(80, 7)]),
    'man5/pot.5.gz': gzipSync(manPage('Use oolong.')),
  })
  symlinkSync('cup.1', join(root, 'man1/mug.1'))
  const manual = manualAt(root)
  expect(manual.pagesWith('oolong', 9)).toEqual(['cup.1', 'pot.5'])
  expect(manual.pagesWith('oolong', 1)).toEqual(['cup.1'])
})
