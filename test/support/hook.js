import { fileURLToPath } from 'node:url'
import { repositoryWith } from './git.js'
import { manPage } from './pages.js'

/** An old page: line 5 has a fault that no commit in the tests touches. */
const OLD_FAULT = 'Warm the pot. Empty it.'
const MIDDLE = 'Add leaves.\nPour water.\nWait a while.'

/** The old page with `ending` after its last line. */
export const pageWith = (ending = '') => manPage(`${OLD_FAULT}\n${MIDDLE}`) + ending

export const OLD = pageWith()
export const FAULTY = pageWith('Stir once. Serve hot.\n')
export const FIXED = pageWith('Stir once.\nServe hot.\n')
/** With a fault that has no fix, on line 9. */
export const BROKEN = pageWith('.XYZZY milk\n')

/** A repository with `tea.1` committed, or else `files`, and the hook installed. */
export function hookedRepository(files = { 'tea.1': OLD }, ...initOptions) {
  const repo = repositoryWith(files, ...initOptions)
  const { status, stderr } = repo.manwright('hook', 'install')
  if (status !== 0) throw new Error(stderr)
  return repo
}

export const configured = (settings) => ({ 'manwright.config.json': JSON.stringify(settings) })

/** The environment in which manwright meets a mishap; see mishap.cjs. */
export function withMishap(mishap) {
  const preload = fileURLToPath(new URL('mishap.cjs', import.meta.url))
  return { env: { NODE_OPTIONS: `--require ${JSON.stringify(preload)}`, MISHAP: JSON.stringify(mishap) } }
}

/** Calls `attempt` with a mishap at step 1, 2 and so on, until one run ends without it. Gives the steps' names. */
export function atEveryStep(kind, attempt) {
  const steps = []
  for (;;) {
    const name = /^mishap at (.*)/m.exec(attempt(withMishap({ kind, step: steps.length + 1 })))?.[1]
    if (!name) return steps
    steps.push(name)
  }
}
