/** A writer's session in a real Neovim, set up with the very lines of docs/editors.md. */
import { spawnSync } from 'node:child_process'
import { chmodSync, readFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'
import { bin, folderWith } from '../support/cli.js'
import { page } from './support.js'

const SESSION = fileURLToPath(new URL('neovim-session.lua', import.meta.url))
const [, SETUP] = /```lua\n(.*?)```/s.exec(readFileSync('docs/editors.md', 'utf8'))

test('Neovim shows a finding, applies its fix, formats, completes, and jumps to a reference', () => {
  const folder = folderWith({
    'init.lua': SETUP,
    'bin/manwright': `#!/bin/sh\nexec "${process.execPath}" "${bin}" "$@"\n`,
    'my manual/man1/tea.1': page('🍵 The pot will recieve the water.\nBoil it. \n.BR kettle (3)'),
    'my manual/man3/kettle.3': page('Hot.', 'kettle', 3, 'heat the water'),
  })
  chmodSync(join(folder, 'bin/manwright'), 0o755)
  const homes = ['CONFIG', 'DATA', 'STATE', 'CACHE'].map((kind) => [`XDG_${kind}_HOME`, join(folder, kind)])
  const env = {
    ...process.env,
    ...Object.fromEntries(homes),
    SESSION,
    PATH: join(folder, 'bin') + delimiter + process.env.PATH,
  }
  const args = ['--headless', '-n', '-u', '../init.lua', 'man1/tea.1', '-c', 'lua dofile(vim.env.SESSION)']
  const { error, status, stdout, stderr } = spawnSync('nvim', args, {
    cwd: join(folder, 'my manual'),
    env,
    encoding: 'utf8',
    timeout: 110_000,
  })
  expect(error).toBeUndefined()
  expect(status, stderr).toBe(0)
  expect(JSON.parse(stdout)).toEqual({
    // Neovim's columns count bytes, so the covered text shows whether it has understood ours.
    found: ['spelling: recieve', 'trailing-whitespace:  '],
    chosen: 'Fix (unsafe): Write "receive", not "recieve"',
    remaining: ['trailing-whitespace:  '],
    completions: ['kettle (3)'],
    hover: 'kettle - heat the water',
    jumpedTo: 'man3/kettle.3: .SH NAME',
  })
  expect(readFileSync(join(folder, 'my manual/man1/tea.1'), 'utf8')).toBe(
    page('🍵 The pot will receive the water.\nBoil it.\n.BR kettle (3)'),
  )
})
