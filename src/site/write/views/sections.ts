/** What the sections of a manual are for. */
const SECTIONS = new Map([
  ['0', 'Header files'],
  ['1', 'Commands'],
  ['2', 'System calls'],
  ['2const', 'System call constants'],
  ['2type', 'System call types'],
  ['3', 'Library functions'],
  ['3attr', 'C attributes'],
  ['3const', 'Library constants'],
  ['3head', 'Library headers'],
  ['3pm', 'Perl modules'],
  ['3type', 'Library types'],
  ['4', 'Devices and special files'],
  ['5', 'File formats'],
  ['6', 'Games'],
  ['7', 'Overviews and conventions'],
  ['8', 'System administration'],
  ['9', 'Kernel routines'],
  ['n', 'Tcl and Tk commands'],
])

/** `man3type` gives `3type`. */
export const sectionOf = (folder: string): string => folder.slice('man'.length)

export function sectionTitle(folder: string): string {
  const section = sectionOf(folder)
  return SECTIONS.get(section) ?? `${SECTIONS.get(section.charAt(0))} (${section.slice(1)})`
}
