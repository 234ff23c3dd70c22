/** The converters as programs: whether they are here, and how to get them. */
import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { unique } from './tree.js'

/** Where Debian's package is not named as the program is. */
const PACKAGES: Readonly<Record<string, string>> = { rst2man: 'python3-docutils', pod2man: 'perl' }

export function isInstalled(program: string): boolean {
  const { PATH = '', PATHEXT = '' } = process.env
  const names = unique(['', ...PATHEXT.split(';')]).map((extension) => program + extension)
  return PATH.split(delimiter).some((folder) => folder && names.some((name) => existsSync(join(folder, name))))
}

/** Before docutils 0.21, pip installs only rst2man.py. */
export const installedName = (program: string) =>
  !isInstalled(program) && isInstalled(`${program}.py`) ? `${program}.py` : program

export function debianPackage(program: string): string {
  const name = program.replace(/\.py$/, '')
  return PACKAGES[name] ?? name
}
