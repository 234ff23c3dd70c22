/** Each has a few faults, so that there is something to find and to fix. */
import type { Language } from '../language.js'
import mdoc from './kettle.8?raw' with { type: 'text' }
import markdown from './pour.1.md?raw' with { type: 'text' }
import man from './tea.1?raw' with { type: 'text' }

export const SAMPLES: Record<Language, string> = { man, mdoc, Markdown: markdown }
