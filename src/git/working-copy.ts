/** Gives the working copy the fixes that were made in the staged content. */

import { lstatSync } from 'node:fs'
import { join } from 'node:path'
import { catching, UNREADABLE, UserError } from '../common/errors.js'
import { decodePage } from '../input/decode.js'
import { readBytes } from '../input/read.js'
import { writeAtomically } from '../input/write.js'
import { pathFrom, withFile } from '../system/paths.js'
import { mergeFixes } from './merge.js'
import { nameIn, type Repository } from './repository.js'
import type { StagedPage } from './staged.js'

export interface StagedFix {
  page: StagedPage
  /** The staged text, before and after. */
  text: string
  fixedText: string
  /** `fixedText` as bytes. */
  content: Buffer
  /** Whether the fixes are still harmless among unstaged edits, which may have put their lines into an example. */
  holdsFor(working: string, merged: string): Promise<boolean>
}

/** The working copy's bytes; undefined if it is gone, or if a symbolic link has taken its place or its folder's. */
export function workingCopy(repository: Repository, { path, entry }: StagedPage): Buffer | undefined {
  const place = join(repository.top, entry.name)
  const isThere = catching(UNREADABLE, () => lstatSync(place).isFile()) && nameIn(repository, place) === entry.name
  return isThere ? withFile(repository.folder, path, readBytes) : undefined
}

async function withFixes(
  folder: string,
  saved: Buffer,
  { page, text, fixedText, content, holdsFor }: StagedFix,
): Promise<Buffer | undefined> {
  if (saved.equals(page.content)) return content
  const working = catching([UserError], () => decodePage(saved, page.path, pathFrom(folder, page.path)))
  if (!working) return undefined
  // With only its line ends or encoding converted by git, the working copy has the staged text.
  if (working.text === text) return working.encode(fixedText)
  const merged = mergeFixes(text, fixedText, working.text)
  return merged !== undefined && (await holdsFor(working.text, merged))
    ? catching([UserError], () => working.encode(merged))
    : undefined
}

/** False, with the file untouched, if the fixes collide with unstaged edits. Throws if it cannot be written. */
export async function fixWorkingCopy(repository: Repository, fix: StagedFix): Promise<boolean> {
  const saved = workingCopy(repository, fix.page)
  if (!saved) return true
  const fixed = await withFixes(repository.folder, saved, fix)
  if (fixed) withFile(repository.folder, fix.page.path, (file) => writeAtomically(file, fixed, saved))
  return fixed !== undefined
}
