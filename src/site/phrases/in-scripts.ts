/** What the scripts say, in English. Projects translate these by their keys, so a key is never renamed. */
import type { Phrases } from './phrase.js'

export const IN_SCRIPTS = {
  search: 'Search',
  searchManual: 'Search the manual',
  searchHint: 'Type a name, a constant, an option, a path, or any words.',
  searching: 'Searching…',
  searchKeys: '↑ ↓ to choose, Enter to open, Esc to close.',
  searchUnavailable: 'The search index could not be loaded.',
  results: 'Results',
  resultsFor: 'Results for “{query}”.',
  nothingFound: 'Nothing found for “{query}”.',
  inPage: 'in {page}',
  otherEntries: 'Other entries for {term}',
  showMore: 'Show {count} more',

  close: 'Close',
  contents: 'Contents',
  backToTop: 'Back to top',
  copy: 'Copy',
  copied: 'Copied',
  selected: 'Selected',
} as const satisfies Phrases
