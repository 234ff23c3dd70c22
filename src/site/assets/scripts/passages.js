/** Turns Pagefind's match in a page into a passage to show and a place to go to. */

const WINDOW = 24
const LEAD_IN = 6

/** The first word of the stretch that holds the most different matching words. */
function densest(words, locations) {
  let best = { start: locations[0] ?? 0, variety: 0 }
  for (const [index, start] of locations.entries()) {
    const near = locations.slice(index, index + WINDOW).filter((location) => location < start + WINDOW - LEAD_IN)
    const variety = new Set(near.map((location) => words[location]?.toLowerCase().replace(/\W+/g, ''))).size
    if (variety > best.variety) best = { start, variety }
  }
  return best.start
}

/** Gives the `id` of the heading or term above the passage, and its `words`, each with whether it `matches`. */
export function passageOf({ raw_content: content, locations, anchors = [] }) {
  // Pagefind marks the words of Chinese and Japanese with zero-width spaces.
  const segmented = content.includes('\u200b')
  const plain = content.replaceAll('&lt;', '<').replaceAll('&gt;', '>')
  const words = plain.split(segmented ? '\u200b' : /[\r\n\s]+/)
  const sorted = locations.toSorted((a, b) => a - b)
  const first = densest(words, sorted)
  const anchor = anchors
    .filter(({ location }) => location <= first)
    .toSorted((a, b) => a.location - b.location)
    .at(-1)
  const start = Math.max(first - LEAD_IN, anchor?.location ?? 0)
  const shown = words.slice(start, start + WINDOW)
  return {
    id: anchor?.id,
    words: shown.map((word, index) => ({
      text: segmented ? word : `${word} `,
      matches: sorted.includes(start + index),
    })),
  }
}
