const MANUALS = new Map([
  ['1', 'General Commands Manual'],
  ['2', 'System Calls Manual'],
  ['3', 'Library Functions Manual'],
  ['3p', 'Perl Programmers Reference Guide'],
  ['4', 'Kernel Interfaces Manual'],
  ['5', 'File Formats Manual'],
  ['6', 'Games Manual'],
  ['7', 'Miscellaneous Information Manual'],
  ['8', "System Manager's Manual"],
  ['9', "Kernel Developer's Manual"],
])

/** The manual's name that formatters show for a page that gives none. */
export function usualManual(section: string): string {
  return MANUALS.get(section) ?? ''
}
