export interface AvoidedTerm {
  use: string
  fix?: boolean
  /** The manual sections in which the term is wrong; by default all. */
  sections?: string
  /** Tested on the text round the form, in which the form itself is `§`. */
  unless?: RegExp
}

const NAMED_TTY = /§[- ](?:group|driver|layer|line discipline|subsystem)|(?:group|owner|called|named) §/

export const AVOIDED_TERMS: Readonly<Record<string, AvoidedTerm>> = {
  'current process': {
    use: 'calling process',
    sections: '23',
    unless: /§ (?:group|ID|image|size|times?|title)|schedul|context.switch|preempt|time slice/i,
  },
  manpage: { use: 'man page', fix: true },
  manpages: { use: 'man pages', fix: true },
  'minus infinity': { use: 'negative infinity' },
  'plus infinity': { use: 'positive infinity', unless: /minus or §/ },
  'non-root': {
    use: 'unprivileged',
    // Where capabilities are the topic, a user other than root may well be privileged.
    unless: /§ (?:mount|cgroup|director|namespace|node|filesystem|user (?:ID|namespace))|\bcapabilit/,
  },
  'non-superuser': { use: 'unprivileged user' },
  nonprivileged: { use: 'unprivileged' },
  OS: { use: 'operating system', unless: /§ X\b|§[/-]\w|\/§|(?:[a-z] [A-Z]\w+|Mac|Sun)[ -]§/ },
  'pseudo-tty': { use: 'pseudoterminal' },
  pty: { use: 'pseudoterminal', unless: NAMED_TTY },
  ptys: { use: 'pseudoterminals', unless: NAMED_TTY },
  tty: { use: 'terminal', unless: NAMED_TTY },
  ttys: { use: 'terminals', unless: NAMED_TTY },
  Unices: { use: 'UNIX systems' },
  Unixes: { use: 'UNIX systems' },
}
