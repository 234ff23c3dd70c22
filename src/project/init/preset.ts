import { findPreset } from '../../../rules/presets.js'
import { RELEASES } from '../../../rules/releases.js'
import type { Tree } from './tree.js'

const SAMPLE_SIZE = 40

/** The release of the Linux man-pages that a page is from: empty if it leaves that open, undefined for another page. */
function releaseOf(text: string): string | undefined {
  const title = /^\.TH .{0,200}/m.exec(text)?.[0] ?? ''
  // Since 6.00 the title line names the project; before, it named the manual.
  if (title.includes('"Linux man-pages')) return /man-pages ([\d.]+)/.exec(title)?.[1] ?? ''
  return title.includes(`"Linux Programmer's Manual"`) ? RELEASES[0] : undefined
}

export function presetFor({ pages, textOf }: Tree): string {
  const step = Math.ceil(pages.length / SAMPLE_SIZE)
  const texts = pages
    .filter((_, index) => index % step === 0)
    .map(textOf)
    .filter((text) => /^\.(?:TH|Dd) /m.test(text))
  const releases = texts.flatMap((text) => releaseOf(text) ?? [])
  if (releases.length * 2 <= texts.length) return 'recommended'
  return findPreset(`man-pages@${releases[0]}`)?.name ?? 'man-pages'
}
