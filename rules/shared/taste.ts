import type { Page, Severity } from '../../src/lint/rule.js'

/** The severity of a finding that costs readers nothing: the man-pages insist on it, and others may please themselves. */
export const matterOfTaste = ({ style }: Page): Severity | undefined => (style.house ? undefined : 'hint')
