/** Each preferred term, with the forms that can always give way to it. */
export const PREFERRED_TERMS: Readonly<Record<string, readonly string[]>> = {
  'bit mask': ['bitmask'],
  'built-in': ['builtin'],
  filename: ['file name'],
  filesystem: ['file system', 'file-system'],
  hostname: ['host name'],
  inode: ['i-node'],
  lowercase: ['lower case', 'lower-case'],
  nonzero: ['non-zero'],
  pathname: ['path name'],
  pseudoterminal: ['pseudo-terminal', 'pseudo terminal'],
  'saved set-group-ID': ['saved group ID', 'saved set-GID'],
  'saved set-user-ID': ['saved user ID', 'saved set-UID'],
  superblock: ['super block', 'super-block'],
  superuser: ['super user', 'super-user'],
  timestamp: ['time stamp'],
  timezone: ['time zone'],
  uppercase: ['upper case', 'upper-case'],
  usable: ['useable'],
  username: ['user name'],
}

export interface ContextualTerm {
  term: string
  forms: readonly string[]
  /** The choice that the writer has to make. */
  note?: string
  /** Tested on the text round the form, in which the form itself is `§`. */
  only?: RegExp
  unless?: RegExp
}

const NETWORK = /\b(?:bind|bound|connect|socket|TCP|UDP|102[34])/

/** Terms that are right only in some senses, and so get no fix. */
export const CONTEXTUAL_TERMS: readonly ContextualTerm[] = [
  { term: 'Epoch', forms: ['epoch'], only: /(?:since the|UNIX) §(?! of)|§.{0,20}1970/i },
  { term: 'privileged port', forms: ['reserved port', 'system port'], only: NETWORK },
  { term: 'privileged ports', forms: ['reserved ports', 'system ports'], only: NETWORK },
  { term: 'real-time', forms: ['realtime'], unless: /§ (?:\(RT\)|block|device|extent|subvolume)/ },
  { term: 'real-time', forms: ['real time'], only: /§ (?:signal|clock|schedul|process|priorit|extension|applic)/ },
  { term: 'run time', forms: ['runtime'], note: 'before a noun, "run-time"' },
  { term: 'set-group-ID', forms: ['set-GID'] },
  { term: 'set-user-ID', forms: ['set-UID'] },
  { term: 'set-group-ID', forms: ['setgid'], only: /§ (?:bit|program|binar|executable|director|file|mode|process)/ },
  { term: 'set-user-ID', forms: ['setuid'], only: /§[ -](?:bit|program|binar|executable|root|file|mode|process)/ },
  { term: 'user space', forms: ['userspace'], note: 'before a noun, "user-space"' },
  { term: 'x86-64', forms: ['x86_64'], unless: /uname|machine|i686/ },
  { term: 'zeros', forms: ['zeroes'], unless: /§ (?:out|the|a|an|all|it|its|them)\b|(?:it|which|that|also|\)) §/ },
]

export const SYMBOLIC_LINK_TERMS: readonly ContextualTerm[] = [
  { term: 'symbolic link', forms: ['symlink'], unless: /\bto §|§ (?:system call|function)/ },
  { term: 'symbolic links', forms: ['symlinks'] },
]
