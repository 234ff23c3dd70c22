import { defineRule, type Mention, memoizeWords, type Page } from '../../src/lint/rule.js'
import { typoBetween } from '../shared/spelling-distance.js'

type Manual = NonNullable<Page['manual']>

/** Shorter names are one slip from too many real pages of other projects. */
const SHORTEST_TYPO = 5

/** System calls whose library functions have pages in other manuals: those of keyutils, libaio and STREAMS. */
const WRAPPED_ELSEWHERE = /^(?:keyctl|io_(?:cancel|destroy|getevents|setup|submit)|(?:get|put)p?msg)$/

interface Index {
  /** The sections that have a page, by their first character. */
  sections: Set<string>
  byInitial: Map<string, string[]>
  /** The names of which this one is likely a slip. */
  near(name: string): string[]
}

const indexes = new WeakMap<Manual['names'], Index>()

function indexOf(manual: Manual): Index {
  const known = indexes.get(manual.names)
  if (known) return known
  const near = memoizeWords((name) =>
    (index.byInitial.get(name.charAt(0)) ?? []).filter((it) => isLikelySlip(name, it)),
  )
  const index: Index = { sections: new Set(), byInitial: new Map(), near }
  indexes.set(manual.names, index)
  for (const name of manual.names) {
    for (const section of manual.sectionsOf(name)) index.sections.add(section.charAt(0))
    const names = index.byInitial.get(name.charAt(0))
    if (names) names.push(name)
    else index.byInitial.set(name.charAt(0), [name])
  }
  return index
}

/**
 * Two letters swapped, one doubled or not, or a hyphen for an underscore. Any other slip makes a real name of the same
 * family too often: dereg and rereg, getxattr and fgetxattr.
 */
function isLikelySlip(written: string, meant: string): boolean {
  const typo = typoBetween(written, meant)
  if (!typo) return false
  if (typo.kind === 'changed') return written.replaceAll('-', '_') === meant.replaceAll('-', '_')
  // At either end, a letter once more makes another name: mmount, ceill.
  const inner = typo.at > 1 && typo.at < Math.min(written.length, meant.length)
  return typo.kind === 'swapped' || (inner && (typo.kind === 'doubled' || typo.kind === 'undoubled'))
}

/** Without a font of its own, log(2) or sleep(3) may as well be a call. Tables list calls that have no page. */
function isSurelyReference({ prose }: Page, { from, to }: Mention): boolean {
  return prose.kindAt(from) !== 'table' && prose.fontAt(from) !== prose.fontAt(to - 1)
}

function nearName(manual: Manual, { name, section }: Mention): string | undefined {
  const names = indexOf(manual).near(name)
  return names.find((it) => manual.sectionsOf(it).includes(section))
}

export default defineRule({
  id: 'xref-target',
  severity: 'warning',
  recommended: true,
  languages: ['man', 'mdoc', 'markdown'],
  alsoOn: ['generated'],
  summary: 'A reference to a page of this manual has the right name and section.',
  reason:
    'A reader who follows it finds nothing. Only system calls and library functions are mistaken for one ' +
    "another often enough to be sure, and only in a manual that has both; other sections may be another project's. " +
    'A name that is a page of the manual but for swapped or doubled letters, or a hyphen, is a hint.',
  source: 'mandoc, "referenced manual not found"',
  examples: [
    {
      manual: ['steep.3', 'boil.2'],
      bad: 'See\n.BR steep (2).',
      reports: { 'steep (2)': 'This manual has steep in section 3, not 2; write steep(3)' },
    },
    {
      manual: ['kettle.1'],
      bad: 'See\n.BR ketlte (1).',
      reports: { 'ketlte (1)': 'This manual has no ketlte(1); write kettle(1) if that is meant' },
    },
    { manual: ['steep.3', 'boil.2'], good: 'See\n.BR steep (1)\nand\n.BR pour (2).' },
    { manual: ['pot_refill.3'], good: 'See\n.BR pot_defill (3).' },
    { manual: ['steep.3'], good: 'This wraps\n.BR steep (2).' },
  ],
  check(page, report, _, hintsCount) {
    const { manual } = page
    if (!manual) return
    let cited: Set<string> | undefined
    for (const mention of page.references) {
      const { name, section } = mention
      const isCall = section === '2' || section === '3'
      if (!isCall && !hintsCount) continue
      const sections = manual.sectionsOf(name)
      if (sections.length === 0) {
        const near = hintsCount && name.length >= SHORTEST_TYPO && nearName(manual, mention)
        if (near && isSurelyReference(page, mention)) {
          const message = `This manual has no ${name}(${section}); write ${near}(${section}) if that is meant`
          report(mention, message, { severity: 'hint' })
        }
      } else if (isCall && !sections.includes(section) && !sections.some((it) => it.startsWith(section))) {
        const other = section === '2' ? '3' : '2'
        if (!sections.includes(other) || !indexOf(manual).sections.has(section) || !isSurelyReference(page, mention))
          continue
        if (section === '3' && WRAPPED_ELSEWHERE.test(name)) continue
        // A page that is the other one, or that names both, is telling the call from its wrapper.
        cited ??= new Set(page.references.map((it) => `${it.name}(${it.section})`))
        if (name === page.file?.name || page.document.names.includes(name) || cited.has(`${name}(${other})`)) continue
        report(mention, `This manual has ${name} in section ${other}, not ${section}; write ${name}(${other})`)
      }
    }
  },
})
