import { wordList } from '../../shared/word-list.js'

/** Words that name another kind of descriptor. */
export const OTHER_KINDS = wordList(
  'watch field conversion stream catalog property transliteration mapping segment tls function security usb device ' +
    'local global direct fixed dma transmit receive tx rx endpoint interface configuration report buffer memory group',
)

/** Words that name a kind of file descriptor. */
export const FILE_KINDS: ReadonlySet<string> = new Set(
  wordList('epoll eventfd inotify master pipe signalfd slave timerfd userfaultfd'),
)

/**
 * Words that can stand before a bare "descriptor". After any other word the rule is silent, since that word may name
 * a kind.
 */
export const KINDLESS: ReadonlySet<string> = new Set([
  ...FILE_KINDS,
  ...wordList(
    'a all an another any both each either every its many more most multiple my neither no one other our own same ' +
      'several some such that the their these this those two three which whose your ' +
      'and as at between by for from if in into of on or than through to via when where with ' +
      'available bad closed corresponding duplicate duplicated existing first given inherited integer invalid last ' +
      'lowest new old open opened original ready remaining resulting returned reused second single specified stale ' +
      'underlying unused valid different ' +
      'close closes closing duplicates duplicating get gets monitor monitors pass passes passing return returns uses using',
  ),
])
