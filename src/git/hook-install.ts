/** Putting the hook in place and taking it away. At every step git finds a whole hook: the earlier one, or ours. */
import {
  chmodSync,
  linkSync,
  lstatSync,
  mkdirSync,
  readFileSync,
  readlinkSync,
  renameSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { join } from 'node:path'
import { attempt, catching, UNREADABLE, UNWRITABLE, UserError } from '../common/errors.js'
import { EARLIER_HOOK_NAME, formatOf, HOOK_FORMAT, HOOK_NAME, hookScript, type Installation } from './hook-script.js'

export interface HookFiles {
  hook: string
  /** Where the hook that was there before ours is kept. */
  earlier: string
}

export function hookFilesIn(folder: string): HookFiles {
  return { hook: join(folder, HOOK_NAME), earlier: join(folder, EARLIER_HOOK_NAME) }
}

/** A dangling symbolic link counts: it is somebody's hook on another branch. */
export const isPresent = (path: string) => catching(UNREADABLE, () => lstatSync(path)) !== undefined

const scriptAt = (path: string) => catching(UNREADABLE, () => readFileSync(path, 'latin1'))
const linkAt = (path: string) => catching([...UNREADABLE, 'EINVAL'], () => readlinkSync(path))

function isOurs(hook: string): boolean {
  const format = formatOf(scriptAt(hook) ?? '')
  if (format === undefined || format <= HOOK_FORMAT) return format !== undefined
  throw new UserError(`${hook}: left as it is: a newer manwright installed it, so use that one`)
}

function keepEarlier({ hook, earlier }: HookFiles): void {
  const link = linkAt(hook)
  if (isPresent(earlier)) {
    if (link === linkAt(earlier) && scriptAt(hook) === scriptAt(earlier)) return
    throw new UserError(`${hook}: left as it is: another hook is already kept as ${earlier}; merge or remove one first`)
  }
  if (link !== undefined) symlinkSync(link, earlier)
  else {
    try {
      linkSync(hook, earlier)
    } catch {
      // The file system has no hard links.
      renameSync(hook, earlier)
    }
  }
}

/** Installs the hook, or brings it up to date. */
export function installHook(folder: string, installation: Omit<Installation, 'earlier'>): 'installed' | 'renewed' {
  const files = hookFilesIn(folder)
  const { hook, earlier } = files
  const renewing = isOurs(hook)
  const displacing = !renewing && isPresent(hook)
  const script = hookScript({ ...installation, earlier: scriptAt(displacing ? hook : earlier) })
  const draft = `${hook}.manwright-draft`
  attempt('write', hook, () => {
    mkdirSync(folder, { recursive: true })
    try {
      writeFileSync(draft, script, { flush: true })
      chmodSync(draft, 0o755)
      if (displacing) keepEarlier(files)
      renameSync(draft, hook)
    } finally {
      catching(UNWRITABLE, () => rmSync(draft))
    }
  })
  return renewing ? 'renewed' : 'installed'
}

export function uninstallHook(folder: string): 'removed' | 'restored' | 'absent' {
  const { hook, earlier } = hookFilesIn(folder)
  const installed = isOurs(hook)
  if (!installed && isPresent(hook)) return 'absent'
  if (isPresent(earlier)) {
    attempt('restore', hook, () => renameSync(earlier, hook))
    return 'restored'
  }
  if (!installed) return 'absent'
  attempt('remove', hook, () => rmSync(hook))
  return 'removed'
}
