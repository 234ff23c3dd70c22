/**
 * The rules that a fragment does not get: they judge the title and the sections, or need what the including page
 * defines, opens or closes.
 */
export const WHOLE_PAGE_RULES: ReadonlySet<string> = new Set([
  'balanced-blocks',
  'converter-message',
  'library-section',
  'lost-line',
  'mdoc-section-order',
  'mdoc-structure',
  'name-format',
  'name-lowercase',
  'section-duplicate',
  'section-name',
  'section-order',
  'section-required',
  'so-target',
  'synopsis-names',
  'tbl-comment',
  'th-date',
  'th-manual-argument',
  'th-required',
  'th-section',
  'th-title-case',
  'title-date',
  'unknown-escape',
  'whatis-entry',
])
